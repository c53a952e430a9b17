package org.treestreams.internal.unordered;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.math.Series;

/**
 * The series of the trees and forests from which a family of one size is built. A node counts as x;
 * a leaf counts as y instead if the family restricts leaves.
 */
final class Forests {
  private final int size;
  private final Constraints constraints;
  private final int maxChildren;
  private final boolean marksLeaves;
  private final Series zero;

  Forests(int size, Constraints constraints, int maxChildren) {
    this.size = size;
    this.constraints = constraints;
    this.maxChildren = Math.min(maxChildren, size + 1);
    this.marksLeaves = !constraints.leaves().isAll();
    // There are fewer than 3^n rooted trees, and 3 is less than 2^1.6.
    this.zero =
        Series.zero(size + 1, marksLeaves ? constraints.leaves().max() : 0, size * 8 / 5 + 1);
  }

  int size() {
    return size;
  }

  Range span() {
    return constraints.span();
  }

  /** The series of nothing, known up to this many nodes. */
  Series none(int degree) {
    return zero.zero(degree);
  }

  /** The series of one tree. */
  Series single(int nodes, int leaves) {
    return weighted(zero.one(size - nodes), nodes, leaves);
  }

  /** The series with so many more nodes, and so many leaves among them, in all that it counts. */
  Series weighted(Series series, int nodes, int leaves) {
    return marksLeaves ? series.shifted(nodes - leaves, leaves) : series.shifted(nodes, 0);
  }

  /**
   * The trees whose subtrees are drawn from {@code subtrees}: a leaf, or a node with some of them.
   */
  Series trees(Series subtrees) {
    Series forests = after(0, subtrees);
    if (!marksLeaves) {
      return weighted(forests, 1, 0);
    }
    Series empty = zero.one(subtrees.degree());
    return weighted(empty, 1, 1).plus(weighted(forests.minus(empty), 1, 0));
  }

  /** The multisets of {@code subtrees} that may join a node which has so many {@code children}. */
  Series after(int children, Series subtrees) {
    int most = maxChildren - children;
    int barred = constraints.seriesReduced() ? 1 - children : -1;
    Series forests = most >= subtrees.degree() ? subtrees.multisets() : upTo(most, subtrees);
    return barred < 0 || barred > most
        ? forests
        : forests.minus(bySize(barred, subtrees).get(barred));
  }

  /** The unordered pairs of {@code trees}. */
  Series pairs(Series trees) {
    return bySize(2, trees).get(2);
  }

  /** The number of members of the family among what the series counts. */
  BigInteger count(Series series) {
    return series.coefficient(size, marksLeaves ? constraints.leaves().min() : 0);
  }

  private Series upTo(int most, Series trees) {
    return bySize(most, trees).stream().reduce(Series::plus).orElseThrow();
  }

  /**
   * The multisets of 0, 1, ..., {@code most} trees, by Polya's {@code m M(m) = sum of A(x^k) M(m -
   * k)}.
   */
  private List<Series> bySize(int most, Series trees) {
    List<Series> multisets = new ArrayList<>(List.of(zero.one(trees.degree()), trees));
    List<Series> stretched = new ArrayList<>();
    for (int m = 2; m <= most; m++) {
      stretched.add(trees.stretched(m));
      Series sum = multisets.get(m - 1).times(trees);
      for (int k = 2; k <= m; k++) {
        sum = sum.plus(stretched.get(k - 2).times(multisets.get(m - k)));
      }
      multisets.add(sum.over(m));
    }
    return multisets.subList(0, most + 1);
  }
}
