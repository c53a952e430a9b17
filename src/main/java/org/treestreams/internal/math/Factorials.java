package org.treestreams.internal.math;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Products of factorials, quickly enough for that of a million. */
public final class Factorials {
  private Factorials() {}

  /**
   * The product of {@code k^exponents[k]} over all k from 2. It is rewritten over the primes, so
   * that most of the work is the few squarings of a binary exponentiation. The array is used up.
   */
  public static BigInteger product(int[] exponents) {
    for (int k = exponents.length - 1; k > 3; k--) {
      int factor = exponents[k] == 0 ? k : leastFactor(k);
      if (factor < k) {
        exponents[factor] += exponents[k];
        exponents[k / factor] += exponents[k];
        exponents[k] = 0;
      }
    }
    BigInteger odd = BigInteger.ONE;
    for (int bit = Integer.highestOneBit(Arrays.stream(exponents).max().orElse(0));
        bit > 0;
        bit >>= 1) {
      int mask = bit;
      int[] primes =
          IntStream.range(3, exponents.length).filter(p -> (exponents[p] & mask) != 0).toArray();
      odd = odd.multiply(odd).multiply(product(primes, 0, primes.length));
    }
    return exponents.length > 2 ? odd.shiftLeft(exponents[2]) : odd;
  }

  private static int leastFactor(int number) {
    for (int factor = 2; factor <= number / factor; factor++) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }

  private static BigInteger product(int[] factors, int from, int to) {
    if (to - from <= 1) {
      return BigInteger.valueOf(from == to ? 1 : factors[from]);
    }
    int middle = (from + to) >>> 1;
    return product(factors, from, middle).multiply(product(factors, middle, to));
  }
}
