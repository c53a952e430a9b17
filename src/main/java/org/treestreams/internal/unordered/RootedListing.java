package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.engine.TinyListing;
import org.treestreams.internal.math.Series;

/** The rooted trees of one size that meet some constraints. */
public final class RootedListing extends UnorderedListing {
  private RootedListing(int size, Constraints constraints) {
    super(size, constraints, constraints.maxBranching());
  }

  public static Listing of(int size, Constraints constraints) {
    if (size <= 2) {
      boolean hasOnlyChild = size == 2;
      return TinyListing.of(
          size,
          constraints.allow(1, size - 1, size - 1)
              && !(hasOnlyChild && constraints.seriesReduced()));
    }
    boolean possible = constraints.maxBranching() >= 1 && constraints.span().meets(1, size - 1);
    return possible ? new RootedListing(size, constraints) : TinyListing.EMPTY;
  }

  @Override
  protected Rule rule(Prefix prefix) {
    return constraints.isNone()
        ? new LeftHeavyRule(size, prefix)
        : restricted(prefix, new HeightRule(size, prefix, constraints.span()));
  }

  /** Left-heavy trees are in order of height, so a range of heights is a range of ranks. */
  @Override
  protected Tally tally() {
    Forests forests = forests();
    return RootedTally.root(forests, size).less(countLowerThan(forests, constraints.span().min()));
  }

  @Override
  protected BigInteger computeCount() {
    if (constraints.isNone()) {
      return Otter.rooted(size);
    }
    Forests forests = forests();
    int tooHigh = Math.min(constraints.span().max(), size - 1) + 1;
    return countLowerThan(forests, tooHigh)
        .subtract(countLowerThan(forests, constraints.span().min()));
  }

  /** Each round adds a level on top, so it needs one degree less than the round after it. */
  private BigInteger countLowerThan(Forests forests, int height) {
    Series trees = forests.none(size - height);
    for (int round = 0; round < height; round++) {
      trees = forests.trees(trees);
    }
    return forests.count(trees);
  }
}
