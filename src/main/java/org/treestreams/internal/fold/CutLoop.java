package org.treestreams.internal.fold;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.BlockConsumer;
import org.treestreams.internal.engine.TreeBlock;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.shape.LeadingNodes;

/**
 * The fast path of an invariant, on left-heavy trees. A {@link Cut} finds the states of the parts
 * of some neighbouring trees, and this loop makes their last grafts. Those states are not kept, so
 * the JIT compiler need not allocate them. Each invariant and consumer has {@linkplain ClassCopies
 * a copy} of the loop. Without it, {@code evaluate} takes 2.5 times as long.
 */
final class CutLoop<S, V, T> implements BlockConsumer {
  private final Cut<S> cut;
  private final BinaryOperator<S> graft;
  private final Function<? super S, ? extends V> finish;
  private final ValueMaker<V, T> results;
  private final Consumer<? super T> action;

  CutLoop(
      Cut<S> cut,
      BinaryOperator<S> graft,
      Function<? super S, ? extends V> finish,
      ValueMaker<V, T> results,
      Consumer<? super T> action) {
    this.cut = cut;
    this.graft = graft;
    this.finish = finish;
    this.results = results;
    this.action = action;
  }

  @Override
  public void accept(TreeBlock block, int from, int to) {
    LeadingNodes leading = block.leading();
    if (leading.size(block.packed(from)) == 1) {
      accept(leading, 1, cut.single());
      return;
    }
    int step = to - from > 1 && block.packed(from + 1) < block.packed(from) ? -1 : 1;
    for (int i = from; i < to; ) {
      cut.turnTo(leading, block.packed(i));
      S rest = cut.rest(block.packed(i));
      i = acceptStretch(block, i, i + cut.stretch(block, i, to, step), step, rest);
    }
  }

  /** Stops early at a rest whose state is not yet known, and returns where it stopped. */
  private int acceptStretch(TreeBlock block, int from, int to, int step, S firstRest) {
    LeadingNodes leading = block.leading();
    S first = cut.first();
    S second = cut.second();
    AtomicReferenceArray<@Nullable S> rests = cut.rests().states();
    int number = cut.rests().number();
    S rest = firstRest;
    int i = from;
    do {
      // Two calls, since a state that could come from either would have to be allocated.
      if (second == null) {
        accept(leading, block.packed(i), graft(rest, first));
      } else {
        accept(leading, block.packed(i), graft(graft(rest, second), first));
      }
      number += step;
    } while (++i < to && (rest = rests.get(number)) != null);
    return i;
  }

  private S graft(S parent, S child) {
    return Folding.checkedState(graft.apply(parent, child));
  }

  private void accept(LeadingNodes leading, long packed, S state) {
    V value = Folding.checkedValue(finish.apply(state));
    if (value instanceof Long boxed) {
      long number = boxed;
      action.accept(results.makeOfLong(leading, packed, number));
    } else {
      action.accept(results.make(leading, packed, value));
    }
  }
}
