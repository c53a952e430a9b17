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

  /** The terms of one coefficient: each is a scale times a column. */
  private double[] scales = {};

  private double[][] scaled = {};

  /** By lane, a number that is negative unless the value is surely log-concave. */
  private final double[] margins;

  /** Once a value has been tested, each filling is expected to be, and computes the margins. */
  private boolean wantsMargins;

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
    length = 0;
    int maxTerms = TERMS_PER_LOOP;
    for (int index = 0; index < columns.factors(); index++) {
      int terms = form.factor(index).length();
      length = Math.max(length, terms == 0 ? 0 : terms + columns.of(index).length - 1);
      maxTerms += terms;
    }
    if (maxTerms > scales.length) {
      scales = new double[maxTerms];
      scaled = new double[maxTerms][];
    }
    if (length > values.length) {
      values = new double[length][capacity];
    }
    for (int k = 0; k < length; k++) {
      fillCoefficient(form, columns, k);
    }
    if (wantsMargins) {
      fillMargins();
    }
  }

  /** The coefficient of x^k is a number that all lanes share, plus a sum of scaled columns. */
  private void fillCoefficient(LinearForm form, Columns columns, int k) {
    double shared = 0;
    int terms = 0;
    for (int index = 0; index < columns.factors(); index++) {
      Coefficients factor = form.factor(index);
      Columns.Column[] unknown = columns.of(index);
      for (int j = Math.max(0, k - unknown.length + 1); j <= k && j < factor.length(); j++) {
        double scale = (double) factor.getLong(j);
        Columns.Column column = unknown[k - j];
        if (column.isUniform()) {
          shared += scale * column.lanes()[0];
        } else if (scale != 0) {
          scales[terms] = scale;
          scaled[terms++] = column.lanes();
        }
      }
    }
    Arrays.fill(scaled, terms, terms + TERMS_PER_LOOP, zeros);
    setTerms(values[k], shared);
    for (int term = TERMS_PER_LOOP; term < terms; term += TERMS_PER_LOOP) {
      addTerms(values[k], term);
    }
  }

  private void setTerms(double[] sum, double shared) {
    double a0 = scales[0];
    double a1 = scales[1];
    double a2 = scales[2];
    double a3 = scales[3];
    double[] b0 = scaled[0];
    double[] b1 = scaled[1];
    double[] b2 = scaled[2];
    double[] b3 = scaled[3];
    for (int lane = from, end = to; lane < end; lane++) {
      sum[lane] = shared + (a0 * b0[lane] + a1 * b1[lane]) + (a2 * b2[lane] + a3 * b3[lane]);
    }
  }

  private void addTerms(double[] sum, int first) {
    double a0 = scales[first];
    double a1 = scales[first + 1];
    double a2 = scales[first + 2];
    double a3 = scales[first + 3];
    double[] b0 = scaled[first];
    double[] b1 = scaled[first + 1];
    double[] b2 = scaled[first + 2];
    double[] b3 = scaled[first + 3];
    for (int lane = from, end = to; lane < end; lane++) {
      sum[lane] += (a0 * b0[lane] + a1 * b1[lane]) + (a2 * b2[lane] + a3 * b3[lane]);
    }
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
      wantsMargins = true;
      return false;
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
