package org.treestreams.search;

import java.io.Serial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.treestreams.LevelSequence;

/**
 * Tests one span of ranks after another. Each is sized from the speed of the last to take a short
 * time. If the trees turn costly, the worker is told that its span is overdue, and hands back the
 * rest.
 */
final class Worker<T> implements Runnable, Consumer<T> {
  private static final long SPAN_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** A span should last this many times as long as the look-up of its first tree. */
  private static final int LOOKUPS_PER_SPAN = 30;

  private static final int MAX_GROWTH = 16;
  private static final long NEVER = Long.MAX_VALUE;

  /** Leaves the bulk loop, which has no other way out. */
  private static final class Pause extends RuntimeException {
    @Serial private static final long serialVersionUID = 1L;

    Pause() {
      super(null, null, false, false);
    }
  }

  private final Task<T> task;
  private final Predicate<? super T> predicate;
  private final Ledger ledger;
  private final int matchLimit;
  private final long epoch = System.nanoTime();

  /** Read before each tree: set for the first of a span, and when the span is overdue. */
  private volatile boolean attention;

  private volatile long overdueAt = NEVER;
  private long takenAt;
  private long firstTreeAt;
  private long tested;
  private long matches;
  private final List<LevelSequence> kept = new ArrayList<>();

  Worker(Task<T> task, Ledger ledger, int matchLimit) {
    this.task = task;
    this.predicate = task.predicate();
    this.ledger = ledger;
    this.matchLimit = matchLimit;
  }

  /** Called from outside, now and then. */
  void checkOverdue() {
    if (now() > overdueAt) {
      attention = true;
    }
  }

  /** Makes the worker leave its span after the current tree. */
  void pause() {
    attention = true;
  }

  @Override
  public void run() {
    try {
      long size = 1;
      for (Ledger.Span span = ledger.take(size); span != null; span = ledger.take(size)) {
        test(span);
        double fitting = (double) tested * spanNanos() / Math.max(1, now() - firstTreeAt);
        size = (long) Math.max(1, Math.min(fitting, (double) size * MAX_GROWTH));
      }
    } catch (InterruptedException e) {
      ledger.abort(new CancellationException("a thread of the search was interrupted"));
    } catch (RuntimeException | Error e) {
      ledger.abort(new IllegalStateException("a thread of the search failed", e));
    }
  }

  private void test(Ledger.Span span) {
    tested = 0;
    matches = 0;
    kept.clear();
    overdueAt = NEVER;
    attention = true;
    takenAt = now();
    try {
      task.view().forEach().accept(task.family().slice(span.from(), span.to()), this);
      ledger.record(findings(span), span.to());
    } catch (Pause pause) {
      ledger.record(findings(span), span.to());
    } catch (Throwable cause) { // from Kotlin, even a checked exception
      Findings before = findings(span);
      ledger.fail(before, new SearchException(task.family().get(before.to()), before.to(), cause));
    }
  }

  @Override
  public void accept(T item) {
    if (attention) {
      attend();
    }
    boolean matched = predicate.test(item);
    tested++;
    if (matched) {
      matches++;
      if (task.operation() != Operation.COUNT) {
        keep(item);
      }
    }
  }

  private void attend() {
    attention = false;
    if (tested > 0 || Thread.currentThread().isInterrupted()) {
      throw new Pause();
    }
    firstTreeAt = now();
    overdueAt = firstTreeAt + 2 * spanNanos();
  }

  private void keep(T item) {
    kept.add(task.view().toTree().apply(item));
    if (task.operation() == Operation.FIND_FIRST || kept.size() > matchLimit) {
      throw new Pause();
    }
  }

  private Findings findings(Ledger.Span span) {
    return new Findings(span.from(), span.from().add(BigInteger.valueOf(tested)), matches, kept);
  }

  private long spanNanos() {
    return Math.max(SPAN_NANOS, LOOKUPS_PER_SPAN * (firstTreeAt - takenAt));
  }

  private long now() {
    return System.nanoTime() - epoch;
  }
}
