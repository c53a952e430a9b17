import org.jspecify.annotations.NullMarked;

/**
 * Lists every non-isomorphic tree of a kind exactly once. Start at {@link org.treestreams.Trees}.
 */
@NullMarked
module org.treestreams {
  requires transitive io.vavr;
  requires transitive org.jspecify;

  exports org.treestreams;
  exports org.treestreams.draw;
  exports org.treestreams.format;
  exports org.treestreams.gray;
  exports org.treestreams.necklace;
  exports org.treestreams.search;
}
