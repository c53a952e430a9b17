package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.branching.DepthRule;
import org.treestreams.internal.branching.RestrictedListing;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.RankCounter;
import org.treestreams.internal.engine.TinyListing;
import org.treestreams.internal.math.Series;
import org.treestreams.internal.source.Sampler;

/** The free trees of one size that meet some constraints. */
public final class FreeListing extends RestrictedListing {
  private FreeListing(int size, Constraints constraints) {
    super(size, constraints);
  }

  public static Listing of(int size, Constraints constraints) {
    if (size <= 2) {
      return TinyListing.of(size, constraints.allowPath(size, /* isFree= */ true));
    }
    return constraints.mayBeMet(size, /* isFree= */ true)
        ? new FreeListing(size, constraints)
        : TinyListing.EMPTY;
  }

  @Override
  protected DepthRule depthRule(Prefix prefix) {
    return new CentreRule(
        size, prefix, constraints.heightOrDiameter(), constraints.seriesReduced());
  }

  @Override
  protected RankCounter rankCounter() {
    return FreeRankCounter.root(forests());
  }

  @Override
  protected Sampler<int[]> unrestrictedSampler() {
    return UnorderedSamplers.free(size, count());
  }

  @Override
  protected BigInteger computeCount() {
    if (constraints.isNone()) {
      return Otter.free(size);
    }
    return constraints.heightOrDiameter().isAll() ? countByCentroids() : countByCentres();
  }

  /** One centroid has subtrees of fewer than half the nodes; two centroids are a pair of halves. */
  private BigInteger countByCentroids() {
    ForestSeries forests = forests();
    Series trees = forests.lowerThan(size, size / 2);
    Series withOne = forests.atFreeRoot(trees.upTo((size - 1) / 2, size - 1)).shifted(1, 0);
    return forests.weights().count(withOne.plus(forests.pairs(trees.upTo(size / 2, size))));
  }

  /** A longest path has a leaf at each end, so it has one edge more than a path from a root. */
  private BigInteger countByCentres() {
    ForestSeries forests = forests();
    int maxDiameter =
        Math.min(constraints.heightOrDiameter().max(), forests.weights().maxHeight() + 1);
    Layer layer = Layer.first(forests);
    while (2 * (layer.height() + 1) + 1 <= maxDiameter) {
      layer = layer.next();
    }
    return layer.freeTreesBelow(layer.upToHere());
  }

  private ForestSeries forests() {
    return new ForestSeries(size, constraints, /* isFree= */ true);
  }
}
