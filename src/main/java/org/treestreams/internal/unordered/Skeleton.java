package org.treestreams.internal.unordered;

import org.treestreams.internal.engine.Rule;

/** A rule for unordered trees that also tells which paths the tree has yet to grow. */
public interface Skeleton extends Rule {
  /** How many nodes must follow node t on a path straight down from it. */
  int owedBelow(int t);

  /** How many nodes must follow, some time after node t, on a new path from the root. */
  int owedAtRoot(int t);

  /** The greatest level of any node. */
  int maxLevel();

  /**
   * The {@linkplain BranchingRule number} of the root's first child: 1, or 0 in a free tree, where
   * the root has no parent and so room for one more.
   */
  int firstNumberAtRoot();
}
