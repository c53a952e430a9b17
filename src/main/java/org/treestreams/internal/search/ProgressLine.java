package org.treestreams.internal.search;

import java.io.Console;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Shows progress as one updating line, or as occasional lines that suit a log. */
public final class ProgressLine {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final PrintStream out;
  private final boolean terminal;
  private final LongSupplier clock;
  private long printedAt;
  private int width;

  public ProgressLine(PrintStream out, boolean terminal, LongSupplier clock) {
    this.out = out;
    this.terminal = terminal;
    this.clock = clock;
    this.printedAt = clock.getAsLong();
  }

  /** From JDK 22 on there may be a console that is no terminal, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  public static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** The line is made only if it is shown. */
  public void show(Supplier<String> progress, boolean isLast) {
    if (terminal) {
      String line = progress.get();
      String padding = " ".repeat(Math.max(0, width - line.length()));
      out.print("\r" + line + padding + (isLast ? System.lineSeparator() : ""));
      out.flush();
      width = line.length();
    } else if (isLast || clock.getAsLong() - printedAt >= QUIET_NANOS) {
      out.println(progress.get());
      printedAt = clock.getAsLong();
    }
  }
}
