package org.treestreams.search;

import java.io.Serial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.treestreams.LevelSequence;

/**
 * One go at a span of ranks, which ends early if it is paused. The thread that runs it also makes
 * it, so the counters of different threads share no cache line.
 */
final class Pass<T> implements Consumer<T> {
  private static final long SHORTEST_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** A pass should last this many times as long as the look-up of its first tree. */
  private static final int LOOKUPS_PER_PASS = 30;

  /** Leaves the bulk loop, which has no other way out. */
  private static final class Pause extends RuntimeException {
    @Serial private static final long serialVersionUID = 1L;

    Pause() {
      super(null, null, false, false);
    }
  }

  private final Task<T> task;
  private final Predicate<? super T> predicate;
  private final Ledger.Span span;
  private final boolean keeps;
  private final int matchLimit;
  private final List<LevelSequence> kept = new ArrayList<>();
  private final long start = System.nanoTime();

  private volatile boolean paused;

  /** How long it took to reach the first tree, or -1 until then. */
  private volatile long lookupNanos = -1;

  private long tested;
  private long matches;

  Pass(Task<T> task, Ledger.Span span, int matchLimit) {
    this.task = task;
    this.predicate = task.predicate();
    this.span = span;
    this.keeps = task.operation() != Operation.COUNT;
    this.matchLimit = matchLimit;
  }

  void run() {
    try {
      Spliterator<T> items = task.view().items().apply(task.family().slice(span.from(), span.to()));
      items.tryAdvance(this::begin);
      items.forEachRemaining(this);
    } catch (Pause pause) {
      // The findings say how far it came.
    }
  }

  /** The first tree is tested even after a pause, so that every pass gains ground. */
  private void begin(T item) {
    if (Thread.currentThread().isInterrupted()) {
      throw new Pause();
    }
    lookupNanos = System.nanoTime() - start;
    test(item);
  }

  @Override
  public void accept(T item) {
    if (paused) {
      throw new Pause();
    }
    test(item);
  }

  private void test(T item) {
    boolean matched = predicate.test(item);
    tested++;
    matches += matched ? 1 : 0; // a branch here would often be mispredicted
    if (keeps && matched) {
      keep(item);
    }
  }

  private void keep(T item) {
    kept.add(task.view().toTree().apply(item));
    if (task.operation() == Operation.FIND_FIRST || kept.size() > matchLimit) {
      throw new Pause();
    }
  }

  void pause() {
    paused = true;
  }

  /** Whether the trees have turned out so costly that other threads should share the rest. */
  boolean isOverdue() {
    return lookupNanos >= 0 && testingNanos() > 2 * plannedNanos();
  }

  /** How many trees would have taken the planned time, at the speed of this pass. */
  double fittingSize() {
    return (double) tested * plannedNanos() / Math.max(1, testingNanos());
  }

  Findings findings() {
    return new Findings(span.from(), span.from().add(BigInteger.valueOf(tested)), matches, kept);
  }

  private long plannedNanos() {
    return Math.max(SHORTEST_NANOS, LOOKUPS_PER_PASS * lookupNanos);
  }

  private long testingNanos() {
    return System.nanoTime() - start - lookupNanos;
  }
}
