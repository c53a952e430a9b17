package org.treestreams.search;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * One run of a search. On the calling thread, it starts the workers, reports, saves, and ends them.
 */
final class Coordinator<T> {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Task<T> task;
  private final Settings settings;
  private final Consumer<Findings> save;
  private final Ledger ledger;
  private final BigInteger resumedAt;
  private final long start = System.nanoTime();
  private final Map<Thread, Worker<T>> workers = new LinkedHashMap<>();

  private Coordinator(Task<T> task, Settings settings, Findings resumed, Consumer<Findings> save) {
    this.task = task;
    this.settings = settings;
    this.save = save;
    this.ledger =
        new Ledger(task.operation(), settings.matchLimit(), task.family().count(), resumed);
    this.resumedAt = resumed.to();
  }

  static <T> Findings run(Task<T> task, Settings settings) {
    Settings.Saving saving = settings.saving();
    if (saving == null) {
      return new Coordinator<>(task, settings, Findings.NONE, findings -> {}).run(Long.MAX_VALUE);
    }
    CheckpointText text = new CheckpointText(task.family(), saving.label(), task.operation());
    try (CheckpointFile file = CheckpointFile.lock(saving.path(), text)) {
      Findings resumed = file.read();
      file.write(resumed); // so that a path that cannot be written fails now
      return new Coordinator<>(task, settings, resumed, file::write)
          .run(TimeUnit.NANOSECONDS.convert(saving.interval()));
    }
  }

  private Findings run(long saveNanos) {
    boolean interrupted = false;
    try {
      startWorkers();
      supervise(saveNanos);
    } catch (InterruptedException e) {
      interrupted = true;
      ledger.abort(new CancellationException("the search was interrupted"));
    } finally {
      interrupted |= endWorkers();
      try {
        save.accept(ledger.prefix());
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
    report(true);
    RuntimeException failure = ledger.failure();
    if (failure != null) {
      throw failure;
    }
    return ledger.prefix();
  }

  private void startWorkers() {
    for (int i = 1; i <= settings.threads(); i++) {
      Worker<T> worker = new Worker<>(task, ledger, settings.matchLimit());
      Thread thread = new Thread(worker, "treestreams-search-" + i);
      workers.put(thread, worker);
      thread.start();
    }
  }

  private void supervise(long saveNanos) throws InterruptedException {
    long savedAt = System.nanoTime();
    while (!ledger.awaitEnd(Math.min(TICK_NANOS, saveNanos))) {
      workers.values().forEach(worker -> worker.pause(/* onlyIfOverdue= */ true));
      if (System.nanoTime() - savedAt >= saveNanos) {
        savedAt = System.nanoTime();
        save.accept(ledger.prefix());
      }
      report(false);
    }
  }

  /** Waits for every worker, come what may. Tells whether this thread was interrupted meanwhile. */
  private boolean endWorkers() {
    ledger.close();
    workers.forEach(
        (thread, worker) -> {
          thread.interrupt();
          worker.pause(/* onlyIfOverdue= */ false);
        });
    boolean interrupted = Thread.interrupted();
    for (Thread thread : workers.keySet()) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    return interrupted;
  }

  private void report(boolean last) {
    BigInteger done = ledger.treesDone();
    double rate =
        done.subtract(resumedAt).doubleValue() * 1e9 / Math.max(1, System.nanoTime() - start);
    settings
        .listener()
        .onProgress(new Progress(done, task.family().count(), ledger.matches(), rate, last));
  }
}
