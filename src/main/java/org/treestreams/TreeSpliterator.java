package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Slice;

/** The spliterator of every family: a range of ranks, which splits in the middle. */
final class TreeSpliterator implements Spliterator<LevelSequence> {
  /** What this spliterator covered when it was made or last split. */
  private Slice slice;

  private long size;
  private TreeIterator trees;

  /**
   * Stands in for a huge size, and halves with each split. Streams split until the estimate is
   * small, so one that stayed at its maximum would make them split without end.
   */
  private long hugeEstimate;

  TreeSpliterator(Slice slice) {
    this(slice, new TreeIterator(slice), Long.MAX_VALUE);
  }

  private TreeSpliterator(Slice slice, TreeIterator trees, long hugeEstimate) {
    this.slice = slice;
    this.size = slice.size();
    this.trees = trees;
    this.hugeEstimate = hugeEstimate;
    trees.limit(size);
  }

  @Override
  public boolean tryAdvance(Consumer<? super LevelSequence> action) {
    requireNonNull(action, "action");
    if (!trees.hasNext()) {
      return false;
    }
    action.accept(trees.next());
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super LevelSequence> action) {
    trees.forEachRemaining(action);
  }

  /** Hands over the first half, together with the walk that already stands at its start. */
  @Override
  public @Nullable Spliterator<LevelSequence> trySplit() {
    if (trees.left() < 2 || !slice.isRanked()) {
      return null;
    }
    BigInteger start = BigInteger.valueOf(size - trees.left());
    BigInteger end = slice.count();
    BigInteger middle = start.add(end).shiftRight(1);
    hugeEstimate -= hugeEstimate / 2;
    TreeSpliterator firstHalf =
        new TreeSpliterator(slice.range(start, middle), trees, hugeEstimate);
    slice = slice.range(middle, end);
    size = slice.size();
    trees = new TreeIterator(slice);
    return firstHalf;
  }

  @Override
  public long estimateSize() {
    return size == Slice.HUGE ? hugeEstimate : trees.left();
  }

  @Override
  public int characteristics() {
    return ORDERED | DISTINCT | NONNULL | IMMUTABLE | (size == Slice.HUGE ? 0 : SIZED | SUBSIZED);
  }
}
