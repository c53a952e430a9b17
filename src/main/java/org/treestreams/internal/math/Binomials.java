package org.treestreams.internal.math;

import java.math.BigInteger;

/** Binomial coefficients. */
public final class Binomials {
  private Binomials() {}

  /** The number of ways to choose k of n things, which is zero unless {@code 0 <= k <= n}. */
  public static BigInteger choose(int n, int k) {
    return k < 0 || k > n ? BigInteger.ZERO : choose(BigInteger.valueOf(n), Math.min(k, n - k));
  }

  /**
   * The number of multisets of {@code size} things, drawn from the given number of {@code kinds}.
   */
  public static BigInteger multisets(BigInteger kinds, int size) {
    return size == 1 ? kinds : choose(kinds.add(BigInteger.valueOf(size - 1L)), size);
  }

  /** The number of ways to choose k of n things, for k of at least 0; n may be -1 if k is 0. */
  public static BigInteger choose(BigInteger n, int k) {
    return falling(n, k).divide(factorial(k));
  }

  static BigInteger factorial(int k) {
    return falling(BigInteger.valueOf(k), k);
  }

  /**
   * The product of this many factors from n downwards, by halves so that the factors stay alike.
   */
  private static BigInteger falling(BigInteger n, int factors) {
    if (factors <= 1) {
      return factors == 0 ? BigInteger.ONE : n;
    }
    int half = factors / 2;
    return falling(n, half).multiply(falling(n.subtract(BigInteger.valueOf(half)), factors - half));
  }
}
