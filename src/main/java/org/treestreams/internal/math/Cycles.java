package org.treestreams.internal.math;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Counts cyclic arrangements of blocks up to rotation.
 *
 * <p>The words that stay above a prenecklace under every rotation fall into blocks, each of which
 * repeats the prenecklace for a while and then exceeds it. That makes this the way to rank
 * necklaces, and with them plane trees.
 */
public final class Cycles {
  /** {@code words[d]} counts the cycles of length d with a marked position: [x^d] xQ'/(1 - Q). */
  private final BigInteger[] words;

  /** The cycles made of blocks, of which {@code blocks[i]} have length i, for i from 1. */
  public Cycles(BigInteger[] blocks) {
    words = new BigInteger[blocks.length];
    for (int d = 1; d < blocks.length; d++) {
      BigInteger sum = blocks[d].multiply(BigInteger.valueOf(d));
      for (int i = 1; i < d; i++) {
        sum = sum.add(blocks[i].multiply(words[d - i]));
      }
      words[d] = sum;
    }
  }

  /** The number of these cycles of a length. */
  public BigInteger all(int length) {
    return all(length, d -> words[d]);
  }

  /** The number of these cycles of a length that no rotation fixes. */
  public BigInteger aperiodic(int length) {
    return aperiodic(length, d -> words[d]);
  }

  /** Burnside's lemma, given the number of words of each length that divides this one. */
  public static BigInteger all(int length, IntFunction<BigInteger> words) {
    return average(length, Cycles::totient, words);
  }

  /** Moebius inversion, given the number of words of each length that divides this one. */
  public static BigInteger aperiodic(int length, IntFunction<BigInteger> words) {
    return average(length, Cycles::moebius, words);
  }

  private static BigInteger average(
      int length, IntUnaryOperator weight, IntFunction<BigInteger> words) {
    BigInteger sum = BigInteger.ZERO;
    for (int d = 1; d <= length; d++) {
      if (length % d == 0) {
        sum = sum.add(words.apply(d).multiply(BigInteger.valueOf(weight.applyAsInt(length / d))));
      }
    }
    return sum.divide(BigInteger.valueOf(length));
  }

  private static int totient(int n) {
    int totient = 0;
    for (int d = 1; d <= n; d++) {
      totient += n % d == 0 ? d * moebius(n / d) : 0;
    }
    return totient;
  }

  private static int moebius(int n) {
    int sign = 1;
    for (int prime = 2, rest = n; rest > 1; prime++) {
      if (rest % (prime * prime) == 0) {
        return 0;
      }
      if (rest % prime == 0) {
        rest /= prime;
        sign = -sign;
      }
    }
    return sign;
  }
}
