package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.math.Series;

/** The series of the trees and forests from which a family of one size is built. */
final class Forests {
  private final int size;
  private final Series zero;

  Forests(int size) {
    this.size = size;
    // There are fewer than 3^n rooted trees, and 3 is less than 2^1.6.
    this.zero = Series.zero(size + 1, 0, size * 8 / 5 + 1);
  }

  int size() {
    return size;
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
    return series.shifted(nodes, 0);
  }

  /** The trees whose subtrees are drawn from {@code subtrees}. */
  Series trees(Series subtrees) {
    return weighted(after(0, subtrees), 1, 0);
  }

  /** The multisets of {@code subtrees} that may join a node which has so many {@code children}. */
  Series after(int children, Series subtrees) {
    return subtrees.multisets();
  }

  /** The unordered pairs of {@code trees}. */
  Series pairs(Series trees) {
    return trees.times(trees).plus(trees.stretched(2)).over(2);
  }

  /** The number of members of the family among what the series counts. */
  BigInteger count(Series series) {
    return series.coefficient(size, 0);
  }
}
