package org.treestreams.internal.bulk;

import java.math.BigInteger;
import org.treestreams.internal.census.Selection;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.ValueMaker;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.Source;
import org.treestreams.internal.source.Window;

/** The trees of a selection in their {@link BulkOrder}, each with the value of a fold. */
public record BulkSource<S, V, T>(
    Selection<?, ?> trees, Folding<S, V> folding, ValueMaker<V, T> results) implements Source<T> {
  @Override
  public BigInteger count() {
    return trees.count();
  }

  @Override
  public T get(BigInteger rank) {
    return new BulkWalk<>(this, /* descending= */ false).memberAt(rank);
  }

  @Override
  public Batch<T> walk(BigInteger skipped, boolean descending) {
    BigInteger rank = new Window(descending, skipped, null).toWhole(BigInteger.ZERO, this);
    return new BulkWalk<>(this, descending).startingAt(rank);
  }

  @Override
  public boolean isDistinct() {
    return true;
  }
}
