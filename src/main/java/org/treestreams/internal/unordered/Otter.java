package org.treestreams.internal.unordered;

import java.math.BigInteger;
import java.util.Arrays;

/** The numbers of all rooted and all free trees, in n^2 steps. */
final class Otter {
  private Otter() {}

  static BigInteger rooted(int size) {
    return rootedUpTo(size)[size];
  }

  /**
   * Otter, "The number of trees": a free tree has one more kind of node than it has kinds of edge
   * with unlike ends, and such an edge joins two different rooted trees.
   */
  static BigInteger free(int size) {
    BigInteger[] rooted = rootedUpTo(size);
    BigInteger orderedPairs = size % 2 == 0 ? rooted[size / 2].negate() : BigInteger.ZERO;
    for (int i = 1; i < size; i++) {
      orderedPairs = orderedPairs.add(rooted[i].multiply(rooted[size - i]));
    }
    return rooted[size].subtract(orderedPairs.shiftRight(1));
  }

  /**
   * Solves {@code n r(n + 1) = sum over k of s(k) r(n + 1 - k)}, where s(k) sums d r(d) over d | k.
   */
  private static BigInteger[] rootedUpTo(int size) {
    BigInteger[] rooted = new BigInteger[size + 1];
    BigInteger[] divisorSums = new BigInteger[size + 1];
    Arrays.fill(divisorSums, BigInteger.ZERO);
    rooted[1] = BigInteger.ONE;
    for (int n = 1; n < size; n++) {
      BigInteger weight = rooted[n].multiply(BigInteger.valueOf(n));
      for (int multiple = n; multiple < size; multiple += n) {
        divisorSums[multiple] = divisorSums[multiple].add(weight);
      }
      BigInteger sum = BigInteger.ZERO;
      for (int k = 1; k <= n; k++) {
        sum = sum.add(divisorSums[k].multiply(rooted[n + 1 - k]));
      }
      rooted[n + 1] = sum.divide(BigInteger.valueOf(n));
    }
    return rooted;
  }
}
