package org.treestreams;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.polynomial.Coefficients;
import org.treestreams.internal.polynomial.LinearForm;
import org.treestreams.internal.polynomial.Terms;
import org.treestreams.internal.support.Checks;

/**
 * A polynomial in x with integer coefficients. Immutable, exact at any size, and equal by content.
 * It computes in {@code long}s until they could overflow.
 */
public final class Polynomial implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final Terms terms;

  Polynomial(Terms terms) {
    this.terms = terms;
  }

  /** The polynomial with these coefficients, from the constant term on. The array is not kept. */
  public static Polynomial of(long... coefficients) {
    return new Polynomial(Coefficients.of(coefficients.clone()));
  }

  /** The polynomial with these coefficients, from the constant term on. */
  public static Polynomial of(List<BigInteger> coefficients) {
    return new Polynomial(
        Coefficients.of(
            Checks.<BigInteger>copyWithoutNull("coefficients", coefficients)
                .toArray(new BigInteger[0])));
  }

  /** The highest power whose coefficient is not 0; -1 for the polynomial 0. */
  public int getDegree() {
    return terms.coefficients().length() - 1;
  }

  /**
   * The coefficient of x^k, which is 0 above the degree.
   *
   * @throws IllegalArgumentException if k is negative
   */
  public BigInteger get(int k) {
    return terms.coefficients().get(Checks.atLeast("k", k, 0));
  }

  /**
   * As {@link #get}, with no {@code BigInteger}.
   *
   * @throws ArithmeticException if the coefficient does not fit a {@code long}
   */
  public long getLong(int k) {
    return terms.coefficients().getLong(Checks.atLeast("k", k, 0));
  }

  /** The sum. */
  public Polynomial plus(Polynomial other) {
    return new Polynomial(LinearForm.sum(terms, other.terms));
  }

  /** The difference. */
  public Polynomial minus(Polynomial other) {
    return new Polynomial(LinearForm.difference(terms, other.terms));
  }

  /** The product. */
  public Polynomial times(Polynomial other) {
    return new Polynomial(LinearForm.product(terms, other.terms));
  }

  /** As {@link #evaluate(BigInteger)}. */
  public BigInteger evaluate(long x) {
    return evaluate(BigInteger.valueOf(x));
  }

  /** The value at x. */
  public BigInteger evaluate(BigInteger x) {
    BigInteger value = BigInteger.ZERO;
    for (int k = getDegree(); k >= 0; k--) {
      value = value.multiply(x).add(get(k));
    }
    return value;
  }

  /**
   * Whether {@code a(k)^2 >= a(k-1) a(k+1)} for every k between 0 and the degree. A zero is a
   * coefficient like any other: 1 + x^2 fails, but 1 + x^3 passes, as no two of its terms lie two
   * apart. To rule out such gaps, ask {@link #isUnimodal} too.
   */
  public boolean isLogConcave() {
    return terms.isLogConcave();
  }

  /**
   * Whether the coefficients, from the constant term to the degree, never rise once they have
   * fallen. Signs count, and a zero is a coefficient like any other: x^2 passes, and 1 + x^2 fails.
   */
  public boolean isUnimodal() {
    return terms.coefficients().isUnimodal();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && terms.coefficients().equals(that.terms.coefficients());
  }

  @Override
  public int hashCode() {
    return terms.coefficients().hashCode();
  }

  /** The terms from the constant term on, such as {@code 1 - 3x^2 + x^4}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k <= getDegree(); k++) {
      BigInteger coefficient = get(k);
      if (coefficient.signum() != 0) {
        String sign = coefficient.signum() < 0 ? "-" : "+";
        text.append(text.isEmpty() ? sign.replace("+", "") : " " + sign + " ")
            .append(term(coefficient.abs(), k));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String term(BigInteger factor, int k) {
    if (k == 0) {
      return factor.toString();
    }
    return (factor.equals(BigInteger.ONE) ? "" : factor.toString()) + (k == 1 ? "x" : "x^" + k);
  }

  Terms terms() {
    return terms;
  }

  @Serial
  private Object writeReplace() {
    return new SerialForms.Terms(
        IntStream.rangeClosed(0, getDegree()).mapToObj(this::get).toArray(BigInteger[]::new));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
