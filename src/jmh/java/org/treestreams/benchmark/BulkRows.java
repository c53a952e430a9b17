package org.treestreams.benchmark;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.treestreams.Census;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.Polynomial;
import org.treestreams.Trees;
import org.treestreams.search.Search;

/** The rows of questions in bulk. Each pass makes its family anew, and a census too. */
final class BulkRows {
  private static final int SLICES = 5;
  private static final long SLICE_LENGTH = 20_000_000;
  private static final int LARGE_HEAP = 256;

  /** Published with the search of BrettRey/erdos-problem-993. */
  private static final long FREE_26_WITH_INDEPENDENCE_13 = 1_133_602;

  private BulkRows() {}

  static List<Row> all() {
    return Stream.of(
            sums("Wiener index", Invariants::wienerIndex),
            sums("independent sets", Questions::independentSets),
            conjecture(),
            largeTrees())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> sums(String name, Supplier<Invariant<Long>> invariant) {
    return besideSearch(
        inBulk(26, name, invariant, all -> Questions.sum(all.stream())),
        inBulk(26, name + ", in parallel", invariant, all -> Questions.sum(all.parallelStream())),
        inBulk(26, name + ", Search", invariant, Questions::sum));
  }

  private static List<Row> conjecture() {
    Supplier<Invariant<Polynomial>> sets = Invariants::independencePolynomial;
    ToLongFunction<Family<Folded<Polynomial>>> alone = all -> Questions.notLogConcave(all.stream());
    ToLongFunction<Family<Folded<Polynomial>>> parallel =
        all -> Questions.notLogConcave(all.parallelStream());
    List<Row> others =
        List.of(
            new Row(
                inBulk(27, "log-concavity, in parallel", sets, parallel),
                inBulk(27, "log-concavity", sets, alone)),
            new Row(inBulk(26, "domination", Questions::dominationPolynomial, alone)),
            new Row(
                inBulk(
                    24,
                    "unimodality",
                    sets,
                    all -> all.stream().filter(x -> !x.getValue().isUnimodal()).count())));
    List<Row> first =
        besideSearch(
            inBulk(26, "log-concavity", sets, alone),
            inBulk(26, "log-concavity, in parallel", sets, parallel),
            inBulk(
                26,
                "log-concavity, Search",
                sets,
                all -> Search.over(all).findAll(x -> !x.getValue().isLogConcave()).size()));
    return Stream.concat(first.stream(), others.stream()).toList();
  }

  private static List<Row> largeTrees() {
    Invariant<Polynomial> sets = Invariants.independencePolynomial();
    return List.of(
        slices("free(34) in bulk", () -> Trees.free(34).evaluateInBulk(sets)),
        slices(
            "free(38) with independence number 19",
            () -> byIndependence(38).evaluateMembers(alpha -> alpha == 19, sets)),
        new Row(
            Work.of(
                "members of free(26) with independence number 13",
                FREE_26_WITH_INDEPENDENCE_13,
                () ->
                    byIndependence(26).members(alpha -> alpha == 13).stream()
                        .mapToLong(LevelSequence::getLeafCount)
                        .sum())));
  }

  private static Census<Integer> byIndependence(int n) {
    return Census.of(Trees.free(n), Invariants.independenceNumber());
  }

  private static List<Row> besideSearch(Work alone, Work parallel, Work search) {
    return List.of(new Row(alone), new Row(search, parallel));
  }

  private static <V> Work inBulk(
      int n,
      String name,
      Supplier<Invariant<V>> invariant,
      ToLongFunction<Family<Folded<V>>> question) {
    return Work.over(
        " in bulk, " + name,
        () -> Trees.free(n),
        trees -> question.applyAsLong(trees.evaluateInBulk(invariant.get())));
  }

  /** The conjecture on slices that begin at even distances in a family. */
  private static Row slices(String name, Supplier<Family<Folded<Polynomial>>> family) {
    Work work =
        Work.of(
            name + ", log-concavity on slices",
            SLICES * SLICE_LENGTH,
            () -> {
              Family<Folded<Polynomial>> all = family.get();
              long distance = all.count().divide(BigInteger.valueOf(SLICES)).longValueExact();
              return IntStream.range(0, SLICES)
                  .mapToLong(slice -> slice * distance + distance / 2)
                  .map(
                      from ->
                          Questions.notLogConcave(all.slice(from, from + SLICE_LENGTH).stream()))
                  .sum();
            });
    return new Row(work.withHeap(LARGE_HEAP));
  }
}
