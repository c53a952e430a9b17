package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.engine.TinyListing;

/** The free trees of one size that meet some constraints. */
public final class FreeListing extends UnorderedListing {
  private FreeListing(int size, Constraints constraints) {
    super(size, constraints, constraints.maxBranching() - 1);
  }

  public static Listing of(int size, Constraints constraints) {
    if (size <= 2) {
      return TinyListing.of(size, constraints.allow(size == 2 ? 2 : 0, size - 1, size - 1));
    }
    boolean possible = constraints.maxBranching() >= 2 && constraints.span().meets(2, size - 1);
    return possible ? new FreeListing(size, constraints) : TinyListing.EMPTY;
  }

  @Override
  protected Rule rule(Prefix prefix) {
    return restricted(prefix, new CentreRule(size, prefix, constraints.span()));
  }

  @Override
  protected Tally tally() {
    return FreeTally.root(forests());
  }

  @Override
  protected BigInteger computeCount() {
    if (constraints.isNone()) {
      return Otter.free(size);
    }
    Layer layer = Layer.first(forests());
    while (2 * layer.height() + 1 <= Math.min(constraints.span().max(), size - 1)) {
      layer = layer.next();
    }
    return layer.before();
  }
}
