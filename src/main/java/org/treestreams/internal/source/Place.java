package org.treestreams.internal.source;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An immutable position in a walk, which knows how many members remain. */
public final class Place<T> {
  /** Null at the end. */
  private final @Nullable Batch<T> batch;

  private final int index;
  private final long remaining;

  private Place(@Nullable Batch<T> batch, int index, long remaining) {
    this.batch = batch;
    this.index = index;
    this.remaining = remaining;
  }

  /** The place of a batch's first member, from which {@code remaining} remain, itself included. */
  public static <T> Place<T> at(Batch<T> batch, long remaining) {
    return new Place<>(batch, 0, remaining);
  }

  /** The place after the last member. */
  public static <T> Place<T> end() {
    return new Place<>(null, 0, 0);
  }

  /**
   * How many members remain, this one included. A huge capped count is counted down like any other.
   */
  public long remaining() {
    return remaining;
  }

  public boolean isEnd() {
    return remaining == 0;
  }

  /** How many of the remaining members lie in the current batch. */
  public int inBatch() {
    return batch == null ? 0 : (int) Math.min(batch.length() - index, remaining);
  }

  /** The member {@code steps} steps ahead, which must be fewer than {@link #inBatch}. */
  public T get(int steps) {
    return batch().get(index + steps);
  }

  /** The place {@code steps} steps ahead, in time proportional to the batches between. */
  public Place<T> skip(long steps) {
    if (steps >= remaining) {
      return end();
    }
    Batch<T> later = batch();
    long laterIndex = index + steps;
    while (laterIndex >= later.length()) {
      laterIndex -= later.length();
      later = later.next();
    }
    return new Place<>(later, (int) laterIndex, remaining - steps);
  }

  /** The place of the first member after the current batch. */
  public Place<T> nextBatch() {
    return skip(inBatch());
  }

  /** The same position with another end, which the walk must reach. */
  public Place<T> withRemaining(long members) {
    return members == 0 ? end() : new Place<>(batch, index, members);
  }

  /** The same position in a walk whose batches are mapped, member by member. */
  public <U> Place<U> through(Function<Batch<T>, Batch<U>> mapper) {
    return batch == null ? end() : new Place<>(mapper.apply(batch), index, remaining);
  }

  /** Hands {@code members} members to the action: at most those that remain. */
  public void forEach(long members, Consumer<? super T> action) {
    if (members > 0) {
      batch().forEach(index, members, action);
    }
  }

  private Batch<T> batch() {
    return requireNonNull(batch, "a place at the end has no member");
  }
}
