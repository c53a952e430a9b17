package org.treestreams.internal.bulk;

import java.util.function.Consumer;
import java.util.function.Function;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.Linearity;
import org.treestreams.internal.fold.ValueMaker;
import org.treestreams.internal.polynomial.Columns;
import org.treestreams.internal.polynomial.DeferredTerms;
import org.treestreams.internal.polynomial.Lanes;
import org.treestreams.internal.polynomial.LinearForm;
import org.treestreams.internal.polynomial.Terms;
import org.treestreams.internal.shape.LinkedTree;
import org.treestreams.internal.support.ClassCopies;

/**
 * The inner loop of a fold of polynomials: it computes all the values of a run at once, and then
 * hands them out. Each fold and consumer has {@linkplain ClassCopies a copy} of it.
 */
final class LaneLoop<S, V, T> implements RunConsumer<S> {
  /** To enter the loops over lanes costs about as much as this many plain grafts. */
  private static final int MIN_LANES = 4;

  private final Linearity<S, V> linearity;
  private final Function<Terms, V> value;
  private final ValueMaker<V, T> results;
  private final Consumer<? super T> action;

  /** For the runs that the lanes cannot take. */
  private final RunConsumer<S> plain;

  private final Lanes lanes = new Lanes(BulkOrder.BLOCK);

  LaneLoop(
      Linearity<S, V> linearity,
      Function<Terms, V> value,
      ValueMaker<V, T> results,
      Consumer<? super T> action,
      RunConsumer<S> plain) {
    this.linearity = linearity;
    this.value = value;
    this.results = results;
    this.action = action;
    this.plain = plain;
  }

  @Override
  public void accept(S restState, LinkedTree rest, Table<S> branches, int from, int to) {
    LinearForm form = to - from < MIN_LANES ? null : linearity.form().apply(restState);
    if (form == null || !branches.columns(linearity).areExactFor(form)) {
      plain.accept(restState, rest, branches, from, to);
      return;
    }
    Columns columns = branches.columns(linearity);
    lanes.fill(form, columns, from, to);
    try (DeferredTerms.Loan loan = new DeferredTerms.Loan(form, lanes)) {
      handOut(loan, columns, rest, branches, from, to);
    }
  }

  private void handOut(
      DeferredTerms.Loan loan,
      Columns columns,
      LinkedTree rest,
      Table<S> branches,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      V result = Folding.checkedValue(value.apply(new DeferredTerms(loan, i, columns.row(i))));
      action.accept(results.make(rest, branches.tree(i), result));
    }
  }
}
