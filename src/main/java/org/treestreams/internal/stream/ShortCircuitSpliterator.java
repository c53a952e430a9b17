package org.treestreams.internal.stream;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Spliterator;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.jit.Consumers;
import org.treestreams.internal.source.Place;
import org.treestreams.internal.source.SliceIterator;
import org.treestreams.internal.support.Stop;

/**
 * One thread's share of a {@link ShortCircuit}: the members of one span after another, until the
 * operation ends. To split it is to add a worker, so its parts keep no order.
 */
final class ShortCircuitSpliterator<S> implements Spliterator<S> {
  /** A span should last this long, and this many times as long as the look-up of its start. */
  private static final long SHORTEST_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private static final int LOOKUPS_PER_SPAN = 20;

  /** One span says little of the speed of the next, so the next is at most this much longer. */
  private static final int MAX_GROWTH = 256;

  private final ShortCircuit<S> operation;

  /** A guess that halves with each split, so that splitting ends. */
  private long estimate;

  private long span;
  private @Nullable SliceIterator<S> members;

  /** The length of the current span, when it began, and how long it should take. */
  private long length;

  private long begunAt;
  private long plannedNanos;

  ShortCircuitSpliterator(ShortCircuit<S> operation, long estimate) {
    this.operation = operation;
    this.estimate = estimate;
    operation.join();
  }

  /** The number of the current span. */
  long span() {
    return span;
  }

  @Override
  public boolean tryAdvance(Consumer<? super S> action) {
    boolean hasMore = hasMore();
    if (hasMore) {
      action.accept(requireNonNull(members).next());
    }
    return hasMore;
  }

  @Override
  public void forEachRemaining(Consumer<? super S> action) {
    forEachRemaining(Steps.none(), action);
  }

  /** Takes the members through the steps, which are told of one round of them at a time. */
  <T> void forEachRemaining(Steps<S, T> steps, Consumer<? super T> action) {
    try {
      for (long taken = 0; hasMore(); ) {
        SliceIterator<S> rest = requireNonNull(members);
        long round = Math.min(ClassCopies.nextRound(taken), rest.remaining());
        Consumer<? super S> chain = steps.before(action, round);
        long current = span;
        rest.forNext(round, Consumers.<S>whileNeeded(() -> operation.needs(current), chain, round));
        taken += round;
      }
    } catch (Stop stop) {
      // Neither this span nor any later one is needed.
    } catch (Throwable failure) {
      operation.endAt(0);
      throw failure;
    }
  }

  private boolean hasMore() {
    while (members == null || !members.hasNext()) {
      ShortCircuit.Span<S> next = operation.deal(fittingLength());
      if (next == null) {
        return false;
      }
      begin(next);
    }
    return operation.needs(span);
  }

  private long fittingLength() {
    double growth = (double) plannedNanos / Math.max(1, System.nanoTime() - begunAt);
    return (long) Math.max(1, length * Math.min(growth, MAX_GROWTH));
  }

  private void begin(ShortCircuit.Span<S> next) {
    long askedAt = System.nanoTime();
    Place<S> start = next.members().start();
    begunAt = System.nanoTime();
    plannedNanos = Math.max(SHORTEST_NANOS, LOOKUPS_PER_SPAN * (begunAt - askedAt));
    span = next.number();
    length = start.remaining();
    members = new SliceIterator<>(next.members().startingAt(BigInteger.ZERO, start));
  }

  @Override
  public @Nullable Spliterator<S> trySplit() {
    if (estimate < 2 || length > 0) {
      return null;
    }
    estimate -= estimate / 2;
    return new ShortCircuitSpliterator<>(operation, estimate);
  }

  @Override
  public long estimateSize() {
    return estimate;
  }

  @Override
  public int characteristics() {
    return NONNULL | IMMUTABLE;
  }
}
