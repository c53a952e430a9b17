package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Slice;
import org.treestreams.internal.support.Extent;

/** The spliterator of every family: a range of ranks, which splits in the middle. */
final class TreeSpliterator implements Spliterator<LevelSequence> {
  /** What this spliterator covered when it was made or last split. */
  private Slice slice;

  private Extent extent;
  private TreeIterator trees;

  TreeSpliterator(Slice slice) {
    this(slice, Extent.of(slice.size()), new TreeIterator(slice));
  }

  private TreeSpliterator(Slice slice, Extent extent, TreeIterator trees) {
    this.slice = slice;
    this.extent = extent;
    this.trees = trees;
    trees.limit(extent.size());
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
    BigInteger start = BigInteger.valueOf(taken());
    BigInteger end = slice.count();
    BigInteger middle = start.add(end).shiftRight(1);
    Slice first = slice.range(start, middle);
    TreeSpliterator firstHalf = new TreeSpliterator(first, extent.half(first.size()), trees);
    slice = slice.range(middle, end);
    extent = extent.half(slice.size());
    trees = new TreeIterator(slice);
    return firstHalf;
  }

  @Override
  public long estimateSize() {
    return extent.estimate(taken());
  }

  @Override
  public int characteristics() {
    return extent.characteristics();
  }

  private long taken() {
    return extent.size() - trees.left();
  }
}
