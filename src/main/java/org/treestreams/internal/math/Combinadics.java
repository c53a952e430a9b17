package org.treestreams.internal.math;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The combinatorial number system: each number is {@code C(c(k), k) + ... + C(c(1), 1)} for exactly
 * one choice of digits {@code c(k) > ... > c(1) >= 0}. It numbers the subsets of k things.
 */
public final class Combinadics {
  /** A {@code double} holds this many bits of a number exactly. */
  private static final int DOUBLE_BITS = 52;

  /** Far more than the rounding of a logarithm of a million bits can lose. */
  private static final double MARGIN = 1e-6;

  private Combinadics() {}

  /** The k digits of a number, the greatest first. Each is the greatest that fits what is left. */
  public static List<BigInteger> digits(BigInteger number, int k) {
    List<BigInteger> digits = new ArrayList<>();
    BigInteger rest = number;
    BigInteger factorial = Binomials.factorial(k);
    for (int j = k; j > 0; j--) {
      BigInteger factors = BigInteger.valueOf(j);
      // C(c, j) j! is a product of j factors of at least c - j + 1, which bounds c from above.
      BigInteger digit = root(rest.multiply(factorial), j).add(factors).subtract(BigInteger.ONE);
      BigInteger term = Binomials.choose(digit, j);
      while (term.compareTo(rest) > 0) {
        term = term.multiply(digit.subtract(factors)).divide(digit);
        digit = digit.subtract(BigInteger.ONE);
      }
      digits.add(digit);
      rest = rest.subtract(term);
      factorial = factorial.divide(factors);
    }
    return digits;
  }

  /**
   * The members of the multiset of k numbers that has this rank, the greatest first. A multiset is
   * a set once its j-th least member is raised by j - 1.
   */
  public static List<BigInteger> multiset(BigInteger rank, int k) {
    if (k == 1 || rank.signum() == 0) {
      return Collections.nCopies(k, rank);
    }
    List<BigInteger> members = digits(rank, k);
    for (int index = 0; index < k; index++) {
      members.set(index, members.get(index).subtract(BigInteger.valueOf(k - 1L - index)));
    }
    return members;
  }

  /** The root of this degree, rounded down, by Newton's method from just above it. */
  private static BigInteger root(BigInteger number, int degree) {
    if (degree == 1 || number.signum() == 0) {
      return number;
    }
    BigInteger root = powerOfTwoAbove(log2(number) / degree + MARGIN);
    while (true) {
      BigInteger better =
          root.multiply(BigInteger.valueOf(degree - 1L))
              .add(number.divide(root.pow(degree - 1)))
              .divide(BigInteger.valueOf(degree));
      if (better.compareTo(root) >= 0) {
        return root;
      }
      root = better;
    }
  }

  private static double log2(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - DOUBLE_BITS);
    return dropped + Math.log(number.shiftRight(dropped).doubleValue()) / Math.log(2);
  }

  private static BigInteger powerOfTwoAbove(double exponent) {
    int shift = Math.max(0, (int) exponent - DOUBLE_BITS);
    return BigInteger.valueOf((long) Math.pow(2, exponent - shift) + 1).shiftLeft(shift);
  }
}
