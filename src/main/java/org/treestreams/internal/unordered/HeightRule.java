package org.treestreams.internal.unordered;

import org.treestreams.internal.branching.Capacity;
import org.treestreams.internal.branching.ChildNumbers;
import org.treestreams.internal.branching.DepthRule;
import org.treestreams.internal.branching.Scale;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.math.Range;

/**
 * Left-heavy sequences with a height in a range. The first path of such a sequence is its longest.
 */
public final class HeightRule implements DepthRule {
  private final int size;

  private final Prefix prefix;
  private final Range heights;
  private final LeftHeavyRule leftHeavy;

  public HeightRule(int size, Prefix prefix, Range heights, boolean seriesReduced) {
    this.prefix = prefix;
    this.size = size;

    this.heights = heights;
    this.leftHeavy = new LeftHeavyRule(size, prefix, seriesReduced);
  }

  @Override
  public int lowest(int t) {
    return t <= heights.min() ? t : 1;
  }

  @Override
  public int highest(int t) {
    return Math.min(leftHeavy.highest(t), heights.max());
  }

  @Override
  public boolean accept(int t) {
    return requiredBelow(t) < size - t && leftHeavy.accept(t);
  }

  /** The bounds on the height depend on t alone, which the signature holds already. */
  @Override
  public void describe(int t, int top, Signature signature) {
    leftHeavy.describe(t, top, signature);
  }

  @Override
  public int requiredBelow(int t) {
    return Math.max(0, heights.min() - t);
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
    return new RootedCapacity(size, prefix, leftHeavy, scale, numbers);
  }
}
