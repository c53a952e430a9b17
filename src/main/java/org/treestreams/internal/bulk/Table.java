package org.treestreams.internal.bulk;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.fold.Linearity;
import org.treestreams.internal.polynomial.Coefficients;
import org.treestreams.internal.polynomial.Columns;
import org.treestreams.internal.shape.LinkedTree;

/** Consecutive rests or branches with their states, in the direction of a walk. Immutable. */
final class Table<S> {
  private final Object[] states;
  private final LinkedTree[] trees;

  /** Null until it is needed. Two racing threads store equal ones. */
  private @Nullable Columns columns;

  /** The lists ascend. */
  Table(List<S> states, List<LinkedTree> trees, boolean descending) {
    this.states = states.toArray();
    this.trees = trees.toArray(new LinkedTree[0]);
    if (descending) {
      Collections.reverse(Arrays.asList(this.states));
      Collections.reverse(Arrays.asList(this.trees));
    }
  }

  int size() {
    return states.length;
  }

  @SuppressWarnings("unchecked") // the array was made from a list of these
  S state(int index) {
    return (S) states[index];
  }

  LinkedTree tree(int index) {
    return trees[index];
  }

  /** The polynomials of the states, with a lane for each. */
  Columns columns(Linearity<S, ?> linearity) {
    Columns known = columns;
    if (known == null) {
      Coefficients[][] rows = new Coefficients[size()][];
      Arrays.setAll(rows, index -> linearity.polynomials().apply(state(index)));
      known = new Columns(rows);
      columns = known;
    }
    return known;
  }
}
