package org.treestreams.internal.census;

import java.math.BigInteger;
import java.util.List;
import org.treestreams.internal.shape.LinkedTree;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.Source;

/** The canonical levels of the trees of a selection, in its order. */
public record SelectionSource(Selection<?, ?> trees) implements Source<int[]> {
  /** Batches double up to this length, at which their grafts outweigh finding them. */
  private static final int MAX_BATCH = 1024;

  @Override
  public BigInteger count() {
    return trees.count();
  }

  @Override
  public int[] get(BigInteger rank) {
    return walk(rank, /* descending= */ false).get(0);
  }

  @Override
  public Batch<int[]> walk(BigInteger skipped, boolean descending) {
    return new SelectionBatch(trees, trees.linkedTrees(), descending, skipped, 1);
  }

  private static final class SelectionBatch implements Batch<int[]> {
    private final Selection<?, ?> trees;
    private final RangeFold<LinkedTree> fold;
    private final boolean descending;

    /** How many members the walk has passed at the end of this batch. */
    private final BigInteger passed;

    private final List<LinkedTree> ascending;

    SelectionBatch(
        Selection<?, ?> trees,
        RangeFold<LinkedTree> fold,
        boolean descending,
        BigInteger skipped,
        int maxLength) {
      this.trees = trees;
      this.fold = fold;
      this.descending = descending;
      this.passed = skipped.add(BigInteger.valueOf(maxLength)).min(trees.count());
      BigInteger from = descending ? trees.count().subtract(passed) : skipped;
      this.ascending = fold.states(trees, from, passed.subtract(skipped).intValueExact());
    }

    @Override
    public int length() {
      return ascending.size();
    }

    @Override
    public int[] get(int index) {
      return ascending.get(descending ? length() - 1 - index : index).canonical();
    }

    @Override
    public Batch<int[]> next() {
      return new SelectionBatch(trees, fold, descending, passed, Math.min(MAX_BATCH, 2 * length()));
    }
  }
}
