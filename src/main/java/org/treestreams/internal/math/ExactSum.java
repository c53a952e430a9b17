package org.treestreams.internal.math;

import java.math.BigDecimal;

/**
 * A sum of doubles with no rounding, and so the same in any order.
 *
 * @param high the sum, rounded
 * @param low what that rounding lost
 * @param spill a further part, which is 0 unless the terms differ by a factor of some 2^50
 */
public record ExactSum(double high, double low, BigDecimal spill) {
  public static final ExactSum ZERO = new ExactSum(0, 0, BigDecimal.ZERO);

  /**
   * This sum with one more term.
   *
   * @throws ArithmeticException if the term or the sum is not finite
   */
  public ExactSum plus(double term) {
    double sum = high + term;
    if (!Double.isFinite(sum)) {
      throw new ArithmeticException("a sum must stay finite, but gets the term " + term);
    }
    double error = lost(high, term, sum);
    double errors = low + error;
    double spilled = lost(low, error, errors);
    double newHigh = sum + errors;
    double newLow =
        lost(sum, errors, newHigh) + 0.0; // never -0.0, which equals would tell from 0.0
    return new ExactSum(newHigh, newLow, spilled == 0 ? spill : spill.add(new BigDecimal(spilled)));
  }

  public ExactSum plus(ExactSum other) {
    ExactSum sum = plus(other.high).plus(other.low);
    return other.spill.signum() == 0
        ? sum
        : new ExactSum(sum.high, sum.low, sum.spill.add(other.spill));
  }

  /** The double that is nearest to the sum. */
  public double rounded() {
    return spill.signum() == 0
        ? high
        : spill.add(new BigDecimal(high)).add(new BigDecimal(low)).doubleValue();
  }

  /** Knuth's two-sum: exactly what the rounded sum of a and b lacks. */
  public static double lost(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }
}
