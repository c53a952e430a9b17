package org.treestreams.internal.math;

import java.math.BigInteger;

/** Binomial coefficients. */
public final class Binomials {
  private Binomials() {}

  /** The number of ways to choose k of n things, which is zero unless {@code 0 <= k <= n}. */
  public static BigInteger choose(int n, int k) {
    return k < 0 || k > n ? BigInteger.ZERO : choose(BigInteger.valueOf(n), Math.min(k, n - k));
  }

  /** The number of multisets of {@code size} things, drawn from so many {@code kinds}. */
  public static BigInteger multisets(BigInteger kinds, int size) {
    return choose(kinds.add(BigInteger.valueOf(size - 1L)), size);
  }

  private static BigInteger choose(BigInteger n, int k) {
    BigInteger result = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      BigInteger factor = n.subtract(BigInteger.valueOf(i));
      result = result.multiply(factor).divide(BigInteger.valueOf(i + 1L));
    }
    return result;
  }
}
