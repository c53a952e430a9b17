package org.treestreams.internal.polynomial;

/**
 * The coefficients of a {@link LinearForm} in many lanes, as {@code double}s that are whole
 * numbers. It is reused, by one thread. HotSpot turns each loop over lanes into vector
 * instructions.
 */
public final class ExactLanes {
  private final int capacity;
  private final Summands summands;

  /** By the power of x and the lane. The first {@link #length} are in use. */
  private double[][] values = {};

  private int length;

  /** For columns that have at most so many lanes. */
  public ExactLanes(int capacity) {
    this.capacity = capacity;
    this.summands = new Summands(capacity);
  }

  /** Computes the lanes {@code from..to-1}. The columns must be exact for the form. */
  public void fill(LinearForm form, Columns columns, int from, int to) {
    length = columns.lengthOf(form);
    if (length > values.length) {
      values = new double[length][capacity];
    }
    for (int k = 0; k < length; k++) {
      summands.select(form, columns, k);
      setSum(values[k], from, to);
      for (int first = Summands.PER_LOOP; first < summands.count(); first += Summands.PER_LOOP) {
        addToSum(values[k], first, from, to);
      }
    }
  }

  private void setSum(double[] sum, int from, int to) {
    double shared = summands.shared();
    double a0 = summands.scale(0);
    double a1 = summands.scale(1);
    double a2 = summands.scale(2);
    double a3 = summands.scale(3);
    double[] b0 = summands.column(0).exact();
    double[] b1 = summands.column(1).exact();
    double[] b2 = summands.column(2).exact();
    double[] b3 = summands.column(3).exact();
    for (int lane = from; lane < to; lane++) {
      sum[lane] = shared + (a0 * b0[lane] + a1 * b1[lane]) + (a2 * b2[lane] + a3 * b3[lane]);
    }
  }

  private void addToSum(double[] sum, int first, int from, int to) {
    double a0 = summands.scale(first);
    double a1 = summands.scale(first + 1);
    double a2 = summands.scale(first + 2);
    double a3 = summands.scale(first + 3);
    double[] b0 = summands.column(first).exact();
    double[] b1 = summands.column(first + 1).exact();
    double[] b2 = summands.column(first + 2).exact();
    double[] b3 = summands.column(first + 3).exact();
    for (int lane = from; lane < to; lane++) {
      sum[lane] += (a0 * b0[lane] + a1 * b1[lane]) + (a2 * b2[lane] + a3 * b3[lane]);
    }
  }

  /** The value in one lane, as a copy. */
  public Coefficients coefficients(int lane) {
    int terms = length;
    while (terms > 0 && values[terms - 1][lane] == 0) {
      terms--;
    }
    long[] copy = new long[terms];
    for (int k = 0; k < terms; k++) {
      copy[k] = (long) values[k][lane];
    }
    return Coefficients.of(copy);
  }
}
