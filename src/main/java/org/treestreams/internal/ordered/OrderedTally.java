package org.treestreams.internal.ordered;

import java.math.BigInteger;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.math.Range;

/**
 * The tally of an ordered tree whose leaves must lie in a range.
 *
 * @param left how many nodes the prefix lacks
 * @param last the level of its last node
 * @param leaves its leaves so far
 */
public record OrderedTally(Range leafRange, int left, int last, int leaves, BigInteger below)
    implements Tally {
  /** The tally of a root alone, in trees of this size. */
  public static Tally root(int size, Range leafRange) {
    return new OrderedTally(leafRange, size - 1, 0, 1, BigInteger.ZERO);
  }

  @Override
  public Tally append(int level) {
    int moreLeaves = level > last ? leaves : leaves + 1;
    return new OrderedTally(
        leafRange, left - 1, level, moreLeaves, below.add(withLowerLevel(level)));
  }

  private BigInteger withLowerLevel(int level) {
    if (leafRange.isAll()) {
      // The lower levels are exactly those that may follow a node two levels up.
      return level == 1 ? BigInteger.ZERO : Ballots.endings(level - 2, left);
    }
    Range newLeaves = new Range(leafRange.min() - leaves, leafRange.max() - leaves);
    BigInteger sum = BigInteger.ZERO;
    for (int lower = 1; lower < level; lower++) {
      sum = sum.add(Ballots.endings(lower, left - 1, newLeaves));
    }
    return sum;
  }
}
