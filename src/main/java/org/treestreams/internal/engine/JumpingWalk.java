package org.treestreams.internal.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A walk whose rule may lead into long dead ends. When the search has found nothing for about as
 * long as a look-up by rank takes, it looks the next member up instead. So no member costs much
 * more than two look-ups, however poor the pruning.
 */
final class JumpingWalk implements Walk {
  private final RuleListing listing;
  private final boolean descending;
  private final long patience;

  private DepthFirstWalk search;
  private Run last = Run.NONE;

  JumpingWalk(RuleListing listing, int @Nullable [] first, boolean descending, long patience) {
    this.listing = listing;
    this.descending = descending;
    this.patience = patience;
    this.search = listing.search(first, descending);
  }

  @Override
  public Run next() {
    Run run = search.nextWithin(patience);
    if (run == null) {
      BigInteger rank = nextRank();
      if (rank.signum() < 0 || rank.equals(listing.count())) {
        return Run.NONE;
      }
      search = listing.search(listing.get(rank), descending);
      run = search.next();
    }
    last = run;
    return run;
  }

  private BigInteger nextRank() {
    if (last.size() == 0) {
      return descending ? listing.count().subtract(BigInteger.ONE) : BigInteger.ZERO;
    }
    BigInteger rank = listing.rankOf(last.stem().unpack(last.word(last.size() - 1)));
    return rank.add(BigInteger.valueOf(descending ? -1 : 1));
  }
}
