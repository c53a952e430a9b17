package org.treestreams.internal.unordered;

import org.treestreams.internal.engine.TabularRule;

/** A rule for unordered trees that also tells which paths the tree has yet to grow. */
public interface Skeleton extends TabularRule {
  /** How many nodes must follow node t on a path straight down from it. */
  int owedBelow(int t);

  /** How many nodes must follow, some time after node t, on a new path from the root. */
  int owedAtRoot(int t);

  /** The greatest level of any node. */
  int maxLevel();

  /** Whether the root is a node like any other, which may have as many neighbours. */
  boolean isFree();
}
