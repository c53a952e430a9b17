package org.treestreams.internal.stream;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.source.Slice;

/**
 * A search of a slice that may end early, shared by its {@linkplain Hunter hunters}. Thread-safe.
 *
 * <p>The JDK cuts a parallel stream into a few huge parts, and looks for an answer only between
 * them. A hunt instead deals out short, numbered <i>stints</i> of ranks, and every hunter looks at
 * the horizon after each member.
 */
final class Hunt<S> {
  /** Some consecutive members. In an ordered hunt, a later stint has a greater number. */
  record Stint<S>(long number, Slice<S> members) {}

  /** Matches are often rare in one region and common in another, so start in several at once. */
  private static final int UNORDERED_REGIONS = 16;

  private final boolean isOrdered;

  /** What is still to deal out. Each region gives a stint in its turn. */
  private final Deque<Slice<S>> regions = new ArrayDeque<>();

  private int hunters;
  private long dealt;

  /** No stint of this number or a greater is needed. */
  private volatile long horizon = Long.MAX_VALUE;

  Hunt(Slice<S> slice, boolean isOrdered) {
    this.isOrdered = isOrdered;
    regions.add(slice);
  }

  /** Notes one more hunter. All must have joined before the first stint is dealt. */
  synchronized void join() {
    hunters++;
  }

  /**
   * The next stint, of about {@code wanted} members, or null at the end. A lone hunter gets them
   * all.
   */
  synchronized @Nullable Stint<S> deal(long wanted) {
    Slice<S> region = needs(dealt) ? regions.poll() : null;
    if (region == null) {
      return null;
    }
    if (hunters == 1 || !region.isRanked()) {
      return new Stint<>(dealt++, region);
    }
    if (dealt == 0 && !isOrdered) {
      region = spread(region);
    }
    // Towards the end stints shrink, so that the hunters finish together.
    BigInteger length =
        BigInteger.valueOf(Math.min(wanted, 1 + region.cappedCount() / (2L * hunters)));
    if (region.compareCountTo(length) <= 0) {
      return new Stint<>(dealt++, region);
    }
    regions.add(region.startingAt(length));
    return new Stint<>(dealt++, region.range(BigInteger.ZERO, length));
  }

  /** Cuts the whole into equal regions, and returns the first. */
  private Slice<S> spread(Slice<S> whole) {
    for (int region = 0; region < UNORDERED_REGIONS; region++) {
      regions.add(whole.share(region, UNORDERED_REGIONS));
    }
    return regions.remove();
  }

  boolean needs(long stint) {
    return stint < horizon;
  }

  /** Ends this stint and all later ones; in an unordered hunt, the earlier ones too. */
  synchronized void endAt(long stint) {
    horizon = Math.min(horizon, isOrdered ? stint : 0);
  }
}
