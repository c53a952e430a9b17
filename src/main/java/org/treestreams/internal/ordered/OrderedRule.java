package org.treestreams.internal.ordered;

import org.treestreams.internal.branching.Capacity;
import org.treestreams.internal.branching.ChildNumbers;
import org.treestreams.internal.branching.DepthRule;
import org.treestreams.internal.branching.Scale;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.math.Range;

/**
 * Sawada, "Generating rooted and free plane trees", figure 2: a node may take any level from 1 to
 * one more than the node before it. Here the greatest level must also lie in a range.
 */
final class OrderedRule implements DepthRule {
  private final int size;
  private final Prefix prefix;
  private final Range heights;

  /** Whether a node up to t has reached the least height. */
  private final boolean[] isHighEnough;

  OrderedRule(int size, Prefix prefix, Range heights) {
    this.size = size;
    this.prefix = prefix;
    this.heights = heights;
    this.isHighEnough = new boolean[size];
    isHighEnough[0] = heights.min() == 0;
  }

  @Override
  public int highest(int t) {
    return Math.min(prefix.level(t - 1) + 1, heights.max());
  }

  @Override
  public boolean accept(int t) {
    isHighEnough[t] = isHighEnough[t - 1] || prefix.level(t) >= heights.min();
    return requiredBelow(t) < size - t;
  }

  /**
   * Each level is bounded by the one before it, and the signature has the range of node t. So the
   * prefix matters only in whether it is high enough. A bound on leaves also asks whether node t is
   * a first child, which it can be only at the level {@code top}.
   */
  @Override
  public void describe(int t, int top, Signature signature) {
    signature.add(isHighEnough[t - 1]);
    signature.add(top > prefix.level(t - 1));
  }

  @Override
  public int requiredBelow(int t) {
    return isHighEnough[t] ? 0 : heights.min() - prefix.level(t);
  }

  @Override
  public int requiredAtRoot(int t) {
    return 0;
  }

  @Override
  public int maxLevel() {
    return Math.min(heights.max(), size - 1);
  }

  @Override
  public boolean isFree() {
    return false;
  }

  @Override
  public Capacity capacity(Scale scale, ChildNumbers numbers) {
    return new OrderedCapacity(size, prefix, this, heights.min(), scale, numbers);
  }
}
