package org.treestreams.internal.binary;

import org.treestreams.internal.branching.ChildNumbers;
import org.treestreams.internal.branching.DepthRule;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;

/**
 * Allows each node of a {@link DepthRule} two children, and ends the tree wherever no further node
 * is required.
 */
class BinaryRule implements Rule {
  final Prefix prefix;
  private final DepthRule depthRule;

  private final ChildNumbers numbers;

  BinaryRule(int size, Prefix prefix, DepthRule depthRule) {
    this.prefix = prefix;
    this.depthRule = depthRule;
    this.numbers = new ChildNumbers(size, prefix, depthRule);
  }

  @Override
  public int lowest(int t) {
    return depthRule.requiredBelow(t - 1) + depthRule.requiredAtRoot(t - 1) == 0
        ? END
        : depthRule.lowest(t);
  }

  @Override
  public int highest(int t) {
    return depthRule.highest(t);
  }

  @Override
  public boolean accept(int t) {
    return numbers.assign(t) <= 2 && depthRule.accept(t);
  }

  /** Whether the parent of this node has room for no further child. */
  final boolean fillsParent(int node) {
    return numbers.of(node) == 2;
  }
}
