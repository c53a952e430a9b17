package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.treestreams.internal.support.Stop;

/** One thread's work on a span of ranks, which ends early if it is stopped. */
final class Pass<T, R> {
  private static final long SHORTEST_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** A pass should last this many times as long as the look-up of its first member. */
  private static final int LOOKUPS_PER_PASS = 30;

  /** {@link Spot#MAX} such look-ups take a third of a second. */
  private static final long CHEAP_LOOKUP_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final Members<T> members;
  private final boolean keepsSpots;
  private final WorkQueue.Span span;
  private final Gatherer<T, R> gatherer;
  private final Consumer<T> consumer;
  private final long start = System.nanoTime();

  /** How long it took to reach the first member, or -1 until then. */
  private volatile long lookupNanos = -1;

  private Digest firstMember = Digest.UNKNOWN;

  /** The thread that runs a pass also makes it, so the counters of two threads lie far apart. */
  Pass(Worker.Task<T, R> task, WorkQueue.Span span, boolean keepsSpots) {
    long length = span.to().subtract(span.from()).longValueExact();
    this.members = task.members();
    this.keepsSpots = keepsSpots;
    this.span = span;
    this.gatherer =
        keepsSpots
            ? task.question().spotGatherer(span.from(), length)
            : task.question().gatherer(span.from(), length);
    this.consumer = gatherer.consumer(length);
  }

  void run() {
    try {
      Spliterator<T> items = members.between(span.from(), span.to());
      items.tryAdvance(this::begin);
      items.forEachRemaining(consumer);
    } catch (Stop stop) {
      // The findings say how far it came.
    }
  }

  private void begin(T member) {
    if (Thread.currentThread().isInterrupted()) {
      throw new Stop();
    }
    lookupNanos = System.nanoTime() - start;
    if (keepsSpots) {
      firstMember = Digest.of(member);
    }
    consumer.accept(member);
  }

  void stop() {
    gatherer.stop();
  }

  /** Whether the members have turned out so costly that other threads should share the rest. */
  boolean isOverdue() {
    return lookupNanos >= 0 && testingNanos() > 2 * plannedNanos();
  }

  /** How many members would have taken the planned time, at the speed of this pass. */
  double fittingLength() {
    return (double) gatherer.taken() * plannedNanos() / Math.max(1, testingNanos());
  }

  boolean hadCheapLookup() {
    return lookupNanos < CHEAP_LOOKUP_NANOS;
  }

  Findings<R> findings() {
    R result = gatherer.result();
    List<Spot> spots = keepsSpots && gatherer.taken() > 0 ? spots(result) : List.of();
    return new Findings<>(span.from(), rank(gatherer.taken()), result, spots);
  }

  private List<Spot> spots(R result) {
    List<Spot> spots = new ArrayList<>();
    new TreeMap<>(gatherer.answers(result))
        .forEach(
            (offset, answer) ->
                spots.add(
                    new Spot(
                        rank(offset),
                        Digest.of(answer),
                        offset == 0 ? firstMember : Digest.UNKNOWN)));
    return spots;
  }

  private BigInteger rank(long offset) {
    return span.from().add(BigInteger.valueOf(offset));
  }

  private long plannedNanos() {
    return Math.max(SHORTEST_NANOS, LOOKUPS_PER_PASS * lookupNanos);
  }

  private long testingNanos() {
    return System.nanoTime() - start - lookupNanos;
  }
}
