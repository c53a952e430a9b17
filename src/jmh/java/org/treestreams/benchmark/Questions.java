package org.treestreams.benchmark;

import java.util.List;
import java.util.stream.Stream;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.Polynomial;
import org.treestreams.TreeFamily;
import org.treestreams.search.Search;

/** The real questions that the benchmarks ask of a family. Each computes and uses every value. */
final class Questions {
  /** A user's own state: the independent sets with the root, and without it. */
  private record Sets(long withRoot, long without) {
    Sets graft(Sets child) {
      return new Sets(withRoot * child.without, without * child.all());
    }

    long all() {
      return withRoot + without;
    }
  }

  private Questions() {}

  static Invariant<Long> independentSets() {
    return Invariant.of(new Sets(1, 1), Sets::graft, Sets::all);
  }

  /**
   * A user's own polynomials. A state has the sets that dominate all nodes below the root: those
   * with the root, those with a child of it, and those with neither.
   */
  static Invariant<Polynomial> dominationPolynomial() {
    return Invariant.ofPolynomials(
        List.of(Polynomial.of(0, 1), Polynomial.of(), Polynomial.of(1)),
        (a, b) -> {
          Polynomial dominated = b.get(0).plus(b.get(1));
          return List.of(
              a.get(0).times(dominated.plus(b.get(2))),
              a.get(1).times(dominated).plus(a.get(2).times(b.get(0))),
              a.get(2).times(b.get(1)));
        },
        sets -> sets.get(0).plus(sets.get(1)));
  }

  static long wienerIndices(TreeFamily trees, boolean parallel) {
    return sum(values(trees, Invariants.wienerIndex(), parallel));
  }

  static long independentSets(TreeFamily trees, boolean parallel) {
    return sum(values(trees, independentSets(), parallel));
  }

  static long notLogConcave(TreeFamily trees, boolean parallel) {
    return notLogConcave(values(trees, Invariants.independencePolynomial(), parallel));
  }

  static long notLogConcave(Stream<Folded<Polynomial>> values) {
    return values.filter(x -> !x.getValue().isLogConcave()).count();
  }

  static long histogram(TreeFamily trees) {
    return Search.over(trees.evaluate(Invariants.wienerIndex())).histogram(Folded::getValue).size();
  }

  static long minima(TreeFamily trees) {
    return Search.over(trees.evaluate(Invariants.wienerIndex())).minima(Folded::getValue).size();
  }

  static long sum(Family<Folded<Long>> values) {
    return Search.over(values).sum(Folded::getValue).longValue();
  }

  static long sum(Stream<Folded<Long>> values) {
    return values.mapToLong(Folded::getValue).sum();
  }

  /** The pipeline of the example FilterFreeTrees, on one thread. */
  static long filterToList(TreeFamily trees) {
    return trees.stream()
        .filter(tree -> tree.getLeafCount() == 4 && tree.getDiameter() == 13)
        .toList()
        .size();
  }

  private static <V> Stream<Folded<V>> values(
      TreeFamily trees, Invariant<V> invariant, boolean parallel) {
    Family<Folded<V>> values = trees.evaluate(invariant);
    return parallel ? values.parallelStream() : values.stream();
  }
}
