package org.treestreams.internal.bulk;

import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.ValueMaker;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.jit.FilteringConsumer;
import org.treestreams.internal.shape.LinkedTree;

/**
 * The inner loop of any fold: one graft for each tree. Each fold and consumer has {@linkplain
 * ClassCopies a copy} of it, in which the JIT compiler inlines both and allocates nothing.
 */
final class GraftLoop<S, V, T> implements RunConsumer<S> {
  private final BinaryOperator<S> graft;
  private final Function<? super S, ? extends V> finish;
  private final ValueMaker<V, T> results;
  private final Consumer<? super T> action;

  /** The action again, if it begins with a filter. */
  private final @Nullable FilteringConsumer<? super T> filter;

  GraftLoop(
      BinaryOperator<S> graft,
      Function<? super S, ? extends V> finish,
      ValueMaker<V, T> results,
      Consumer<? super T> action) {
    this.graft = graft;
    this.finish = finish;
    this.results = results;
    this.action = action;
    this.filter = action instanceof FilteringConsumer<? super T> first ? first : null;
  }

  @Override
  public void accept(S restState, LinkedTree rest, Table<S> branches, int from, int to) {
    for (int i = from; i < to; i++) {
      S state = Folding.checkedState(graft.apply(restState, branches.state(i)));
      V value = Folding.checkedValue(finish.apply(state));
      if (value instanceof Long boxed) {
        long number = boxed;
        acceptLong(rest, branches.tree(i), number);
      } else {
        acceptObject(rest, branches.tree(i), value);
      }
    }
  }

  /**
   * A member that passes a filter is made again, so that the JIT compiler need not allocate the
   * others. That more than halves the time to collect rare matches.
   */
  private void acceptLong(LinkedTree rest, LinkedTree branch, long value) {
    if (filter == null) {
      action.accept(results.makeOfLong(rest, branch, value));
    } else if (filter.passes(results.makeOfLong(rest, branch, value))) {
      filter.acceptPassed(results.makeOfLong(rest, branch, value));
    }
  }

  private void acceptObject(LinkedTree rest, LinkedTree branch, V value) {
    if (filter == null) {
      action.accept(results.make(rest, branch, value));
    } else if (filter.passes(results.make(rest, branch, value))) {
      filter.acceptPassed(results.make(rest, branch, value));
    }
  }
}
