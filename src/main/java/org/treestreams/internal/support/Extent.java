package org.treestreams.internal.support;

import java.math.BigInteger;
import java.util.Spliterator;

/**
 * What a spliterator over distinct immutable values reports about its size.
 *
 * @param size the count if that fits a {@code long}, and otherwise {@link #HUGE}
 * @param guess stands in for a huge size, and halves with each split. Streams split until the
 *     estimate is small, so one that stayed at its maximum would make them split without end.
 */
public record Extent(long size, long guess) {
  /** The size of what has more elements than a {@code long} can count. No walk gets that far. */
  public static final long HUGE = Long.MAX_VALUE;

  public static Extent of(long size) {
    return new Extent(size, Long.MAX_VALUE);
  }

  /** The count, or {@link #HUGE}. */
  public static long sizeOf(BigInteger count) {
    return count.min(BigInteger.valueOf(HUGE)).longValue();
  }

  /** The extent of a half, which has this size. */
  public Extent half(long halfSize) {
    return new Extent(halfSize, guess - guess / 2);
  }

  /** The estimate of what remains after so many elements were taken. */
  public long estimate(long taken) {
    return size == HUGE ? guess : size - taken;
  }

  public int characteristics() {
    int always =
        Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL | Spliterator.IMMUTABLE;
    return size == HUGE ? always : always | Spliterator.SIZED | Spliterator.SUBSIZED;
  }
}
