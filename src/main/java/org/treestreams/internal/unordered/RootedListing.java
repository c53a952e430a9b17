package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.RuleListing;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.engine.TinyListing;

/** The rooted trees of one size. */
public final class RootedListing extends RuleListing {
  private RootedListing(int size) {
    super(size);
  }

  public static Listing of(int size) {
    return size <= 2 ? TinyListing.of(size) : new RootedListing(size);
  }

  @Override
  protected Rule rule(Prefix prefix) {
    return new LeftHeavyRule(size, prefix);
  }

  @Override
  protected Tally tally() {
    return RootedTally.root(new Forests(size), size);
  }

  @Override
  protected BigInteger computeCount() {
    return Otter.rooted(size);
  }
}
