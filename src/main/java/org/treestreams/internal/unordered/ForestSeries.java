package org.treestreams.internal.unordered;

import java.util.ArrayList;
import java.util.List;
import org.treestreams.internal.branching.Weights;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.math.Series;

/** The series of the unordered trees and forests from which a family of one size is built. */
final class ForestSeries {
  private final Weights weights;
  private final Constraints constraints;
  private final boolean isFree;
  private final int maxChildren;

  ForestSeries(int size, Constraints constraints, boolean isFree) {
    this.weights = new Weights(size, constraints, isFree, Otter.bits(size));
    this.constraints = constraints;
    this.isFree = isFree;
    this.maxChildren = Math.min(constraints.maxChildren(isFree), size + 1);
  }

  Weights weights() {
    return weights;
  }

  Range heightOrDiameter() {
    return constraints.heightOrDiameter();
  }

  /**
   * The trees of less than a height, as far as a member can hold them. Each round adds a level on
   * top, so it needs one degree less than the round after it.
   */
  Series lowerThan(int height, int degree) {
    int rounds = Math.min(Math.min(height, weights.maxHeight() + 1), degree);
    Series trees = weights.none(degree - rounds);
    for (int round = 0; round < rounds; round++) {
      trees = trees(trees);
    }
    return trees;
  }

  /** The trees whose subtrees are drawn from {@code subtrees}. One is a leaf. */
  Series trees(Series subtrees) {
    return weights.rooted(after(0, subtrees));
  }

  /**
   * The multisets of {@code subtrees} that may join a node which has the given number of {@code
   * children}.
   */
  Series after(int children, Series subtrees) {
    int most = maxChildren - children;
    int branching = isFree ? children + 1 : children;
    Series forests = most >= subtrees.degree() ? subtrees.multisets() : upTo(most, subtrees);
    for (int more = 0; more <= most; more++) {
      if (!constraints.allowBranching(branching + more, isFree)) {
        forests = forests.minus(bySize(more, subtrees).get(more));
      }
    }
    return forests;
  }

  /** The same for the root of a free tree, which has no parent and so room for one child more. */
  Series atFreeRoot(Series subtrees) {
    return after(-1, subtrees);
  }

  /** The unordered pairs of {@code trees}. */
  Series pairs(Series trees) {
    return bySize(2, trees).get(2);
  }

  private Series upTo(int most, Series trees) {
    return bySize(most, trees).stream().reduce(Series::plus).orElseThrow();
  }

  /** The multisets of 0 to {@code most} trees, by Polya's {@code m M(m) = sum of A(x^k) M(m-k)}. */
  private List<Series> bySize(int most, Series trees) {
    List<Series> multisets = new ArrayList<>(List.of(weights.one(trees.degree()), trees));
    List<Series> stretched = new ArrayList<>();
    for (int m = 2; m <= most; m++) {
      stretched.add(trees.stretched(m));
      Series sum = multisets.get(m - 1).times(trees).plus(stretched.get(m - 2));
      for (int k = 2; k < m; k++) {
        sum = sum.plus(stretched.get(k - 2).times(multisets.get(m - k)));
      }
      multisets.add(sum.over(m));
    }
    return multisets.subList(0, most + 1);
  }
}
