package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Takes one span of ranks after another, each sized from the speed of the last to take a short
 * time.
 */
final class Worker<T, R> implements Runnable {
  /** What a search asks, of what, and whether a checkpoint needs {@linkplain Spot spots} of it. */
  record Task<T, R>(Members<T> members, Question<T, R> question, boolean keepsSpots) {}

  private static final int MAX_GROWTH = 16;

  /** A pass gives up to three spots, which should not be most of its members. */
  private static final int MIN_SPOT_DISTANCE = 8;

  /**
   * Spots slow only a function so cheap that a pass has this many members. After such a pass has
   * given different answers, the next ones keep no spots, which brings the cost under 1%.
   */
  private static final BigInteger LONG_PASS = BigInteger.valueOf(10_000_000);

  private static final int PASSES_WITHOUT_SPOTS = 15;

  private final Task<T, R> task;
  private final WorkQueue<R> queue;
  private volatile @Nullable Pass<T, R> current;
  private int passesUntilSpots;

  Worker(Task<T, R> task, WorkQueue<R> queue) {
    this.task = task;
    this.queue = queue;
  }

  /**
   * Makes the worker hand back its span after the current member, if it is overdue or in any case.
   */
  void stopPass(boolean onlyIfOverdue) {
    Pass<T, R> pass = current;
    if (pass != null && (!onlyIfOverdue || pass.isOverdue())) {
      pass.stop();
    }
  }

  @Override
  public void run() {
    try {
      long length = 1;
      for (WorkQueue.Span span = queue.take(length); span != null; span = queue.take(length)) {
        Pass<T, R> pass = new Pass<>(task, span, task.keepsSpots() && passesUntilSpots == 0);
        current = pass;
        complete(pass, span);
        length = (long) Math.max(1, Math.min(pass.fittingLength(), (double) length * MAX_GROWTH));
        if (task.keepsSpots() && pass.hadCheapLookup()) {
          length = Math.min(length, spotDistance());
        }
      }
    } catch (InterruptedException e) {
      queue.abort(new CancellationException("a thread of the search was interrupted"));
    } catch (RuntimeException | Error e) {
      queue.abort(new IllegalStateException("a thread of the search failed", e));
    }
  }

  /** Spots come from passes, so even a small family should have enough of those. */
  private long spotDistance() {
    return (long)
        Math.max(MIN_SPOT_DISTANCE, task.members().family().count().doubleValue() / Spot.MAX);
  }

  private void complete(Pass<T, R> pass, WorkQueue.Span span) {
    try {
      pass.run();
    } catch (Throwable cause) { // from Kotlin, even a checked exception
      Findings<R> before = pass.findings();
      queue.fail(before, task.members().failure(before.to(), cause));
      return;
    }
    Findings<R> findings = pass.findings();
    boolean hasEnough =
        findings.spots().size() > 1
            && findings.to().subtract(findings.from()).compareTo(LONG_PASS) >= 0;
    passesUntilSpots = hasEnough ? PASSES_WITHOUT_SPOTS : Math.max(0, passesUntilSpots - 1);
    queue.record(findings, span.to());
  }
}
