package org.treestreams.search;

import java.io.Console;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Shows progress as one updating line, or as occasional lines that suit a log. */
final class ConsoleListener implements ProgressListener {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final PrintStream out;
  private final boolean terminal;
  private final LongSupplier clock;
  private long printedAt;
  private int width;

  ConsoleListener(PrintStream out, boolean terminal, LongSupplier clock) {
    this.out = out;
    this.terminal = terminal;
    this.clock = clock;
    this.printedAt = clock.getAsLong();
  }

  /** From JDK 22 on there may be a console that is no terminal, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  @Override
  public void onProgress(Progress progress) {
    if (terminal) {
      String line = progress.toString();
      String padding = " ".repeat(Math.max(0, width - line.length()));
      out.print("\r" + line + padding + (progress.isLast() ? System.lineSeparator() : ""));
      out.flush();
      width = line.length();
    } else if (progress.isLast() || clock.getAsLong() - printedAt >= QUIET_NANOS) {
      out.println(progress);
      printedAt = clock.getAsLong();
    }
  }
}
