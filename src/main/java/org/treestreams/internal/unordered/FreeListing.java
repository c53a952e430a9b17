package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.RuleListing;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.engine.TinyListing;

/** The free trees of one size. */
public final class FreeListing extends RuleListing {
  private FreeListing(int size) {
    super(size);
  }

  public static Listing of(int size) {
    return size <= 2 ? TinyListing.of(size) : new FreeListing(size);
  }

  @Override
  protected Rule rule(Prefix prefix) {
    return new CentreRule(size, prefix);
  }

  @Override
  protected Tally tally() {
    return FreeTally.root(new Forests(size));
  }

  @Override
  protected BigInteger computeCount() {
    return Otter.free(size);
  }
}
