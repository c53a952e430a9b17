package org.treestreams.benchmark;

import examples.Independence;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.search.Search;

/** The search of the log-concavity example at 26 nodes, with shared folds or without. */
public final class Conjecture {
  static final TreeFamily TREES = Trees.free(26);

  private Conjecture() {}

  public static void main(String[] args) {
    Search<LevelSequence> search = Search.over(TREES);
    long found =
        args[0].equals("shared")
            ? search
                .foldUp(Independence.SINGLE, Independence::graft)
                .count(folded -> !folded.getValue().isLogConcave())
            : search.count(
                tree -> !tree.foldUp(Independence.SINGLE, Independence::graft).isLogConcave());
    if (found != 2) {
      throw new AssertionError("two such trees are known, but the search found " + found);
    }
  }
}
