package org.treestreams.internal.polynomial;

import java.util.Arrays;

/**
 * One coefficient of a {@link LinearForm} in all the lanes of some {@link Columns}: a number that
 * the lanes share, plus a sum of scaled columns. It is reused, by one thread.
 */
final class Summands {
  /** HotSpot vectorises a loop that adds this many scaled columns, but not one that adds six. */
  static final int PER_LOOP = 4;

  private final Columns.Column zeros;
  private double shared;
  private int count;
  private double[] scales = {};
  private Columns.Column[] columns = {};

  /** For columns that have at most so many lanes. */
  Summands(int capacity) {
    this.zeros = Columns.Column.of(new double[capacity]);
  }

  /** Becomes the coefficient of x^k. */
  void select(LinearForm form, Columns table, int k) {
    shared = 0;
    count = 0;
    for (int index = 0; index < table.factors(); index++) {
      Coefficients factor = form.factor(index);
      Columns.Column[] unknown = table.of(index);
      for (int j = Math.max(0, k - unknown.length + 1); j <= k && j < factor.length(); j++) {
        double scale = (double) factor.getLong(j);
        Columns.Column column = unknown[k - j];
        if (column.isUniform()) {
          shared += scale * column.exact()[0];
        } else if (scale != 0) {
          add(scale, column);
        }
      }
    }
    while (count == 0 || count % PER_LOOP != 0) {
      add(0, zeros);
    }
  }

  private void add(double scale, Columns.Column column) {
    if (count == scales.length) {
      scales = Arrays.copyOf(scales, 2 * count + PER_LOOP);
      columns = Arrays.copyOf(columns, scales.length);
    }
    scales[count] = scale;
    columns[count++] = column;
  }

  double shared() {
    return shared;
  }

  /** The number of scaled columns: a positive multiple of {@link #PER_LOOP}. */
  int count() {
    return count;
  }

  double scale(int summand) {
    return scales[summand];
  }

  Columns.Column column(int summand) {
    return columns[summand];
  }
}
