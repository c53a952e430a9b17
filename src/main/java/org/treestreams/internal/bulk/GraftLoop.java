package org.treestreams.internal.bulk;

import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.ValueMaker;
import org.treestreams.internal.shape.LinkedTree;
import org.treestreams.internal.support.ClassCopies;

/**
 * The inner loop of any fold: one graft for each tree. Each fold and consumer has {@linkplain
 * ClassCopies a copy} of it, in which the JIT compiler inlines both and allocates nothing.
 */
final class GraftLoop<S, V, T> implements RunConsumer<S> {
  private final BinaryOperator<S> graft;
  private final Function<? super S, ? extends V> finish;
  private final ValueMaker<V, T> results;
  private final Consumer<? super T> action;

  GraftLoop(
      BinaryOperator<S> graft,
      Function<? super S, ? extends V> finish,
      ValueMaker<V, T> results,
      Consumer<? super T> action) {
    this.graft = graft;
    this.finish = finish;
    this.results = results;
    this.action = action;
  }

  @Override
  public void accept(S restState, LinkedTree rest, Table<S> branches, int from, int to) {
    for (int i = from; i < to; i++) {
      S state = Folding.checkedState(graft.apply(restState, branches.state(i)));
      V value = Folding.checkedValue(finish.apply(state));
      if (value instanceof Long boxed) {
        long number = boxed;
        action.accept(results.makeOfLong(rest, branches.tree(i), number));
      } else {
        action.accept(results.make(rest, branches.tree(i), value));
      }
    }
  }
}
