package org.treestreams.testing;

import java.util.List;
import java.util.TreeMap;
import org.treestreams.Census;
import org.treestreams.Families;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.search.Search;

/** Prints one line for each kind of hot loop, with enough members for that loop to be copied. */
public final class HotProgram {
  private HotProgram() {}

  public static void main(String[] args) {
    TreeFamily trees = Trees.free(21);
    streams(trees);
    Family<Folded<Long>> inBulk = trees.evaluateInBulk(Invariants.wienerIndex());
    print(trees.evaluate(Invariants.wienerIndex()).stream().mapToLong(Folded::getValue).sum());
    print(inBulk.parallelStream().filter(x -> x.getValue() > 1400).count());
    print(
        trees.evaluateInBulk(Invariants.independencePolynomial()).stream()
            .filter(x -> x.getValue().isLogConcave())
            .count());
    Census<Integer> census = Census.of(trees, Invariants.diameter());
    print(census.getCounts());
    print(census.members(diameter -> diameter == 19).stream().toList());
    searches(Search.over(trees).withThreads(2));
    print(Search.over(inBulk).minima(Folded::getValue));
  }

  private static void streams(TreeFamily trees) {
    print(trees.stream().filter(t -> t.getHeight() > 4).map(t -> t).filter(t -> true).count());
    print(trees.stream().mapToInt(LevelSequence::getPendantCount).sum());
    print(trees.stream().mapToDouble(LevelSequence::getHeight).sum());
    print(trees.stream().filter(t -> t.getHeight() == 10).findFirst());
    print(trees.parallelStream().allMatch(t -> t.getSize() == 21));
    print(trees.stream().filter(t -> t.getHeight() > 4).unordered().limit(1_500_000).count());
    print(trees.transform(LevelSequence::getHeight).stream().reduce(0, Integer::sum));
    print(
        Families.product(Families.of(List.of(1, 2)), trees, (k, t) -> k * t.getHeight()).stream()
            .reduce(0, Integer::sum));
  }

  /** A search grows its passes from short ones, so one search alone might make no copy. */
  private static void searches(Search<LevelSequence> search) {
    for (int round = 0; round < 2; round++) {
      print(search.count(t -> t.getHeight() == 5));
      print(search.sum(LevelSequence::getPendantCount));
      print(search.findAll(t -> t.getHeight() == 10));
      print(search.maxima(LevelSequence::getPendantCount));
      print(new TreeMap<>(search.histogram(LevelSequence::getHeight)));
    }
  }

  private static void print(Object line) {
    System.out.println(line);
  }
}
