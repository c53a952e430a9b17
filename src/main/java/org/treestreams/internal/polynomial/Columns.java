package org.treestreams.internal.polynomial;

import java.util.Arrays;
import java.util.List;

/**
 * A table of values for the unknowns of a {@link LinearForm}, with one array for each coefficient
 * of each unknown. A row of the table is a <i>lane</i> of those arrays. Immutable.
 */
public final class Columns {
  /**
   * A {@code double} holds every whole number up to 2^53. The bound is itself computed in doubles,
   * and one bit is far more than its rounding can lose.
   */
  private static final int EXACT_BITS = 52;

  private static final double EXACT_LIMIT = Math.scalb(1.0, EXACT_BITS);

  /** One coefficient of one unknown. Low ones are often the same in all trees of a size. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Column(double[] lanes, boolean isUniform) {
    static Column of(double[] lanes) {
      int lane = 1;
      while (lane < lanes.length && lanes[lane] == lanes[0]) {
        lane++;
      }
      return new Column(lanes, lane == lanes.length);
    }
  }

  private final List<List<Coefficients>> rows;

  /** By the index of the factor in a form, and then by the power of x. The constant has a 1. */
  private final Column[][] columns;

  /** For each index, no entry has a greater absolute value. Infinite if there are no columns. */
  private final double[] greatest;

  /** There must be a row, and all rows have one length. */
  public Columns(List<List<Coefficients>> rows) {
    this.rows = rows;
    this.columns = new Column[1 + rows.get(0).size()][];
    this.greatest = new double[columns.length];
    columns[0] = new Column[] {Column.of(new double[] {1})};
    greatest[0] = 1;
    for (int index = 1; index < columns.length; index++) {
      transpose(index);
    }
  }

  private void transpose(int index) {
    int length = 0;
    int bits = 0;
    for (List<Coefficients> row : rows) {
      length = Math.max(length, row.get(index - 1).length());
      bits = Math.max(bits, row.get(index - 1).bits());
    }
    boolean fits = bits <= EXACT_BITS;
    double[][] entries = new double[fits ? length : 0][rows.size()];
    for (int lane = 0; fits && lane < rows.size(); lane++) {
      Coefficients polynomial = rows.get(lane).get(index - 1);
      for (int k = 0; k < polynomial.length(); k++) {
        entries[k][lane] = (double) polynomial.getLong(k);
      }
    }
    columns[index] = Arrays.stream(entries).map(Column::of).toArray(Column[]::new);
    greatest[index] = fits ? Math.scalb(1.0, bits) : Double.POSITIVE_INFINITY;
  }

  public List<Coefficients> row(int lane) {
    return rows.get(lane);
  }

  /**
   * Whether doubles compute this form exactly in every lane. A coefficient of its value is a sum of
   * products, with at most one for each coefficient of each factor. No product and no partial sum
   * exceeds the sum of their absolute values, and that is what this bounds.
   */
  public boolean areExactFor(LinearForm form) {
    double bound = 0;
    for (int index = 0; index < columns.length; index++) {
      Coefficients factor = form.factor(index);
      if (factor.bits() > EXACT_BITS) {
        return false;
      }
      for (int k = 0; k < factor.length(); k++) {
        long coefficient = factor.getLong(k);
        bound += coefficient == 0 ? 0 : Math.abs((double) coefficient) * greatest[index];
      }
    }
    return bound <= EXACT_LIMIT;
  }

  /** The number of unknowns, and one for the constant. */
  int factors() {
    return columns.length;
  }

  /** What the factor of this index multiplies, by the power of x. */
  Column[] of(int index) {
    return columns[index];
  }
}
