package org.treestreams.internal.search;

import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.Tolerance;

/**
 * How a search runs, as opposed to what it looks for.
 *
 * @param matchLimit empty if each operation keeps its default
 */
public record Settings(
    int threads,
    Consumer<Report> listener,
    @Nullable Saving saving,
    OptionalInt matchLimit,
    Tolerance tolerance) {
  /** Where, under which label and how often the checkpoint is written. */
  public record Saving(Path path, String label, Duration interval) {}

  public static Settings defaults() {
    return new Settings(
        Runtime.getRuntime().availableProcessors(),
        report -> {},
        null,
        OptionalInt.empty(),
        Tolerance.NONE);
  }

  public Settings withThreads(int value) {
    return new Settings(value, listener, saving, matchLimit, tolerance);
  }

  public Settings withListener(Consumer<Report> value) {
    return new Settings(threads, value, saving, matchLimit, tolerance);
  }

  public Settings withSaving(Saving value) {
    return new Settings(threads, listener, value, matchLimit, tolerance);
  }

  public Settings withMatchLimit(int value) {
    return new Settings(threads, listener, saving, OptionalInt.of(value), tolerance);
  }

  public Settings withTolerance(Tolerance value) {
    return new Settings(threads, listener, saving, matchLimit, value);
  }
}
