package org.treestreams.search;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How a search runs, as opposed to what it looks for. */
record Settings(int threads, ProgressListener listener, @Nullable Saving saving, int matchLimit) {
  /** Where, under which label and how often the checkpoint is written. */
  record Saving(Path path, String label, Duration interval) {}

  static Settings defaults() {
    return new Settings(Runtime.getRuntime().availableProcessors(), progress -> {}, null, 100_000);
  }

  Settings withThreads(int value) {
    return new Settings(value, listener, saving, matchLimit);
  }

  Settings withListener(ProgressListener value) {
    return new Settings(threads, value, saving, matchLimit);
  }

  Settings withSaving(Saving value) {
    return new Settings(threads, listener, value, matchLimit);
  }

  Settings withMatchLimit(int value) {
    return new Settings(threads, listener, saving, value);
  }
}
