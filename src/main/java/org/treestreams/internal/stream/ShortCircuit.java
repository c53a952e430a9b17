package org.treestreams.internal.stream;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.source.Slice;

/**
 * A short-circuiting operation on a slice, shared by its {@linkplain ShortCircuitSpliterator
 * workers}. Thread-safe.
 *
 * <p>The JDK cuts a parallel stream into a few huge parts, and looks for an answer only between
 * them. An operation instead deals out short, numbered <i>spans</i> of ranks, and every worker
 * looks at the horizon after each member.
 */
final class ShortCircuit<S> {
  /** Some consecutive members. In an ordered operation, a later span has a greater number. */
  record Span<S>(long number, Slice<S> members) {}

  /** Matches are often rare in one region and common in another, so start in several at once. */
  private static final int UNORDERED_REGIONS = 16;

  private final boolean isOrdered;

  /** What is still to deal out. Each region gives a span in its turn. */
  private final Deque<Slice<S>> regions = new ArrayDeque<>();

  private int workers;
  private long dealt;

  /** No span of this number or a greater is needed. */
  private volatile long horizon = Long.MAX_VALUE;

  ShortCircuit(Slice<S> slice, boolean isOrdered) {
    this.isOrdered = isOrdered;
    regions.add(slice);
  }

  /** Notes one more worker. All must have joined before the first span is dealt. */
  synchronized void join() {
    workers++;
  }

  /**
   * The next span, of about {@code wanted} members, or null at the end. A lone worker gets them
   * all.
   */
  synchronized @Nullable Span<S> deal(long wanted) {
    Slice<S> region = needs(dealt) ? regions.poll() : null;
    if (region == null) {
      return null;
    }
    if (workers == 1 || !region.isRanked()) {
      return new Span<>(dealt++, region);
    }
    if (dealt == 0 && !isOrdered) {
      region = spread(region);
    }
    // Towards the end spans shrink, so that the workers finish together.
    BigInteger length =
        BigInteger.valueOf(Math.min(wanted, 1 + region.cappedCount() / (2L * workers)));
    if (region.compareCountTo(length) <= 0) {
      return new Span<>(dealt++, region);
    }
    regions.add(region.startingAt(length));
    return new Span<>(dealt++, region.range(BigInteger.ZERO, length));
  }

  /** Cuts the whole into equal regions, and returns the first. */
  private Slice<S> spread(Slice<S> whole) {
    for (int region = 0; region < UNORDERED_REGIONS; region++) {
      regions.add(whole.share(region, UNORDERED_REGIONS));
    }
    return regions.remove();
  }

  boolean needs(long span) {
    return span < horizon;
  }

  /** Ends this span and all later ones; in an unordered operation, the earlier ones too. */
  synchronized void endAt(long span) {
    horizon = Math.min(horizon, isOrdered ? span : 0);
  }
}
