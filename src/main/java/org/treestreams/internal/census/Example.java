package org.treestreams.internal.census;

import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.LinkedTree;
import org.treestreams.internal.shape.Sameness;

/**
 * One tree of a group, as the grafts that make it: so many copies of a branch onto a base. The tree
 * itself is made only for a spot check.
 */
final class Example {
  static final Example SINGLE = new Example(null, null, 0);

  private final @Nullable Example base;
  private final @Nullable Example branch;
  private final int copies;

  private Example(@Nullable Example base, @Nullable Example branch, int copies) {
    this.base = base;
    this.branch = branch;
    this.copies = copies;
  }

  Example graft(Example child, int times) {
    return new Example(this, child, times);
  }

  /** It recurses at most once for each node. */
  LinkedTree tree(Sameness sameness) {
    if (base == null || branch == null) {
      return LinkedTree.single(sameness);
    }
    LinkedTree tree = base.tree(sameness);
    LinkedTree child = branch.tree(sameness);
    for (int copy = 0; copy < copies; copy++) {
      tree = tree.graft(child);
    }
    return tree;
  }
}
