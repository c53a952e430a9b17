package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.branching.DepthRule;
import org.treestreams.internal.branching.RestrictedListing;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.RankCounter;
import org.treestreams.internal.engine.TinyListing;
import org.treestreams.internal.source.Sampler;

/** The rooted trees of one size that meet some constraints. */
public final class RootedListing extends RestrictedListing {
  private RootedListing(int size, Constraints constraints) {
    super(size, constraints);
  }

  public static Listing of(int size, Constraints constraints) {
    if (size <= 2) {
      return TinyListing.of(size, constraints.allowPath(size, /* isFree= */ false));
    }
    return constraints.mayBeMet(size, /* isFree= */ false)
        ? new RootedListing(size, constraints)
        : TinyListing.EMPTY;
  }

  @Override
  protected DepthRule depthRule(Prefix prefix) {
    return new HeightRule(
        size, prefix, constraints.heightOrDiameter(), constraints.seriesReduced());
  }

  /** Left-heavy trees are in order of height, so a range of heights is a range of ranks. */
  @Override
  protected RankCounter rankCounter() {
    ForestSeries forests = forests();
    return RootedRankCounter.root(forests, size)
        .less(countLowerThan(forests, constraints.heightOrDiameter().min()));
  }

  @Override
  protected Sampler<int[]> unrestrictedSampler() {
    return UnorderedSamplers.rooted(size);
  }

  @Override
  protected BigInteger computeCount() {
    if (constraints.isNone()) {
      return Otter.rooted(size);
    }
    ForestSeries forests = forests();
    int tooHigh = Math.min(constraints.heightOrDiameter().max(), size - 1) + 1;
    return countLowerThan(forests, tooHigh)
        .subtract(countLowerThan(forests, constraints.heightOrDiameter().min()));
  }

  private BigInteger countLowerThan(ForestSeries forests, int height) {
    return forests.weights().count(forests.lowerThan(height, size));
  }

  private ForestSeries forests() {
    return new ForestSeries(size, constraints, /* isFree= */ false);
  }
}
