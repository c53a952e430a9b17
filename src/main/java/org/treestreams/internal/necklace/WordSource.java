package org.treestreams.internal.necklace;

import io.vavr.Lazy;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.Rotations;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.Source;

/**
 * {@link Prenecklaces} as a {@link Source}. A word is its own continuation, so a batch is one word.
 */
public final class WordSource<W> implements Source<W> {
  /** A look-up takes about length^3 steps. */
  private static final int MAX_RANKED_LENGTH = 200;

  private final Prenecklaces words;
  private final Function<int[], W> toWord;
  private final Lazy<BigInteger> count;

  /** The function may keep the array of symbols, but not change it. */
  public WordSource(Prenecklaces words, Function<int[], W> toWord) {
    this.words = words;
    this.toWord = toWord;
    this.count = Lazy.of(words::count);
  }

  @Override
  public BigInteger count() {
    return count.get();
  }

  @Override
  public W get(BigInteger rank) {
    return toWord.apply(words.withRemaining(count().subtract(rank)));
  }

  @Override
  public Batch<W> walk(BigInteger skipped, boolean descending) {
    if (skipped.signum() == 0) {
      return new Single(descending ? words.last() : words.first(), descending);
    }
    BigInteger remaining = descending ? skipped.add(BigInteger.ONE) : count().subtract(skipped);
    return new Single(words.withRemaining(remaining), descending);
  }

  @Override
  public @Nullable String whyUnranked() {
    return words.length() <= MAX_RANKED_LENGTH
        ? null
        : "this needs ranks, for which n must be at most "
            + MAX_RANKED_LENGTH
            + ", but the family is the "
            + words;
  }

  @Override
  public boolean isDistinct() {
    return true;
  }

  public int alphabet() {
    return words.alphabet();
  }

  /** The symbols must lie in the alphabet. */
  public boolean contains(int[] word) {
    return word.length == words.length() && words.keeps(Rotations.period(word));
  }

  public BigInteger rankOf(int[] member) {
    String reason = whyUnranked();
    if (reason != null) {
      throw new IllegalArgumentException(reason);
    }
    return count().subtract(words.countFrom(member));
  }

  private final class Single implements Batch<W> {
    private final int[] symbols;
    private final boolean descending;

    Single(int[] symbols, boolean descending) {
      this.symbols = symbols;
      this.descending = descending;
    }

    @Override
    public int length() {
      return 1;
    }

    @Override
    public W get(int index) {
      return toWord.apply(symbols);
    }

    @Override
    public Batch<W> next() {
      return new Single(descending ? words.before(symbols) : words.after(symbols), descending);
    }
  }
}
