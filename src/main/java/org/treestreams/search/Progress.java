package org.treestreams.search;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How far a {@link Search} has come. Immutable. */
public final class Progress {
  private static final long SECONDS_PER_DAY = 86_400;

  private final BigInteger done;
  private final BigInteger total;
  private final long matches;
  private final double rate;
  private final boolean last;
  private final int pass;
  private final @Nullable UncheckedIOException saveFailure;

  /** What the members are called. To find out may cost a look-up, so it waits for a line. */
  private final Supplier<String> noun;

  Progress(
      BigInteger done,
      BigInteger total,
      long matches,
      double rate,
      boolean last,
      Supplier<String> noun,
      int pass,
      @Nullable UncheckedIOException saveFailure) {
    this.noun = noun;
    this.done = done;
    this.total = total;
    this.matches = matches;
    this.rate = rate;
    this.last = last;
    this.pass = pass;
    this.saveFailure = saveFailure;
  }

  /** The same report, as that of a pass of a longer run. */
  Progress inPass(int number, @Nullable UncheckedIOException failure) {
    return new Progress(done, total, matches, rate, last, noun, number, failure);
  }

  /**
   * The number of the pass over the family, from 1. Only {@link Search#collisions} makes more than
   * one. The members done, the rate and the time left are those of this pass.
   */
  public int getPass() {
    return pass;
  }

  /**
   * Why the latest save of the checkpoint failed, or null if it did not. The search goes on, and
   * tries again; a kill meanwhile loses the work since the last good save.
   */
  public @Nullable UncheckedIOException getSaveFailure() {
    return saveFailure;
  }

  /** The members tested, with those of earlier runs from the same checkpoint. */
  public BigInteger getDone() {
    return done;
  }

  /** The members of the family. */
  public BigInteger getTotal() {
    return total;
  }

  /**
   * The matches among the members tested. In a histogram these are the keys so far, and for an
   * extreme its ties so far. A sum has none, and collisions have none in their first pass.
   */
  public long getMatches() {
    return matches;
  }

  /** Members a second, on average since this run began. */
  public double getRate() {
    return rate;
  }

  /**
   * The time that the other members take at that rate, or null if it is unknown or beyond a
   * Duration.
   */
  public @Nullable Duration getTimeLeft() {
    double seconds = done.equals(total) ? 0 : total.subtract(done).doubleValue() / rate;
    return seconds < 1e18 ? Duration.ofSeconds(Math.round(seconds)) : null;
  }

  /** Whether this is the last report of the run, however that ended. */
  public boolean isLast() {
    return last;
  }

  /** One line for people, such as {@code 50.0% of 1,000 trees, 3 matches, 25/s, 0:00:20 left}. */
  @Override
  public String toString() {
    return (pass == 1 ? "" : "pass " + pass + ": ")
        + figures()
        + (saveFailure == null ? "" : ", not saved");
  }

  private String figures() {
    long permille =
        total.signum() == 0
            ? 1000
            : done.multiply(BigInteger.valueOf(1000)).divide(total).longValue();
    String line =
        String.format(
            Locale.ROOT,
            "%.1f%% of %,d %s, %,d matches, %,.0f/s",
            permille / 10.0,
            total,
            noun.get(),
            matches,
            rate);
    Duration remaining = getTimeLeft();
    if (last || remaining == null) {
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
