package org.treestreams.internal.ordered;

import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.engine.TabularRule;
import org.treestreams.internal.math.Range;

/**
 * Sawada, "Generating rooted and free plane trees", figure 2: a node may take any level from 1 to
 * one more than the node before it. Each node that does not take the highest adds a leaf.
 */
final class OrderedRule implements TabularRule {
  private final int size;
  private final Prefix prefix;
  private final Range leafRange;

  /** The leaves among the nodes up to t. */
  private final int[] leaves;

  OrderedRule(int size, Prefix prefix, Range leafRange) {
    this.size = size;
    this.prefix = prefix;
    this.leafRange = leafRange;
    this.leaves = new int[size];
    leaves[0] = 1;
  }

  @Override
  public int lowest(int t) {
    return leaves[t - 1] < leafRange.max() ? 1 : highest(t);
  }

  @Override
  public int highest(int t) {
    return prefix.level(t - 1) + 1;
  }

  @Override
  public boolean accept(int t) {
    leaves[t] = leaves[t - 1] + (prefix.level(t) == highest(t) ? 0 : 1);
    return leafRange.meets(leaves[t], leaves[t] + size - 1 - t);
  }

  @Override
  public void describe(int t, int top, Signature signature) {
    if (!leafRange.isAll()) {
      signature.add(leaves[t - 1]);
      signature.add(top == highest(t));
    }
  }
}
