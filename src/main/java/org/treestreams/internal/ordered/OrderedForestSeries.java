package org.treestreams.internal.ordered;

import java.math.BigInteger;
import java.util.List;
import org.treestreams.internal.branching.Weights;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.math.Series;

/** The series of the ordered trees and forests in a tree of one size, up to a greatest level. */
final class OrderedForestSeries {
  private final Weights weights;
  private final Constraints constraints;
  private final int maxLevel;

  OrderedForestSeries(Weights weights, Constraints constraints, int maxLevel) {
    this.weights = weights;
    this.constraints = constraints;
    this.maxLevel = Math.min(maxLevel, weights.maxHeight());
  }

  Weights weights() {
    return weights;
  }

  /** The number of members that reach no deeper than the greatest level. */
  BigInteger count() {
    Series trees = none();
    for (int level = maxLevel; level >= 0; level--) {
      trees = over(trees);
    }
    return weights.count(trees);
  }

  /** For each level from 0, the trees that may have their root there. */
  List<Series> treesByLevel() {
    Series[] byLevel = new Series[maxLevel + 1];
    Series trees = none();
    for (int level = maxLevel; level >= 0; level--) {
      trees = over(trees);
      byLevel[level] = trees;
    }
    return List.of(byLevel);
  }

  /** The sequences of {@code subtrees} that may follow this many children of a node. */
  Series after(int children, Series subtrees) {
    int most = constraints.maxBranching() - children;
    Series one = weights.one(subtrees.degree());
    Series forests;
    if (most >= subtrees.degree()) {
      forests = subtrees.sequences();
    } else if (most <= 1) {
      forests = most == 0 ? one : one.plus(subtrees);
    } else {
      forests = one.minus(subtrees.power(most + 1)).times(subtrees.sequences());
    }
    for (int more = 0; more <= Math.min(most, subtrees.degree()); more++) {
      if (!mayHave(children + more)) {
        forests = forests.minus(more == 0 ? one : subtrees.power(more));
      }
    }
    return forests;
  }

  /** Whether a finished node may have this many children. */
  boolean mayHave(int children) {
    return constraints.allowBranching(children, /* isFree= */ false);
  }

  private Series over(Series subtrees) {
    return weights.rooted(after(0, subtrees));
  }

  /** Below the greatest level there is no tree, in the nodes that the path to it leaves. */
  private Series none() {
    return weights.none(weights.size() - maxLevel - 1);
  }
}
