package org.treestreams.internal.search;

import io.vavr.Lazy;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a search. On the calling thread, it starts the workers, reports, saves, and ends them.
 */
final class Coordinator<T, R> {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /**
   * A save that outlasts a tick is followed by a rest this many times as long, lest saves dominate.
   */
  private static final int REST_PER_SAVE = 9;

  /** A failed save is tried again this soon, however long the interval is. */
  private static final long MAX_RETRY_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Worker.Task<T, R> task;
  private final Settings settings;
  private final @Nullable CheckpointFile<R> file;
  private final WorkQueue<R> queue;
  private final BigInteger resumedAt;
  private final Supplier<String> noun;
  private final long start = System.nanoTime();
  private final Map<Thread, Worker<T, R>> workers = new LinkedHashMap<>();

  private Coordinator(
      Worker.Task<T, R> task,
      Settings settings,
      Findings<R> resumed,
      @Nullable CheckpointFile<R> file) {
    this.task = task;
    this.settings = settings;
    this.file = file;
    this.queue = new WorkQueue<>(task.question(), task.members().family().count(), resumed);
    this.resumedAt = resumed.to();
    this.noun = Lazy.of(task.members()::noun);
  }

  static <T, R> R run(Members<T> members, Question.Savable<T, R> question, Settings settings) {
    Settings.Saving saving = settings.saving();
    if (saving == null) {
      return runUnsaved(members, question, settings);
    }
    CheckpointText<T, R> text = new CheckpointText<>(members, question, saving.label());
    try (CheckpointFile<R> file = CheckpointFile.lock(saving.path(), text)) {
      Findings<R> resumed = file.read();
      file.saveFirst(resumed);
      Worker.Task<T, R> task = new Worker.Task<>(members, question, /* keepsSpots= */ true);
      return new Coordinator<>(task, settings, resumed, file)
          .run(TimeUnit.NANOSECONDS.convert(saving.interval()));
    }
  }

  /** Runs with no checkpoint, whatever the settings say. */
  static <T, R> R runUnsaved(Members<T> members, Question<T, R> question, Settings settings) {
    Worker.Task<T, R> task = new Worker.Task<>(members, question, /* keepsSpots= */ false);
    return new Coordinator<>(task, settings, question.nothing(), null).run(Long.MAX_VALUE);
  }

  static CancellationException interruption() {
    return new CancellationException("the search was interrupted");
  }

  private R run(long saveNanos) {
    boolean interrupted = false;
    try {
      startWorkers();
      supervise(saveNanos);
    } catch (InterruptedException e) {
      interrupted = true;
      queue.abort(interruption());
    } finally {
      interrupted |= endWorkers();
      try {
        if (file != null) {
          file.saveLast(queue.prefix());
        }
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
    report(true);
    RuntimeException failure = queue.failure();
    if (failure != null) {
      failure.fillInStackTrace(); // it was made on a worker, whose frames do not show the caller
      throw failure;
    }
    return queue.prefix().result();
  }

  private void startWorkers() {
    for (int i = 1; i <= settings.threads(); i++) {
      Worker<T, R> worker = new Worker<>(task, queue);
      Thread thread = new Thread(worker, "treestreams-search-" + i);
      workers.put(thread, worker);
      thread.start();
    }
  }

  private void supervise(long saveNanos) throws InterruptedException {
    long savedAt = System.nanoTime();
    long gap = saveNanos;
    while (!queue.awaitEnd(Math.min(TICK_NANOS, saveNanos))) {
      workers.values().forEach(worker -> worker.stopPass(/* onlyIfOverdue= */ true));
      if (file != null && System.nanoTime() - savedAt >= gap) {
        savedAt = System.nanoTime();
        gap = save(file, saveNanos);
      }
      report(false);
    }
  }

  /** Gives the time from the start of this save to that of the next. */
  private long save(CheckpointFile<R> checkpoint, long interval) {
    long begun = System.nanoTime();
    checkpoint.save(queue.prefix());
    long took = System.nanoTime() - begun;
    UncheckedIOException failure = checkpoint.failure();
    if (failure == null) {
      return took > TICK_NANOS ? Math.max(interval, (1 + REST_PER_SAVE) * took) : interval;
    }
    if (checkpoint.keepsFailing()) {
      queue.abortIfOpen(failure);
    }
    return took + Math.max(CheckpointFile.RETRY_NANOS, Math.min(interval, MAX_RETRY_NANOS));
  }

  /** Waits for every worker, come what may. Tells whether this thread was interrupted meanwhile. */
  private boolean endWorkers() {
    queue.close();
    workers.forEach(
        (thread, worker) -> {
          thread.interrupt();
          worker.stopPass(/* onlyIfOverdue= */ false);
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
    BigInteger done = queue.ranksDone();
    double rate =
        done.subtract(resumedAt).doubleValue() * 1e9 / Math.max(1, System.nanoTime() - start);
    settings
        .listener()
        .accept(
            new Report(
                done,
                task.members().family().count(),
                queue.matches(),
                rate,
                last,
                noun,
                1,
                file == null ? null : file.failure()));
  }
}
