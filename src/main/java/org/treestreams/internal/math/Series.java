package org.treestreams.internal.math;

import java.math.BigInteger;
import org.treestreams.internal.support.Checks;

/**
 * An immutable generating function in x and y with exact coefficients, known up to a total degree.
 *
 * <p>Powers of y are kept up to a fixed bound, which is 0 for a series in x alone. A result is
 * known as far as its operands determine it, so no work goes into terms that cannot matter.
 */
public final class Series {
  private final Moduli moduli;
  private final int maxY;
  private final int degree;

  /** {@code terms[p][j][i]} is the coefficient of x^i y^j, modulo prime p. */
  private final long[][][] terms;

  private Series(Moduli moduli, int maxY, int degree) {
    this.moduli = moduli;
    this.maxY = maxY;
    this.degree = degree;
    this.terms = new long[moduli.size()][][];
    for (int p = 0; p < terms.length; p++) {
      terms[p] = new long[Math.min(maxY, degree) + 1][];
      for (int j = 0; j < terms[p].length; j++) {
        terms[p][j] = new long[degree - j + 1];
      }
    }
  }

  /** The series 0, from which to compute others whose coefficients need at most {@code bits}. */
  public static Series zero(int degree, int maxY, int bits) {
    int rows = Math.min(maxY, degree / 2) + 1;
    Checks.within("the terms of a product", rows * (degree + 2 - rows), 1, Moduli.MAX_TERMS);
    return new Series(new Moduli(bits, degree, 1), maxY, degree);
  }

  /** The highest total degree whose terms are known. */
  public int degree() {
    return degree;
  }

  /** The series 0, of the same kind as this one. */
  public Series zero(int degree) {
    return new Series(moduli, maxY, degree);
  }

  /** The series 1, of the same kind as this one. */
  public Series one(int degree) {
    Series one = zero(degree);
    for (long[][] rows : one.terms) {
      rows[0][0] = 1;
    }
    return one;
  }

  public Series plus(Series other) {
    return add(other, false);
  }

  public Series minus(Series other) {
    return add(other, true);
  }

  private Series add(Series other, boolean negated) {
    Series sum = zero(Math.min(degree, other.degree));
    for (int p = 0; p < terms.length; p++) {
      long prime = moduli.prime(p);
      for (int j = 0; j < sum.terms[p].length; j++) {
        long[] row = sum.terms[p][j];
        long[] left = terms[p][j];
        long[] right = other.terms[p][j];
        for (int i = 0; i < row.length; i++) {
          long value = negated ? left[i] - right[i] : left[i] + right[i] - prime;
          row[i] = value + (prime & (value >> 63)); // adds the prime if the value is negative
        }
      }
    }
    return sum;
  }

  /** This series times x^a y^b, known to a degree that is higher by {@code a + b}. */
  public Series shifted(int a, int b) {
    Series result = zero(degree + a + b);
    for (int p = 0; p < terms.length; p++) {
      for (int j = b; j < result.terms[p].length && j - b < terms[p].length; j++) {
        System.arraycopy(terms[p][j - b], 0, result.terms[p][j], a, terms[p][j - b].length);
      }
    }
    return result;
  }

  /** This series with x^k for x and y^k for y. */
  public Series stretched(int k) {
    Series result = zero(degree);
    for (int p = 0; p < terms.length; p++) {
      for (int j = 0; j * k < terms[p].length; j++) {
        for (int i = 0; (i + j) * k <= degree; i++) {
          result.terms[p][j * k][i * k] = terms[p][j][i];
        }
      }
    }
    return result;
  }

  /** The product. Its cost follows the number of terms of this series that are not zero. */
  public Series times(Series other) {
    Series product = zero(Math.min(degree, other.degree));
    for (int p = 0; p < terms.length; p++) {
      long[][] sums = product.terms[p];
      for (int j = 0; j < sums.length; j++) {
        for (int i = 0; i < sums[j].length; i++) {
          accumulate(sums, terms[p][j][i], i, j, other.terms[p]);
          sums[j][i] %= moduli.prime(p); // later terms of this series do not reach it
        }
      }
    }
    return product;
  }

  /** This series divided by a {@code divisor} of all its coefficients, at most its degree. */
  public Series over(int divisor) {
    Series quotient = zero(degree);
    for (int p = 0; p < terms.length; p++) {
      for (int j = 0; j < terms[p].length; j++) {
        for (int i = 0; i < terms[p][j].length; i++) {
          quotient.terms[p][j][i] = moduli.divide(p, terms[p][j][i], divisor);
        }
      }
    }
    return quotient;
  }

  /**
   * The Euler transform M, which counts the multisets of what this series A counts. With D the
   * operator that multiplies each term by its degree, {@code DM = M * sum of (DA)(x^k, y^k)}, which
   * gives each term of M from the earlier ones.
   */
  public Series multisets() {
    Series result = one(degree);
    Series weights = zero(degree);
    for (int p = 0; p < terms.length; p++) {
      sumDivisors(terms[p], weights.terms[p], moduli.prime(p));
      long[][] sums = result.terms[p];
      for (int j = 0; j < sums.length; j++) {
        for (int i = 0; i < sums[j].length; i++) {
          if (i + j > 0 && sums[j][i] != 0) {
            sums[j][i] = moduli.divide(p, sums[j][i], i + j);
          }
          accumulate(sums, sums[j][i], i, j, weights.terms[p]);
        }
      }
    }
    return result;
  }

  private void sumDivisors(long[][] source, long[][] sums, long prime) {
    for (int j = 0; j < source.length; j++) {
      for (int i = j == 0 ? 1 : 0; i < source[j].length; i++) {
        long weight = source[j][i] * (i + j);
        for (int k = 1; weight != 0 && k * (i + j) <= degree && k * j < sums.length; k++) {
          sums[k * j][k * i] += weight;
        }
        sums[j][i] %= prime;
      }
    }
  }

  /** Adds {@code factor x^a y^b} times {@code source} to {@code sums}, and reduces nothing. */
  private static void accumulate(long[][] sums, long factor, int a, int b, long[][] source) {
    for (int j = b; factor != 0 && j < sums.length && a < sums[j].length; j++) {
      long[] to = sums[j];
      long[] from = source[j - b];
      for (int i = a; i < to.length; i++) {
        to[i] += factor * from[i - a];
      }
    }
  }

  /** The sum of the coefficients of this total degree whose power of y is at least {@code minY}. */
  public BigInteger coefficient(int totalDegree, int minY) {
    long[] remainders = new long[terms.length];
    for (int p = 0; p < terms.length; p++) {
      for (int j = minY; j <= Math.min(maxY, totalDegree); j++) {
        remainders[p] += terms[p][j][totalDegree - j];
      }
    }
    return moduli.combine(remainders);
  }
}
