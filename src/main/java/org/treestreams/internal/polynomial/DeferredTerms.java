package org.treestreams.internal.polynomial;

import org.jspecify.annotations.Nullable;

/**
 * The value of a {@link LinearForm} for one row of unknowns, computed only if its coefficients are
 * read. It holds a few polynomials, and no table.
 */
public final class DeferredTerms implements Terms {
  /** Counts the values that were computed after all. A count lost to a race costs only speed. */
  public static final class Reads {
    private int count;

    /** The count since the last call. */
    public int getAndReset() {
      int reads = count;
      count = 0;
      return reads;
    }
  }

  private final LinearForm form;
  private final Coefficients[] row;
  private final boolean isSurelyLogConcave;
  private final Reads reads;

  /** Null until it is needed. Two racing threads store equal ones. */
  private @Nullable Coefficients known;

  /** The row must not be changed. */
  public DeferredTerms(
      LinearForm form, Coefficients[] row, boolean isSurelyLogConcave, Reads reads) {
    this.form = form;
    this.row = row;
    this.isSurelyLogConcave = isSurelyLogConcave;
    this.reads = reads;
  }

  @Override
  public Coefficients coefficients() {
    Coefficients value = known;
    if (value == null) {
      value = compute(form, row, reads);
      known = value;
    }
    return value;
  }

  @Override
  public boolean isLogConcave() {
    return isSurelyLogConcave || compute(form, row, reads).isLogConcave();
  }

  /** Static, since a rare call that took {@code this} would have every value allocated. */
  private static Coefficients compute(LinearForm form, Coefficients[] row, Reads reads) {
    reads.count++;
    return form.at(row);
  }
}
