package org.treestreams.internal.polynomial;

import java.io.Serial;
import java.util.Arrays;
import java.util.function.BinaryOperator;

/**
 * The polynomial {@code c + f(0) u(0) + f(1) u(1) + ...}, in which the constant c and the factors f
 * are known polynomials and the u are unknown ones.
 *
 * <p>A form can be added, subtracted and multiplied by a known polynomial; any other use throws. So
 * a pure function that returns a form when it is given unknowns cannot have looked at them, and
 * that form is proven to be its result for all arguments.
 */
public final class LinearForm implements Terms {
  /** A form was used in a way that does not give a form. The message says how. */
  public static final class NotLinearException extends IllegalArgumentException {
    @Serial private static final long serialVersionUID = 1L;

    private NotLinearException(String how) {
      super("graft is not linear in the child: " + how + "; Invariant.of takes any graft");
    }
  }

  /** The constant, and then the factors of the unknowns. Those past the end are 0. */
  private final Coefficients[] factors;

  private LinearForm(Coefficients... factors) {
    this.factors = factors;
  }

  /** The unknown u(index). */
  public static LinearForm unknown(int index) {
    Coefficients[] factors = new Coefficients[index + 2];
    Arrays.fill(factors, Coefficients.ZERO);
    factors[index + 1] = Coefficients.ONE;
    return new LinearForm(factors);
  }

  /** A known polynomial is a form with no unknown. */
  public static LinearForm of(Terms terms) {
    return terms instanceof LinearForm form ? form : new LinearForm(terms.coefficients());
  }

  public static Terms sum(Terms a, Terms b) {
    return areKnown(a, b)
        ? a.coefficients().plus(b.coefficients())
        : of(a).combined(of(b), Coefficients::plus);
  }

  public static Terms difference(Terms a, Terms b) {
    return areKnown(a, b)
        ? a.coefficients().minus(b.coefficients())
        : of(a).combined(of(b), Coefficients::minus);
  }

  public static Terms product(Terms a, Terms b) {
    if (a instanceof LinearForm form) {
      if (b instanceof LinearForm) {
        throw new NotLinearException("a product has two factors that come from the child");
      }
      return form.scaled(b.coefficients());
    }
    return b instanceof LinearForm form
        ? form.scaled(a.coefficients())
        : a.coefficients().times(b.coefficients());
  }

  /** The polynomial that this is when the unknowns have these values. */
  public Coefficients at(Coefficients[] unknowns) {
    Coefficients value = factors[0];
    for (int i = 1; i < factors.length; i++) {
      value = value.plus(factors[i].times(unknowns[i - 1]));
    }
    return value;
  }

  @Override
  public Coefficients coefficients() {
    throw new NotLinearException(
        "it reads a polynomial that comes from the child, where only plus, minus and times are"
            + " allowed");
  }

  /** The constant if the index is 0, and otherwise the factor of u(index - 1). */
  Coefficients factor(int index) {
    return index < factors.length ? factors[index] : Coefficients.ZERO;
  }

  private static boolean areKnown(Terms a, Terms b) {
    return !(a instanceof LinearForm || b instanceof LinearForm);
  }

  private LinearForm combined(LinearForm other, BinaryOperator<Coefficients> operation) {
    Coefficients[] result = new Coefficients[Math.max(factors.length, other.factors.length)];
    for (int i = 0; i < result.length; i++) {
      result[i] = operation.apply(factor(i), other.factor(i));
    }
    return new LinearForm(result);
  }

  private LinearForm scaled(Coefficients by) {
    Coefficients[] result = new Coefficients[factors.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = factors[i].times(by);
    }
    return new LinearForm(result);
  }
}
