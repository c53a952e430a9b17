package org.treestreams.search;

import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Takes one span of ranks after another, each sized from the speed of the last to take a short
 * time.
 */
final class Worker<T, R> implements Runnable {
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
  private final Ledger<R> ledger;
  private volatile @Nullable Pass<T, R> current;
  private int passesUntilSpots;

  Worker(Task<T, R> task, Ledger<R> ledger) {
    this.task = task;
    this.ledger = ledger;
  }

  /**
   * Makes the worker hand back its span after the current member, if it is overdue or in any case.
   */
  void pause(boolean onlyIfOverdue) {
    Pass<T, R> pass = current;
    if (pass != null && (!onlyIfOverdue || pass.isOverdue())) {
      pass.pause();
    }
  }

  @Override
  public void run() {
    try {
      long length = 1;
      for (Ledger.Span span = ledger.take(length); span != null; span = ledger.take(length)) {
        Pass<T, R> pass = new Pass<>(task, span, task.keepsSpots() && passesUntilSpots == 0);
        current = pass;
        complete(pass, span);
        length = (long) Math.max(1, Math.min(pass.fittingLength(), (double) length * MAX_GROWTH));
        if (task.keepsSpots() && pass.hadCheapLookup()) {
          length = Math.min(length, spotDistance());
        }
      }
    } catch (InterruptedException e) {
      ledger.abort(new CancellationException("a thread of the search was interrupted"));
    } catch (RuntimeException | Error e) {
      ledger.abort(new IllegalStateException("a thread of the search failed", e));
    }
  }

  /** Spots come from passes, so even a small family should have enough of those. */
  private long spotDistance() {
    return (long)
        Math.max(MIN_SPOT_DISTANCE, task.members().family().count().doubleValue() / Spot.MAX);
  }

  private void complete(Pass<T, R> pass, Ledger.Span span) {
    try {
      pass.run();
    } catch (Throwable cause) { // from Kotlin, even a checked exception
      Findings<R> before = pass.findings();
      ledger.fail(before, task.members().failure(before.to(), cause));
      return;
    }
    Findings<R> findings = pass.findings();
    boolean hasEnough =
        findings.spots().size() > 1
            && findings.to().subtract(findings.from()).compareTo(LONG_PASS) >= 0;
    passesUntilSpots = hasEnough ? PASSES_WITHOUT_SPOTS : Math.max(0, passesUntilSpots - 1);
    ledger.record(findings, span.to());
  }
}
