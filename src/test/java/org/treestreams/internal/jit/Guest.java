package org.treestreams.internal.jit;

import java.util.function.LongSupplier;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.search.Search;

/** A user's program, which finds the one star in four ways that are long enough for copies. */
public final class Guest implements LongSupplier {
  @Override
  public long getAsLong() {
    TreeFamily trees = Trees.rooted(18);
    Invariant<Integer> height = Invariants.height().andThen(h -> h);
    return trees.stream().filter(tree -> tree.getHeight() == 1).count()
        + trees.evaluate(height).stream().filter(x -> x.getValue() == 1).count()
        + trees.evaluateInBulk(height).stream().filter(x -> x.getValue() == 1).count()
        + Search.over(trees).withThreads(1).findAll(tree -> tree.getHeight() == 1).size();
  }
}
