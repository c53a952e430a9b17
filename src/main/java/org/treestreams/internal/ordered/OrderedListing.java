package org.treestreams.internal.ordered;

import java.math.BigInteger;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.RuleListing;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.engine.TinyListing;

/** The ordered trees of one size. */
public final class OrderedListing extends RuleListing {
  private OrderedListing(int size) {
    super(size);
  }

  public static Listing of(int size) {
    return size <= 2 ? TinyListing.of(size) : new OrderedListing(size);
  }

  @Override
  protected Rule rule(Prefix prefix) {
    return new OrderedRule(prefix);
  }

  @Override
  protected Tally tally() {
    return new OrderedTally(size - 1, 0, BigInteger.ZERO);
  }

  @Override
  protected BigInteger computeCount() {
    return Ballots.endings(0, size - 1);
  }

  /**
   * The tally of a prefix that lacks {@code left} nodes, and whose last is at level {@code last}.
   */
  private record OrderedTally(int left, int last, BigInteger below) implements Tally {
    /** The lower levels lead to as many trees as one more node after a node two levels up does. */
    @Override
    public Tally append(int level) {
      BigInteger skipped = level == 1 ? BigInteger.ZERO : Ballots.endings(level - 2, left);
      return new OrderedTally(left - 1, level, below.add(skipped));
    }
  }
}
