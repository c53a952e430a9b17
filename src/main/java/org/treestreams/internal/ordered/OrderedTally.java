package org.treestreams.internal.ordered;

import java.math.BigInteger;
import org.treestreams.internal.engine.Tally;

/** The tally of an ordered tree that lacks {@code left} nodes. */
public record OrderedTally(int left, BigInteger below) implements Tally {
  /** The tally of a root alone, in trees of this size. */
  public static Tally root(int size) {
    return new OrderedTally(size - 1, BigInteger.ZERO);
  }

  /** The lower levels are exactly those that may follow a node two levels up. */
  @Override
  public Tally append(int level) {
    BigInteger skipped = level == 1 ? BigInteger.ZERO : Ballots.endings(level - 2, left);
    return new OrderedTally(left - 1, below.add(skipped));
  }
}
