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
    return OrderedTally.root(size);
  }

  @Override
  protected BigInteger computeCount() {
    return Ballots.endings(0, size - 1);
  }
}
