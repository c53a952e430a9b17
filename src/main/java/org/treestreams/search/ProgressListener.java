package org.treestreams.search;

import org.treestreams.internal.search.ProgressLine;

/** Receives the progress of a {@link Search}. An exception from the listener ends the search. */
@FunctionalInterface
public interface ProgressListener {
  /** Called on the thread that started the search. */
  void onProgress(Progress progress);

  /**
   * A listener that writes to the standard error: one updating line on a terminal, and otherwise a
   * plain line every 30 seconds and at the end.
   */
  static ProgressListener console() {
    ProgressLine line = new ProgressLine(System.err, ProgressLine.isTerminal(), System::nanoTime);
    return progress -> line.show(progress::toString, progress.isLast());
  }
}
