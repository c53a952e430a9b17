package org.treestreams.internal.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** All the members of one listing, then all those of another that shares none with it. */
public record JoinedListing(Listing head, Listing tail) implements Listing {
  @Override
  public BigInteger count() {
    return head.count().add(tail.count());
  }

  @Override
  public boolean isHuge() {
    return head.isHuge() || tail.isHuge();
  }

  @Override
  public boolean isRanked() {
    return head.isRanked() && tail.isRanked();
  }

  @Override
  public boolean contains(int[] levels) {
    return head.contains(levels) || tail.contains(levels);
  }

  @Override
  public int[] get(BigInteger rank) {
    return rank.compareTo(head.count()) < 0
        ? head.get(rank)
        : tail.get(rank.subtract(head.count()));
  }

  @Override
  public BigInteger rankOf(int[] member) {
    return head.contains(member) ? head.rankOf(member) : head.count().add(tail.rankOf(member));
  }

  @Override
  public Walk walk(int @Nullable [] first, boolean descending) {
    Listing earlier = descending ? tail : head;
    Listing later = descending ? head : tail;
    if (first != null && later.contains(first)) {
      return later.walk(first, descending);
    }
    Walk before = earlier.walk(first, descending);
    Walk after = later.walk(null, descending);
    return () -> {
      Run run = before.next();
      return run.size() > 0 ? run : after.next();
    };
  }
}
