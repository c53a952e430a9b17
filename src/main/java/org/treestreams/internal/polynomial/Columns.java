package org.treestreams.internal.polynomial;

import java.util.Arrays;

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

  /**
   * One coefficient of one unknown, by lane.
   *
   * @param isUniform whether all lanes agree, as the low coefficients of trees of one size do
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Column(double[] exact, float[] rounded, boolean isUniform) {
    static Column of(double[] exact) {
      float[] rounded = new float[exact.length];
      boolean isUniform = true;
      for (int lane = 0; lane < exact.length; lane++) {
        rounded[lane] = (float) exact[lane];
        isUniform &= exact[lane] == exact[0];
      }
      return new Column(exact, rounded, isUniform);
    }
  }

  private final Coefficients[][] rows;

  /** By the index of the factor in a form, and then by the power of x. The constant has a 1. */
  private final Column[][] columns;

  /** For each index, no entry has a greater absolute value. Infinite if there are no columns. */
  private final double[] greatest;

  private final boolean hasNegativeEntry;

  /** Takes the arrays over. There must be a row, and all rows have one length. */
  public Columns(Coefficients[][] rows) {
    this.rows = rows;
    this.columns = new Column[1 + rows[0].length][];
    this.greatest = new double[columns.length];
    columns[0] = new Column[] {Column.of(new double[] {1})};
    greatest[0] = 1;
    for (int index = 1; index < columns.length; index++) {
      transpose(index);
    }
    this.hasNegativeEntry =
        Arrays.stream(rows).flatMap(Arrays::stream).anyMatch(Coefficients::hasNegativeTerm);
  }

  private void transpose(int index) {
    int length = 0;
    int bits = 0;
    for (Coefficients[] row : rows) {
      length = Math.max(length, row[index - 1].length());
      bits = Math.max(bits, row[index - 1].bits());
    }
    boolean fits = bits <= EXACT_BITS;
    double[][] entries = new double[fits ? length : 0][rows.length];
    for (int lane = 0; fits && lane < rows.length; lane++) {
      Coefficients polynomial = rows[lane][index - 1];
      for (int k = 0; k < polynomial.length(); k++) {
        entries[k][lane] = (double) polynomial.getLong(k);
      }
    }
    columns[index] = Arrays.stream(entries).map(Column::of).toArray(Column[]::new);
    greatest[index] = fits ? Math.scalb(1.0, bits) : Double.POSITIVE_INFINITY;
  }

  /** The array must not be changed. */
  public Coefficients[] row(int lane) {
    return rows[lane];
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

  /** Whether an entry, or a coefficient of the form, is negative. */
  boolean hasNegativeTerms(LinearForm form) {
    boolean isFound = hasNegativeEntry;
    for (int index = 0; index < columns.length; index++) {
      isFound |= form.factor(index).hasNegativeTerm();
    }
    return isFound;
  }

  /** No value of the form has more coefficients. */
  int lengthOf(LinearForm form) {
    int length = 0;
    for (int index = 0; index < columns.length; index++) {
      int terms = form.factor(index).length();
      length = Math.max(length, terms == 0 ? 0 : terms + columns[index].length - 1);
    }
    return length;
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
