package org.treestreams.search;

import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.Tolerance;

/**
 * How a search runs, as opposed to what it looks for.
 *
 * @param matchLimit empty if each operation keeps its default
 */
record Settings(
    int threads,
    ProgressListener listener,
    @Nullable Saving saving,
    OptionalInt matchLimit,
    Tolerance tolerance) {
  /** Where, under which label and how often the checkpoint is written. */
  record Saving(Path path, String label, Duration interval) {}

  static Settings defaults() {
    return new Settings(
        Runtime.getRuntime().availableProcessors(),
        progress -> {},
        null,
        OptionalInt.empty(),
        new Tolerance(0));
  }

  Settings withThreads(int value) {
    return new Settings(value, listener, saving, matchLimit, tolerance);
  }

  Settings withListener(ProgressListener value) {
    return new Settings(threads, value, saving, matchLimit, tolerance);
  }

  Settings withSaving(Saving value) {
    return new Settings(threads, listener, value, matchLimit, tolerance);
  }

  Settings withMatchLimit(int value) {
    return new Settings(threads, listener, saving, OptionalInt.of(value), tolerance);
  }

  Settings withTolerance(Tolerance value) {
    return new Settings(threads, listener, saving, matchLimit, value);
  }
}
