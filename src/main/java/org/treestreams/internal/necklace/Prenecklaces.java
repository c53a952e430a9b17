package org.treestreams.internal.necklace;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.treestreams.internal.math.Cycles;
import org.treestreams.internal.shape.Rotations;
import org.treestreams.internal.support.Checks;

/**
 * Sawada, "Generating rooted and free plane trees", figure 4: the prenecklaces of one length in
 * lexicographic order, of which one {@link Kind} is kept.
 */
public record Prenecklaces(Kind kind, int length, int alphabet) {
  /** Which prenecklaces are members, by the length p of their longest Lyndon prefix. */
  public enum Kind {
    NECKLACES,
    LYNDON_WORDS,
    PRENECKLACES
  }

  private static final int MAX_LENGTH = 1_000;

  public Prenecklaces {
    Checks.within("n", length, 0, MAX_LENGTH);
    Checks.atLeast("k", alphabet, 0);
  }

  public static Prenecklaces of(String kind, int length, int alphabet) {
    return new Prenecklaces(Kind.valueOf(kind), length, alphabet);
  }

  @Override
  public String toString() {
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return name + " of length " + length + " over " + alphabet + " symbols";
  }

  boolean keeps(int period) {
    return period > 0
        && switch (kind) {
          case NECKLACES -> length % period == 0;
          case LYNDON_WORDS -> period == length;
          case PRENECKLACES -> true;
        };
  }

  /** The first member, which must exist. */
  int[] first() {
    int[] least = new int[length];
    return keeps(1) ? least : after(least);
  }

  /** The last member, which must exist. */
  int[] last() {
    int[] greatest = new int[length];
    Arrays.fill(greatest, alphabet - 1);
    return keeps(1) ? greatest : before(greatest);
  }

  /**
   * The member after a prenecklace, which must exist, in a fresh array. The figure's recursion
   * returns to the last symbol that can grow, and from there first takes the branch that repeats.
   */
  int[] after(int[] prenecklace) {
    int[] word = prenecklace.clone();
    int period;
    do {
      period = length;
      while (word[period - 1] == alphabet - 1) {
        period--;
      }
      word[period - 1]++;
      for (int t = period; t < length; t++) {
        word[t] = word[t - period];
      }
    } while (!keeps(period));
    return word;
  }

  /**
   * The member before a prenecklace, which must exist, in a fresh array. This undoes {@link
   * #after}: the symbol that grew ends the period, and all that followed it could not grow.
   */
  int[] before(int[] prenecklace) {
    int[] word = prenecklace.clone();
    int period = Rotations.period(word);
    do {
      word[period - 1]--;
      Arrays.fill(word, period, length, alphabet - 1);
      period = Rotations.period(word);
    } while (!keeps(period));
    return word;
  }

  BigInteger count() {
    IntFunction<BigInteger> words = d -> BigInteger.valueOf(alphabet).pow(d);
    return length == 0
        ? BigInteger.ZERO
        : sum(n -> Cycles.all(n, words), n -> Cycles.aperiodic(n, words));
  }

  /**
   * The member from which {@code remaining}, itself included, remain. Each symbol is found by
   * bisection.
   */
  int[] withRemaining(BigInteger remaining) {
    int[] word = new int[length];
    for (int t = 0; t < length; t++) {
      int low = t == 0 ? 0 : word[t - Rotations.period(Arrays.copyOf(word, t))];
      for (int high = alphabet - 1; low < high; ) {
        word[t] = (low + high + 1) >>> 1;
        if (countFrom(Arrays.copyOf(word, t + 1)).compareTo(remaining) >= 0) {
          low = word[t];
        } else {
          high = word[t] - 1;
        }
      }
      word[t] = low;
    }
    return word;
  }

  /**
   * The number of members that are not below a prefix: its extension, and the cycles above that.
   */
  BigInteger countFrom(int[] prefix) {
    int[] word = Rotations.extended(prefix, length);
    BigInteger[] blocks = new BigInteger[length + 1];
    Arrays.setAll(blocks, i -> BigInteger.valueOf(i == 0 ? 0 : alphabet - 1 - word[i - 1]));
    Cycles cycles = new Cycles(blocks);
    BigInteger above = sum(cycles::all, cycles::aperiodic);
    return keeps(Rotations.period(prefix)) ? above.add(BigInteger.ONE) : above;
  }

  /** A prenecklace repeats one Lyndon word, which is no longer than itself. */
  private BigInteger sum(IntFunction<BigInteger> necklaces, IntFunction<BigInteger> lyndonWords) {
    return switch (kind) {
      case NECKLACES -> necklaces.apply(length);
      case LYNDON_WORDS -> lyndonWords.apply(length);
      case PRENECKLACES ->
          IntStream.rangeClosed(1, length)
              .mapToObj(lyndonWords)
              .reduce(BigInteger.ZERO, BigInteger::add);
    };
  }
}
