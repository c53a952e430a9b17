package org.treestreams.internal.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A walk whose rule may lead into long dead ends. When the search has found nothing for about as
 * long as a look-up by rank takes, it looks the next member up instead. So no member costs much
 * more than two look-ups, however poor the pruning.
 */
final class JumpingWalk implements ListingWalk {
  /** Begins a search at a member, or at the very first if that is null. */
  interface Searches {
    DepthFirstWalk from(int @Nullable [] first);
  }

  private final RuleListing listing;
  private final Searches searches;
  private final long stepsBeforeJump;
  private DepthFirstWalk search;

  JumpingWalk(
      RuleListing listing, Searches searches, int @Nullable [] first, long stepsBeforeJump) {
    this.listing = listing;
    this.searches = searches;
    this.stepsBeforeJump = stepsBeforeJump;
    this.search = searches.from(first);
  }

  @Override
  public TreeBlock next() {
    TreeBlock block = search.nextWithin(stepsBeforeJump);
    while (block == null) {
      BigInteger below = listing.rankOf(search.frontier()).max(BigInteger.ZERO);
      BigInteger rank = search.isDescending() ? below.subtract(BigInteger.ONE) : below;
      if (rank.signum() < 0 || rank.compareTo(listing.count()) >= 0) {
        return TreeBlock.NONE;
      }
      search = searches.from(listing.get(rank));
      block = search.nextWithin(stepsBeforeJump);
    }
    return block;
  }
}
