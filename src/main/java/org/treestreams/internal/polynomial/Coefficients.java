package org.treestreams.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.support.Excerpts;

/**
 * An immutable polynomial with integer coefficients. It computes in {@code long}s whenever the
 * lengths of its operands rule out an overflow, and otherwise in {@link BigInteger}s.
 */
public final class Coefficients implements Terms {
  public static final Coefficients ZERO = of();
  public static final Coefficients ONE = of(1);
  public static final Coefficients X = of(0, 1);

  /** The most bits of a coefficient that is kept as a {@code long}: a sum of two still fits one. */
  private static final int MAX_SMALL_BITS = 62;

  private static final long[] NONE = {};

  /** From the constant term to the last that is not 0. Exactly one of the two arrays is in use. */
  private final long[] small;

  private final BigInteger @Nullable [] big;

  /** No coefficient has an absolute value of 2^bits or more. */
  private final int bits;

  private Coefficients(long[] small, BigInteger @Nullable [] big, int bits) {
    this.small = small;
    this.big = big;
    this.bits = bits;
  }

  /** Takes the array over. */
  public static Coefficients of(long... terms) {
    long magnitudes = 0;
    for (long term : terms) {
      magnitudes |= Math.abs(term);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(magnitudes);
    if (bits > MAX_SMALL_BITS) {
      return of(Arrays.stream(terms).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }
    int length = terms.length;
    while (length > 0 && terms[length - 1] == 0) {
      length--;
    }
    return new Coefficients(
        length == terms.length ? terms : Arrays.copyOf(terms, length), null, bits);
  }

  /** Takes the array over. */
  public static Coefficients of(BigInteger[] terms) {
    int bits = 0;
    int length = 0;
    for (int k = 0; k < terms.length; k++) {
      bits = Math.max(bits, terms[k].abs().bitLength());
      length = terms[k].signum() == 0 ? length : k + 1;
    }
    return bits > MAX_SMALL_BITS
        ? new Coefficients(NONE, Arrays.copyOf(terms, length), bits)
        : of(Arrays.stream(terms).mapToLong(BigInteger::longValue).toArray());
  }

  /** The polynomial x^k. */
  public static Coefficients power(int k) {
    long[] terms = new long[k + 1];
    terms[k] = 1;
    return of(terms);
  }

  @Override
  public Coefficients coefficients() {
    return this;
  }

  /** No coefficient has an absolute value of 2^bits or more. */
  int bits() {
    return bits;
  }

  boolean hasNegativeTerm() {
    long signs = 0;
    for (long term : small) {
      signs |= term;
    }
    return signs < 0 || (big != null && Arrays.stream(big).anyMatch(term -> term.signum() < 0));
  }

  /** One more than the degree: 0 for the polynomial 0. */
  public int length() {
    return big == null ? small.length : big.length;
  }

  /** The coefficient of x^k, for any k from 0. */
  public BigInteger get(int k) {
    if (k >= length()) {
      return BigInteger.ZERO;
    }
    return big == null ? BigInteger.valueOf(small[k]) : big[k];
  }

  /**
   * As {@link #get}.
   *
   * @throws ArithmeticException if it does not fit
   */
  public long getLong(int k) {
    if (big == null) {
      return k < small.length ? small[k] : 0;
    }
    BigInteger coefficient = get(k);
    if (coefficient.bitLength() >= Long.SIZE) {
      throw new ArithmeticException(
          "the coefficient of x^%s does not fit a long: it is %s; get(k) gives a BigInteger"
              .formatted(k, Excerpts.of(coefficient)));
    }
    return coefficient.longValue();
  }

  public Coefficients plus(Coefficients other) {
    return length() == 0 ? other : plusMultiple(1, other);
  }

  public Coefficients minus(Coefficients other) {
    return plusMultiple(-1, other);
  }

  private Coefficients plusMultiple(int sign, Coefficients other) {
    if (other.length() == 0) {
      return this;
    }
    if (big != null || other.big != null) {
      return bigSum(sign, other);
    }
    long[] sum = Arrays.copyOf(small, Math.max(small.length, other.small.length));
    for (int k = 0; k < other.small.length; k++) {
      sum[k] += sign * other.small[k];
    }
    return of(sum);
  }

  private Coefficients bigSum(int sign, Coefficients other) {
    BigInteger[] sum = new BigInteger[Math.max(length(), other.length())];
    Arrays.setAll(sum, k -> sign > 0 ? get(k).add(other.get(k)) : get(k).subtract(other.get(k)));
    return of(sum);
  }

  /** A coefficient of the product sums at most as many terms as the shorter factor has. */
  public Coefficients times(Coefficients other) {
    int terms = Math.min(length(), other.length());
    if (terms == 0) {
      return ZERO;
    }
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    int termBits = Integer.SIZE - Integer.numberOfLeadingZeros(terms);
    if (bits + other.bits + termBits >= Long.SIZE) {
      return bigProduct(other);
    }
    return of(small.length == terms ? product(small, other.small) : product(other.small, small));
  }

  private boolean isOne() {
    return small.length == 1 && small[0] == 1;
  }

  /**
   * The factors are short, so that to enter a loop costs more than its products. This takes four
   * terms of the shorter factor in each loop, and slides the other past them.
   */
  private static long[] product(long[] shorter, long[] longer) {
    long[] product = new long[shorter.length + longer.length - 1];
    for (int i = 0; i < shorter.length; i += 4) {
      long a0 = shorter[i];
      long a1 = termOrZero(shorter, i + 1);
      long a2 = termOrZero(shorter, i + 2);
      long a3 = termOrZero(shorter, i + 3);
      long dueIn1 = 0; // what is owed to the term one place ahead, and so on
      long dueIn2 = 0;
      long dueIn3 = 0;
      int end = Math.min(product.length, i + longer.length + 3);
      for (int k = i; k < end; k++) {
        long b = termOrZero(longer, k - i);
        product[k] += a0 * b + dueIn1;
        dueIn1 = a1 * b + dueIn2;
        dueIn2 = a2 * b + dueIn3;
        dueIn3 = a3 * b;
      }
    }
    return product;
  }

  private static long termOrZero(long[] terms, int k) {
    return k < terms.length ? terms[k] : 0;
  }

  private Coefficients bigProduct(Coefficients other) {
    BigInteger[] product = new BigInteger[length() + other.length() - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < length(); i++) {
      BigInteger factor = get(i);
      for (int j = 0; j < other.length(); j++) {
        product[i + j] = product[i + j].add(factor.multiply(other.get(j)));
      }
    }
    return of(product);
  }

  @Override
  public boolean isLogConcave() {
    boolean productsFit = 2 * bits < Long.SIZE;
    for (int k = 1; k + 1 < length(); k++) {
      boolean dips =
          productsFit
              ? small[k] * small[k] < small[k - 1] * small[k + 1]
              : get(k).pow(2).compareTo(get(k - 1).multiply(get(k + 1))) < 0;
      if (dips) {
        return false;
      }
    }
    return true;
  }

  /** Whether the coefficients never rise once they have fallen. */
  public boolean isUnimodal() {
    boolean hasFallen = false;
    for (int k = 1; k < length(); k++) {
      int step = big == null ? Long.compare(small[k], small[k - 1]) : big[k].compareTo(big[k - 1]);
      if (hasFallen && step > 0) {
        return false;
      }
      hasFallen |= step < 0;
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coefficients that
        && Arrays.equals(small, that.small)
        && Arrays.equals(big, that.big);
  }

  /**
   * The polynomials of trees are much alike, and the JDK's hash of an array often confuses them.
   */
  @Override
  public int hashCode() {
    long hash = Arrays.hashCode(big);
    for (long term : small) {
      hash = Hashes.mix(hash, term);
    }
    return Long.hashCode(hash);
  }
}
