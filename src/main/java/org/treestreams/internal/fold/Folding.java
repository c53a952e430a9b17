package org.treestreams.internal.fold;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.Fold;

/**
 * A fold of a tree from the leaves up.
 *
 * @param single the state of a tree with one node
 * @param graft from the states of trees a and b, the state of a with b as its root's last child
 * @param finish the value of a state
 * @param linearity null unless the value comes from a polynomial that is linear in the last child
 */
public record Folding<S, V>(
    S single,
    BinaryOperator<S> graft,
    Function<? super S, ? extends V> finish,
    @Nullable Linearity<S, V> linearity) {
  public Folding(S single, BinaryOperator<S> graft, Function<? super S, ? extends V> finish) {
    this(single, graft, finish, null);
  }

  /** The value of one tree, with the children of each node grafted in their order. */
  public V apply(int[] levels) {
    return value(state(levels));
  }

  public S state(int[] levels) {
    return Fold.of(levels, single, graft);
  }

  public S graft(S parent, S child) {
    return checkedState(graft.apply(parent, child));
  }

  public V value(S state) {
    return checkedValue(finish.apply(state));
  }

  public <W> Folding<S, W> andThen(Function<? super V, ? extends W> after) {
    return new Folding<S, W>(
        single,
        graft,
        state -> after.apply(value(state)),
        linearity == null ? null : linearity.<W>andThen(after));
  }

  /** Both folds in one pass. */
  public <R, W, X> Folding<?, X> with(
      Folding<R, W> other, BiFunction<? super V, ? super W, ? extends X> combine) {
    return new Folding<Both<S, R>, X>(
        new Both<>(single, other.single),
        (parent, child) ->
            new Both<>(graft(parent.first, child.first), other.graft(parent.second, child.second)),
        both -> combine.apply(value(both.first), other.value(both.second)));
  }

  public static <S> S checkedState(S state) {
    return requireNonNull(state, "graft returned null");
  }

  public static <V> V checkedValue(V value) {
    return requireNonNull(value, "the value of an invariant is null");
  }

  private record Both<S, R>(S first, R second) {}
}
