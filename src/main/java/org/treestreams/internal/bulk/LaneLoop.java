package org.treestreams.internal.bulk;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.Linearity;
import org.treestreams.internal.fold.ValueMaker;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.jit.FilteringConsumer;
import org.treestreams.internal.polynomial.Columns;
import org.treestreams.internal.polynomial.ConcavityLanes;
import org.treestreams.internal.polynomial.DeferredTerms;
import org.treestreams.internal.polynomial.ExactLanes;
import org.treestreams.internal.polynomial.LinearForm;
import org.treestreams.internal.polynomial.Terms;
import org.treestreams.internal.shape.LinkedTree;

/**
 * The inner loop of a fold of polynomials, which works on all the values of a run at once. At first
 * it only tests them for log-concavity, and defers their coefficients. Once the consumer is seen to
 * read many coefficients, it computes them all. Each fold and consumer has {@linkplain ClassCopies
 * a copy} of the loop.
 */
final class LaneLoop<S, V, T> implements RunConsumer<S> {
  /** To find the form and enter the loops over lanes costs about as much as this many grafts. */
  private static final int MIN_LANES = 8;

  /** To compute one deferred value costs about as much as this many in the lanes. */
  private static final int COST_OF_READ = 4;

  /** Fewer values than this say little about what the consumer reads. */
  private static final int MIN_SAMPLE = 256;

  private final Linearity<S, V> linearity;
  private final Function<Terms, V> value;
  private final ValueMaker<V, T> results;
  private final Consumer<? super T> action;

  /** The action again, if it begins with a filter. */
  private final @Nullable FilteringConsumer<? super T> filter;

  /** For the runs that the lanes cannot take. */
  private final RunConsumer<S> plain;

  private final ConcavityLanes concavity = new ConcavityLanes(BulkOrder.BLOCK);
  private final ExactLanes exact = new ExactLanes(BulkOrder.BLOCK);
  private final DeferredTerms.Reads reads = new DeferredTerms.Reads();

  /** How many values were deferred since the reads were last counted. */
  private int sample;

  private boolean readsMany;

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
    this.filter = action instanceof FilteringConsumer<? super T> first ? first : null;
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
    if (readsMany) {
      exact.fill(form, columns, from, to);
      acceptExact(rest, branches, from, to);
      return;
    }
    concavity.fill(form, columns, from, to);
    acceptDeferred(form, columns, rest, branches, from, to);
    sample += to - from;
    if (sample >= MIN_SAMPLE) {
      readsMany = reads.getAndReset() > sample / COST_OF_READ;
      sample = 0;
    }
  }

  private void acceptExact(LinkedTree rest, Table<S> branches, int from, int to) {
    for (int lane = from; lane < to; lane++) {
      action.accept(member(rest, branches.tree(lane), exact.coefficients(lane)));
    }
  }

  /**
   * A member that passes a filter is made again, so that the JIT compiler need not allocate the
   * others. That saves a quarter of the time in a search for rare counterexamples.
   */
  private void acceptDeferred(
      LinearForm form, Columns columns, LinkedTree rest, Table<S> branches, int from, int to) {
    for (int lane = from; lane < to; lane++) {
      LinkedTree branch = branches.tree(lane);
      if (filter == null) {
        action.accept(member(rest, branch, deferred(form, columns, lane)));
      } else if (filter.passes(member(rest, branch, deferred(form, columns, lane)))) {
        filter.acceptPassed(member(rest, branch, deferred(form, columns, lane)));
      }
    }
  }

  private DeferredTerms deferred(LinearForm form, Columns columns, int lane) {
    return new DeferredTerms(form, columns.row(lane), concavity.isSurelyLogConcave(lane), reads);
  }

  private T member(LinkedTree rest, LinkedTree branch, Terms terms) {
    return results.make(rest, branch, Folding.checkedValue(value.apply(terms)));
  }
}
