package org.treestreams.internal.branching;

import org.treestreams.internal.engine.TabularRule;

/** A rule for trees of one size that also tells which paths the tree has yet to grow. */
public interface DepthRule extends TabularRule {
  /** How many nodes must yet lengthen a path, at the least: that is, straight down from node t. */
  int requiredBelow(int t);

  /** How many nodes must follow, some time after node t, on a new path from the root. */
  int requiredAtRoot(int t);

  /** The greatest level of any node. */
  int maxLevel();

  /** Whether the root is a node like any other, which may have as many neighbours. */
  boolean isFree();

  /** A fresh capacity for the prefix that this rule watches. */
  Capacity capacity(Scale scale, ChildNumbers numbers);
}
