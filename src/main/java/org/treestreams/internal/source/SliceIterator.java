package org.treestreams.internal.source;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The members of a slice, one at a time or in bulk. */
public final class SliceIterator<T> implements Iterator<T> {
  private final Slice<T> slice;

  /** Found on first use, so that a part that is only split further never looks up its start. */
  private @Nullable Place<T> place;

  /** How many steps from the place the next member lies, and how many its batch allows. */
  private long steps;

  private int inBatch;
  private long remaining;

  public SliceIterator(Slice<T> slice) {
    this.slice = slice;
    this.remaining = slice.cappedCount();
  }

  /** How many members are still to come, counted down from the slice's capped count. */
  public long remaining() {
    return remaining;
  }

  /** Makes the iterator stop after {@code members} more members. */
  void limit(long members) {
    remaining = members;
  }

  @Override
  public boolean hasNext() {
    return remaining > 0;
  }

  @Override
  public T next() {
    if (remaining == 0) {
      throw new NoSuchElementException("all members have been listed");
    }
    Place<T> current = place;
    if (current == null || steps >= inBatch) {
      current = catchUp();
    }
    remaining--;
    return current.get((int) steps++);
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    forNext(remaining, requireNonNull(action, "action"));
  }

  /**
   * Hands over the next members in bulk: at most those that remain. To go on afterwards walks past
   * their batches a second time, but makes none of them again.
   */
  public void forNext(long members, Consumer<? super T> action) {
    if (members > 0) {
      Place<T> current = catchUp();
      remaining -= members;
      steps = members;
      current.forEach(members, action);
    }
  }

  /** Moves the place to the next member. */
  private Place<T> catchUp() {
    Place<T> current = place == null ? slice.start() : place.skip(steps);
    place = current;
    steps = 0;
    inBatch = current.inBatch();
    return current;
  }
}
