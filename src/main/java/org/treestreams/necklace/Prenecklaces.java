package org.treestreams.necklace;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Cycles;
import org.treestreams.internal.shape.Rotations;

/**
 * Sawada, "Generating rooted and free plane trees", figure 4: the prenecklaces of one length in
 * lexicographic order, of which one {@link Kind} is kept.
 */
record Prenecklaces(Kind kind, int length, int alphabet) {
  /** Which prenecklaces are members, by the length p of their longest Lyndon prefix. */
  enum Kind {
    NECKLACES,
    LYNDON_WORDS,
    PRENECKLACES
  }

  boolean keeps(int period) {
    return period > 0
        && switch (kind) {
          case NECKLACES -> length % period == 0;
          case LYNDON_WORDS -> period == length;
          case PRENECKLACES -> true;
        };
  }

  /** The first member, or null if there is none. */
  int @Nullable [] first() {
    int[] zeros = new int[length];
    if (length == 0 || alphabet == 0) {
      return null;
    }
    return keeps(1) ? zeros : after(zeros);
  }

  /**
   * The member after a prenecklace, in a fresh array, or null after the last. The figure's
   * recursion returns to the last symbol that can grow, and from there first takes the branch that
   * repeats.
   */
  int @Nullable [] after(int[] prenecklace) {
    int[] word = prenecklace.clone();
    int period;
    do {
      period = length;
      while (period > 0 && word[period - 1] == alphabet - 1) {
        period--;
      }
      if (period == 0) {
        return null;
      }
      word[period - 1]++;
      for (int t = period; t < length; t++) {
        word[t] = word[t - period];
      }
    } while (!keeps(period));
    return word;
  }

  BigInteger count() {
    IntFunction<BigInteger> words = d -> BigInteger.valueOf(alphabet).pow(d);
    return length == 0
        ? BigInteger.ZERO
        : sum(n -> Cycles.all(n, words), n -> Cycles.aperiodic(n, words));
  }

  /** The member from which so many, itself included, remain. Each symbol is found by bisection. */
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
  private BigInteger countFrom(int[] prefix) {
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
