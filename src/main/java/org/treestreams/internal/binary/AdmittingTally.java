package org.treestreams.internal.binary;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.math.Binomials;

/**
 * Counts the free binary trees below a prefix that admit a height. As in equation (12) of Harary,
 * Palmer and Robinson, they are all the trees of each radius less those with no gap at the distance
 * j of {@link AdmittingRule}.
 *
 * @param radius the depth of the first subtree so far
 * @param before the number of members with a lesser radius
 */
record AdmittingTally(int height, int radius, BigInteger before, Census all, Census gapless)
    implements Tally {

  /** The tally of a path from the root, whose radius is 0 if it is the root alone. */
  static AdmittingTally path(int height, int radius, BigInteger before) {
    return new AdmittingTally(
        height,
        radius,
        before,
        Census.path(BinaryTally.ANY, radius - 1),
        Census.path(height - radius, radius - 1));
  }

  @Override
  public Tally append(int level) {
    if (radius == 0) {
      return path(height, 1, before);
    }
    Tally longer =
        new AdmittingTally(height, radius, before, all.append(level), gapless.append(level));
    return level > radius ? path(height, level, longer.below()) : longer;
  }

  @Override
  public BigInteger below() {
    return before.add(all.below()).subtract(gapless.below());
  }

  /**
   * Counts the trees below a prefix whose first subtree S has the height g, and which are full at
   * the distance j from their centres.
   *
   * @param branch S as one of the branches at a single centre
   * @param half S as the half at one of two centres
   * @param rest the rest R, or null while the last node lies in S
   */
  record Census(
      int j,
      int g,
      BinaryTally branch,
      BinaryTally half,
      @Nullable BinaryTally rest,
      int restHeight) {
    static Census path(int j, int g) {
      return new Census(j, g, BinaryTally.path(j - 1, g), BinaryTally.path(j, g), null, 0);
    }

    Census append(int level) {
      if (rest == null && level > 1) {
        return new Census(j, g, branch.append(level - 1), half.append(level - 1), null, 0);
      }
      BinaryTally longer = (rest == null ? BinaryTally.path(j, 0) : rest).append(level);
      return new Census(j, g, branch, half, longer, Math.max(restHeight, level));
    }

    BigInteger below() {
      BigInteger lowerBranches = lower(j - 1, g);
      BigInteger third = j == 0 ? lowerBranches : lowerBranches.add(BigInteger.ONE);
      BigInteger halves = half.below().subtract(lower(j, g));
      BigInteger withLesserFirst =
          HeightRecurrences.aroundCentre(branch.below().subtract(lowerBranches), third)
              .add(Binomials.multisets(halves, 2));
      return rest == null || restHeight < g
          ? withLesserFirst
          : withLesserFirst.add(withLesserRest(rest.below(), halves));
    }

    private BigInteger withLesserRest(BigInteger rests, BigInteger halves) {
      if (restHeight == g) {
        return half.isCounted() ? rests.subtract(lower(j, g)) : BigInteger.ZERO;
      }
      BigInteger twoCentres = half.isCounted() ? halves.add(BigInteger.ONE) : BigInteger.ZERO;
      return branch.isCounted() ? twoCentres.add(rests).subtract(lower(j, g + 1)) : twoCentres;
    }

    private static BigInteger lower(int fullLevel, int height) {
      return BinaryTally.path(fullLevel, height).below();
    }
  }
}
