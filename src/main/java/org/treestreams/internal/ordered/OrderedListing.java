package org.treestreams.internal.ordered;

import java.math.BigInteger;
import org.treestreams.internal.branching.DepthRule;
import org.treestreams.internal.branching.RestrictedListing;
import org.treestreams.internal.branching.Weights;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.RankCounter;
import org.treestreams.internal.engine.TinyListing;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.source.Sampler;

/** The ordered trees of one size that meet some constraints. */
public final class OrderedListing extends RestrictedListing {
  private OrderedListing(int size, Constraints constraints) {
    super(size, constraints);
  }

  public static Listing of(int size, Constraints constraints) {
    if (size <= 2) {
      return TinyListing.of(size, constraints.allowPath(size, /* isFree= */ false));
    }
    return constraints.mayBeMet(size, /* isFree= */ false)
        ? new OrderedListing(size, constraints)
        : TinyListing.EMPTY;
  }

  @Override
  protected DepthRule depthRule(Prefix prefix) {
    return new OrderedRule(size, prefix, constraints.heightOrDiameter());
  }

  @Override
  protected RankCounter rankCounter() {
    if (hasBallotNumbers()) {
      return OrderedRankCounter.root(size, constraints.leaves());
    }
    Weights weights = weights();
    Range heights = constraints.heightOrDiameter();
    RankCounter notTooHigh = SeriesRankCounter.root(upTo(heights.max(), weights));
    return heights.min() == 0
        ? notTooHigh
        : notTooHigh.without(SeriesRankCounter.root(upTo(heights.min() - 1, weights)));
  }

  @Override
  protected BigInteger computeCount() {
    if (hasBallotNumbers()) {
      Range leaves = constraints.leaves();
      return leaves.isAll() ? Ballots.endings(0, size - 1) : Ballots.endings(1, size - 2, leaves);
    }
    Weights weights = weights();
    Range heights = constraints.heightOrDiameter();
    BigInteger tooLow =
        heights.min() == 0 ? BigInteger.ZERO : upTo(heights.min() - 1, weights).count();
    return upTo(heights.max(), weights).count().subtract(tooLow);
  }

  @Override
  protected Sampler<int[]> unrestrictedSampler() {
    return new OrderedSampler(size);
  }

  /** Whether at most the leaves are bounded, for which there are closed formulas. */
  private boolean hasBallotNumbers() {
    return constraints.equals(Constraints.NONE.withLeaves(constraints.leaves()));
  }

  private OrderedForestSeries upTo(int maxLevel, Weights weights) {
    return new OrderedForestSeries(weights, constraints, maxLevel);
  }

  /** There are fewer than 4^n ordered trees. */
  private Weights weights() {
    return new Weights(size, constraints, /* isFree= */ false, 2 * size);
  }
}
