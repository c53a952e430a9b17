package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.Fold;

/** Folds the trees of another spliterator. Each part of a split has a fold of its own. */
final class FoldSpliterator<R> implements Spliterator<Folded<R>> {
  private final Spliterator<LevelSequence> trees;
  private final R single;
  private final BinaryOperator<R> graft;
  private final Fold<R> fold;

  FoldSpliterator(Spliterator<LevelSequence> trees, R single, BinaryOperator<R> graft) {
    this.trees = trees;
    this.single = single;
    this.graft = graft;
    this.fold = new Fold<>(single, graft);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Folded<R>> action) {
    return trees.tryAdvance(folding(action));
  }

  @Override
  public void forEachRemaining(Consumer<? super Folded<R>> action) {
    trees.forEachRemaining(folding(action));
  }

  private Consumer<LevelSequence> folding(Consumer<? super Folded<R>> action) {
    requireNonNull(action, "action");
    return tree -> action.accept(new Folded<>(tree, fold.next(tree.toArray())));
  }

  @Override
  public @Nullable Spliterator<Folded<R>> trySplit() {
    Spliterator<LevelSequence> first = trees.trySplit();
    return first == null ? null : new FoldSpliterator<>(first, single, graft);
  }

  @Override
  public long estimateSize() {
    return trees.estimateSize();
  }

  @Override
  public int characteristics() {
    return trees.characteristics();
  }
}
