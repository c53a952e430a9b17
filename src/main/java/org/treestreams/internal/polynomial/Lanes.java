package org.treestreams.internal.polynomial;

import java.util.Arrays;

/**
 * The values of one {@link LinearForm} in many lanes of some {@link Columns}, again by columns. It
 * can be filled any number of times, by one thread.
 *
 * <p>HotSpot turns the loops over lanes into vector instructions, as long as each has one index and
 * a short body.
 */
public final class Lanes {
  private static final int TERMS_PER_LOOP = 4;

  /** Each product of two doubles is off by at most 2^-53 of itself, and this outweighs three. */
  private static final double JUST_BELOW_ONE = 1 - 0x1p-50;

  private final int capacity;
  private final double[] zeros;

  /** By the power of x and the lane. The first {@link #length} are in use. */
  private double[][] values = {};

  private int length;
  private int from;
  private int to;

  /** The terms that wait for the next loop: each is a scale times a column. */
  private final double[] scales = new double[TERMS_PER_LOOP];

  private final double[][] scaled = new double[TERMS_PER_LOOP][];

  /** By lane, a number that is negative unless the value is surely log-concave. */
  private final double[] margins;

  private boolean hasMargins;

  /** For columns that have at most so many lanes. */
  public Lanes(int capacity) {
    this.capacity = capacity;
    this.zeros = new double[capacity];
    this.margins = new double[capacity];
  }

  /** Computes the lanes {@code from..to-1}. The columns must be exact for the form. */
  public void fill(LinearForm form, Columns columns, int from, int to) {
    this.from = from;
    this.to = to;
    hasMargins = false;
    length = 0;
    for (int index = 0; index < columns.factors(); index++) {
      int terms = form.factor(index).length();
      length = Math.max(length, terms == 0 ? 0 : terms + columns.of(index).length - 1);
    }
    if (length > values.length) {
      values = new double[length][capacity];
    }
    for (int k = 0; k < length; k++) {
      fillCoefficient(form, columns, k);
    }
  }

  private void fillCoefficient(LinearForm form, Columns columns, int k) {
    double[] soFar = zeros;
    int waiting = 0;
    for (int index = 0; index < columns.factors(); index++) {
      Coefficients factor = form.factor(index);
      double[][] unknown = columns.of(index);
      for (int j = Math.max(0, k - unknown.length + 1); j <= k && j < factor.length(); j++) {
        long scale = factor.getLong(j);
        if (scale != 0) {
          if (waiting == TERMS_PER_LOOP) {
            soFar = addTerms(soFar, values[k]);
            waiting = 0;
          }
          scales[waiting] = (double) scale;
          scaled[waiting++] = unknown[k - j];
        }
      }
    }
    for (; waiting < TERMS_PER_LOOP; waiting++) {
      scaled[waiting] = zeros;
    }
    addTerms(soFar, values[k]);
  }

  private double[] addTerms(double[] soFar, double[] sum) {
    double a0 = scales[0];
    double a1 = scales[1];
    double a2 = scales[2];
    double a3 = scales[3];
    double[] b0 = scaled[0];
    double[] b1 = scaled[1];
    double[] b2 = scaled[2];
    double[] b3 = scaled[3];
    for (int lane = from, end = to; lane < end; lane++) {
      sum[lane] = soFar[lane] + (a0 * b0[lane] + a1 * b1[lane]) + (a2 * b2[lane] + a3 * b3[lane]);
    }
    return sum;
  }

  /** The value in one lane, as a copy. */
  public Coefficients coefficients(int lane) {
    long[] terms = new long[length(lane)];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = (long) values[k][lane];
    }
    return Coefficients.of(terms);
  }

  int length(int lane) {
    int terms = length;
    while (terms > 0 && values[terms - 1][lane] == 0) {
      terms--;
    }
    return terms;
  }

  long getLong(int lane, int k) {
    return k < length ? (long) values[k][lane] : 0;
  }

  /** True only if the value is log-concave. It is false also where rounding leaves a doubt. */
  boolean isSurelyLogConcave(int lane) {
    if (!hasMargins) {
      fillMargins();
    }
    return margins[lane] >= 0;
  }

  /** The zeros above a lane's own degree do no harm: each gives a product of 0. */
  private void fillMargins() {
    Arrays.fill(margins, from, to, 0);
    for (int k = 1; k + 1 < length; k++) {
      lowerMargins(values[k - 1], values[k], values[k + 1]);
    }
    hasMargins = true;
  }

  private void lowerMargins(double[] before, double[] middle, double[] after) {
    double[] least = margins;
    for (int lane = from, end = to; lane < end; lane++) {
      double margin = middle[lane] * middle[lane] * JUST_BELOW_ONE - before[lane] * after[lane];
      least[lane] += margin - Math.abs(margin); // 0 unless the margin is negative
    }
  }
}
