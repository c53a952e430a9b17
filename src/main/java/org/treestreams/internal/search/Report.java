package org.treestreams.internal.search;

import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The figures behind the public {@code Progress}, which explains them.
 *
 * @param noun what the members are called. To find out may cost a look-up, so it waits for a line.
 */
public record Report(
    BigInteger done,
    BigInteger total,
    long matches,
    double rate,
    boolean isLast,
    Supplier<String> noun,
    int pass,
    @Nullable UncheckedIOException saveFailure) {
  /** The same report, as that of a pass of a longer run. */
  Report inPass(int number, @Nullable UncheckedIOException failure) {
    return new Report(done, total, matches, rate, isLast, noun, number, failure);
  }
}
