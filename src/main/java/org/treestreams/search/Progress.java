package org.treestreams.search;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.search.Report;

/** How far a {@link Search} has come. Immutable. */
public final class Progress {
  private static final long SECONDS_PER_DAY = 86_400;

  private final Report report;

  Progress(Report report) {
    this.report = report;
  }

  /**
   * The number of the pass over the family, from 1. Only {@link Search#collisions} makes several
   * passes. The members done, the rate and the time left are those of this pass.
   */
  public int getPass() {
    return report.pass();
  }

  /**
   * Why the latest save of the checkpoint failed, or null if that save succeeded. The search goes
   * on, and tries again; a kill meanwhile loses the work since the last good save.
   */
  public @Nullable UncheckedIOException getSaveFailure() {
    return report.saveFailure();
  }

  /** The number of members tested, including earlier runs from the same checkpoint. */
  public BigInteger getDone() {
    return report.done();
  }

  /** The number of members of the family. */
  public BigInteger getTotal() {
    return report.total();
  }

  /**
   * The matches among the members tested. In a histogram these are the keys so far, and for an
   * extreme its ties so far. A sum has none, and collisions have none in their first pass.
   */
  public long getMatches() {
    return report.matches();
  }

  /** Members a second, on average since this run began. */
  public double getRate() {
    return report.rate();
  }

  /**
   * The time that the remaining members take at the {@linkplain #getRate rate} so far, or null if
   * that time is unknown or too long for a {@code Duration}.
   */
  public @Nullable Duration getTimeLeft() {
    double seconds =
        report.done().equals(report.total())
            ? 0
            : report.total().subtract(report.done()).doubleValue() / report.rate();
    return seconds < 1e18 ? Duration.ofSeconds(Math.round(seconds)) : null;
  }

  /** Whether this is the last report of the run, however the run ended. */
  public boolean isLast() {
    return report.isLast();
  }

  /** One line for people, such as {@code 50.0% of 1,000 trees, 3 matches, 25/s, 0:00:20 left}. */
  @Override
  public String toString() {
    return (report.pass() == 1 ? "" : "pass " + report.pass() + ": ")
        + figures()
        + (report.saveFailure() == null ? "" : ", not saved");
  }

  private String figures() {
    long permille =
        report.total().signum() == 0
            ? 1000
            : report.done().multiply(BigInteger.valueOf(1000)).divide(report.total()).longValue();
    String line =
        String.format(
            Locale.ROOT,
            "%.1f%% of %,d %s, %,d matches, %,.0f/s",
            permille / 10.0,
            report.total(),
            report.noun().get(),
            report.matches(),
            report.rate());
    Duration remaining = getTimeLeft();
    if (report.isLast() || remaining == null) {
      return line;
    }
    return remaining.toSeconds() >= 2 * SECONDS_PER_DAY
        ? String.format(Locale.ROOT, "%s, %,d days left", line, remaining.toDays())
        : String.format(
            Locale.ROOT,
            "%s, %d:%02d:%02d left",
            line,
            remaining.toHours(),
            remaining.toMinutesPart(),
            remaining.toSecondsPart());
  }
}
