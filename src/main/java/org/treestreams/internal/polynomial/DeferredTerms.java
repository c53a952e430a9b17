package org.treestreams.internal.polynomial;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@link LinearForm} in one lane. While its {@link Loan} lasts it answers from the
 * {@link Lanes}, so that nothing is copied for a value that is tested and dropped. Later, and on
 * other threads, it computes itself from the form. So one that is kept holds a few polynomials, and
 * no table.
 */
public final class DeferredTerms implements Terms {
  /** The use of filled lanes by the thread that filled them, until they are filled again. */
  public static final class Loan implements AutoCloseable {
    private final LinearForm form;

    /** No other thread ever finds itself here, so these two need no synchronisation. */
    private transient @Nullable Thread borrower = Thread.currentThread();

    private transient @Nullable Lanes lanes;

    /** The lanes hold the values of the form. */
    public Loan(LinearForm form, Lanes lanes) {
      this.form = form;
      this.lanes = lanes;
    }

    @Override
    public void close() {
      borrower = null;
      lanes = null;
    }

    private @Nullable Lanes lanes() {
      return Thread.currentThread().equals(borrower) ? lanes : null;
    }

    private Coefficients coefficients(int lane, List<Coefficients> unknowns) {
      Lanes lent = lanes();
      return lent == null ? form.at(unknowns) : lent.coefficients(lane);
    }
  }

  private final Loan loan;
  private final int lane;
  private final List<Coefficients> unknowns;

  /** Null until it is needed. Two racing threads store equal ones. */
  private @Nullable Coefficients known;

  /** The unknowns are the row of this lane. */
  public DeferredTerms(Loan loan, int lane, List<Coefficients> unknowns) {
    this.loan = loan;
    this.lane = lane;
    this.unknowns = unknowns;
  }

  @Override
  public Coefficients coefficients() {
    Coefficients value = known;
    if (value == null) {
      value = loan.coefficients(lane, unknowns);
      known = value;
    }
    return value;
  }

  @Override
  public int length() {
    Lanes lanes = loan.lanes();
    return lanes == null ? coefficients().length() : lanes.length(lane);
  }

  @Override
  public long getLong(int k) {
    Lanes lanes = loan.lanes();
    return lanes == null ? coefficients().getLong(k) : lanes.getLong(lane, k);
  }

  @Override
  public boolean isLogConcave() {
    Lanes lanes = loan.lanes();
    return (lanes != null && lanes.isSurelyLogConcave(lane))
        || loan.coefficients(lane, unknowns).isLogConcave();
  }
}
