package org.treestreams.internal.fold;

import java.lang.ref.SoftReference;
import java.util.function.Consumer;
import org.treestreams.internal.engine.BlockConsumer;
import org.treestreams.internal.engine.TreeMaker;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.shape.LeadingNodes;

/** Makes each tree of a family together with the value of a fold. Walks share states. */
public final class Evaluation<S, V, T> implements TreeMaker<T> {
  private final Folding<S, V> folding;
  private final SmallTrees.Order order;
  private final ValueMaker<V, T> results;

  /** Between walks, the garbage collector may take the states. */
  private SoftReference<SmallStates<S>> shared = new SoftReference<>(null);

  /**
   * Evaluates a fold.
   *
   * @param inAnyOrder whether the trees are left-heavy, and the order of grafts changes no value
   */
  public Evaluation(Folding<S, V> folding, boolean inAnyOrder, ValueMaker<V, T> results) {
    this.folding = folding;
    this.order = inAnyOrder ? SmallTrees.Order.LEFT_HEAVY : SmallTrees.Order.ANY;
    this.results = results;
  }

  /** A tree on its own shares nothing. */
  @Override
  public T make(LeadingNodes leading, long packed) {
    return results.make(leading, packed, folding.apply(leading.unpack(packed)));
  }

  @Override
  public TreeMaker<T> forWalk() {
    SpotChecks<V> checks = new SpotChecks<>(folding);
    States<S> states = statesOfWalk();
    return (leading, packed) -> {
      V value = folding.value(states.of(leading, packed));
      if (checks.isDue(1)) {
        checks.check(leading.unpack(packed), () -> value);
      }
      return results.make(leading, packed, value);
    };
  }

  private States<S> statesOfWalk() {
    return order == SmallTrees.Order.ANY
        ? new SubtreeStates<>(folding, smallStates())::of
        : new Cut<>(folding, smallStates())::whole;
  }

  @Override
  public BlockConsumer loop(Consumer<? super T> action, long members) {
    if (order == SmallTrees.Order.ANY) {
      Consumer<T> whole = action::accept; // a first filter on its own would fold each match twice
      return forWalk().loop(whole, members);
    }
    Cut<S> cut = new Cut<>(folding, smallStates());
    BlockConsumer original =
        new CutLoop<S, V, T>(cut, folding.graft(), folding.finish(), results, action);
    BlockConsumer loop =
        ClassCopies.specialised(
            original, members, cut, folding.graft(), folding.finish(), results, action);
    SpotChecks<V> checks = new SpotChecks<>(folding);
    return (block, from, to) -> {
      if (checks.isDue(to - from)) {
        long packed = block.packed(from + checks.choose(to - from));
        checks.check(
            block.leading().unpack(packed),
            () -> folding.value(cut.whole(block.leading(), packed)));
      }
      loop.accept(block, from, to);
    };
  }

  private synchronized SmallStates<S> smallStates() {
    SmallStates<S> states = shared.get();
    if (states == null) {
      states = new SmallStates<>(order, folding.single());
      shared = new SoftReference<>(states);
    }
    return states;
  }

  /** Finds the states of the trees of one walk, on one thread. */
  private interface States<S> {
    S of(LeadingNodes leading, long packed);
  }
}
