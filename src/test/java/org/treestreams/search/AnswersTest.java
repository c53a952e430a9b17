package org.treestreams.search;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.Families;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.Polynomial;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.testing.Jvm;

/** Histograms, extremes, sums and collisions, against published tables and plain collectors. */
class AnswersTest {
  private static final TreeFamily TREES = Trees.free(12);

  /** Equal by value, with the weakest of hashes and no order. */
  private record Clashing(long value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Clashing that && value == that.value;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private static <T> Search<T> over(List<T> members) {
    return Search.over(Families.of(members)).withThreads(3);
  }

  private static List<Long> counts(Map<?, BigInteger> histogram) {
    return histogram.values().stream().map(BigInteger::longValueExact).toList();
  }

  @Test
  void publishedTablesComeOut() {
    Map<Integer, BigInteger> byIndependence =
        Search.over(TREES.evaluate(Invariants.independenceNumber())).histogram(Folded::getValue);
    assertThat(byIndependence.keySet()).containsExactly(6, 7, 8, 9, 10, 11);
    assertThat(counts(byIndependence)).containsExactly(49L, 242L, 192L, 58L, 9L, 1L); // A339829
    assertThat(Search.over(TREES).sum(LevelSequence::getWienerIndex)).isEqualTo(111367); // A122681
    Search<Folded<Polynomial>> spectra =
        Search.over(TREES.evaluate(Invariants.characteristicPolynomial()));
    assertThat(spectra.histogram(Folded::getValue)).hasSize(488); // A226594
    assertThat(spectra.collisions(Folded::getValue).stream().flatMap(List::stream))
        .hasSize(119); // A006610
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void answersAreThoseOfPlainCollectors(int threads) {
    Search<LevelSequence> search = Search.over(TREES).withThreads(threads);
    List<Function<LevelSequence, Object>> keys =
        List.of(
            LevelSequence::getWienerIndex,
            tree -> -1.0 / tree.getWienerIndex(),
            tree -> new Clashing(tree.getWienerIndex()),
            tree -> List.of(tree.getLeafCount(), "d" + tree.getDiameter()),
            tree ->
                tree.getLeafCount() < 6
                    ? (Object) tree.getWienerIndex()
                    : (Object) (0.5 * tree.getHeight()));
    for (Function<LevelSequence, Object> key : keys) {
      Map<Object, Long> histogram = new HashMap<>();
      search.histogram(key).forEach((value, count) -> histogram.put(value, count.longValueExact()));
      assertThat(histogram).isEqualTo(TREES.stream().collect(groupingBy(key, counting())));
      assertThat(search.collisions(key))
          .isEqualTo(
              TREES.stream()
                  .collect(groupingBy(key, LinkedHashMap::new, toList()))
                  .values()
                  .stream()
                  .filter(group -> group.size() > 1)
                  .toList());
    }
    TreeMap<Long, List<LevelSequence>> byResidue =
        TREES.stream()
            .collect(groupingBy(tree -> tree.getWienerIndex() % 13, TreeMap::new, toList()));
    assertThat(search.minima(tree -> tree.getWienerIndex() % 13))
        .isEqualTo(byResidue.firstEntry().getValue());
    assertThat(search.maxima(tree -> tree.getWienerIndex() % 13))
        .isEqualTo(byResidue.lastEntry().getValue());
    assertThat(search.foldUp(1, Integer::sum).maxima(x -> x.getTree().getDiameter()))
        .containsExactly(new Folded<>(Trees.free(12).withDiameter(11).get(0), 12));
  }

  /** Enough members for a copy of the gatherer, and more numbers than its table holds. */
  @Tag("long")
  @Test
  void aLargeHistogramLosesNoKey() {
    Family<Integer> digits = Families.of(IntStream.range(0, 1200).boxed().toList());
    Family<Long> numbers = Families.product(digits, digits, (a, b) -> 1200L * a + b);
    assertThat(Search.over(numbers).histogram(i -> i % 20_000).values())
        .hasSize(20_000)
        .containsOnly(BigInteger.valueOf(72));
    assertThat(Search.over(numbers).histogram(i -> i % 2 == 0))
        .containsEntry(true, BigInteger.valueOf(720_000));
  }

  @Test
  void anEmptyFamilyHasEmptyAnswers() {
    Search<LevelSequence> none = Search.over(Trees.free(0));
    assertThat(none.histogram(LevelSequence::getHeight)).isEmpty();
    assertThat(none.minima(LevelSequence::getHeight)).isEmpty();
    assertThat(none.collisions(LevelSequence::getHeight)).isEmpty();
    assertThat(none.sum(LevelSequence::getHeight)).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {Long.MAX_VALUE, Long.MIN_VALUE})
  void aSumPassesTheEndsOfALong(long term) {
    assertThat(Search.over(TREES).sum(tree -> term))
        .isEqualTo(TREES.count().multiply(BigInteger.valueOf(term)));
  }

  @Test
  void keysAreToldApartByEqualsAndOrderedIfTheyCanBe() {
    List<BigDecimal> decimals = Stream.of("2", "1.00", "1.0", "1.00").map(BigDecimal::new).toList();
    assertThat(counts(over(decimals).histogram(x -> x))).containsExactly(2L, 1L, 1L);
    assertThat(over(decimals).minima(x -> x)).isEqualTo(decimals.subList(1, 4));
    assertThat(over(List.of(3, 1, 3, 2)).histogram(Clashing::new).keySet())
        .extracting(Clashing::value)
        .containsExactly(3L, 1L, 2L);
    Search<Double> zeros = over(List.of(0.0, -0.0, 1.0));
    assertThat(zeros.minima(x -> x)).hasSize(2);
    assertThat(zeros.histogram(x -> x)).containsEntry(0.0, BigInteger.TWO);
    assertThat(zeros.collisions(x -> x)).hasSize(1);
  }

  @Test
  void aToleranceGroupsAlikeInAnyOrder() {
    double infinity = Double.POSITIVE_INFINITY;
    List<Double> reals =
        new ArrayList<>(List.of(-0.75, 0.0, 1.0, 1.75, 3.0, 5.0, 5.5, infinity, infinity));
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Collections.shuffle(reals, random);
      Search<Double> search = over(reals).withTolerance(1);
      assertThat(search.histogram(x -> x).keySet()).containsExactly(-0.75, 3.0, 5.0, infinity);
      assertThat(counts(search.histogram(x -> x))).containsExactly(4L, 1L, 2L, 2L);
      assertThat(search.collisions(x -> x))
          .containsExactlyInAnyOrder(
              reals.stream().filter(x -> x < 2).toList(),
              reals.stream().filter(x -> x > 4 && x < 6).toList(),
              List.of(infinity, infinity));
      assertThat(search.withMatchLimit(2).minima(x -> x))
          .isEqualTo(reals.stream().filter(x -> x <= 0).toList());
      assertThat(search.maxima(x -> x)).containsExactly(infinity, infinity);
    }
  }

  @Test
  void onlyTheTiesOfTheFinalExtremeMeetTheLimit() {
    Search<Integer> search = over(IntStream.range(0, 5000).boxed().toList()).withMatchLimit(2);
    assertThat(search.minima(i -> i == 4000 || i == 4999 ? 0L : 1L)).containsExactly(4000, 4999);
    assertThat(search.withTolerance(1.5).maxima(i -> (double) i)).containsExactly(4998, 4999);
    assertThatIllegalStateException()
        .isThrownBy(() -> search.minima(i -> i / 3))
        .withMessageContainingAll("more than 2 minima", "withMatchLimit");
  }

  @Test
  void limitsComeWithAdvice() {
    Search<Integer> search = over(List.of(1, 2, 3, 1, 2));
    assertThat(search.withMatchLimit(3).histogram(i -> i)).hasSize(3);
    assertThat(search.withMatchLimit(4).collisions(i -> i)).hasSize(2);
    assertThatIllegalStateException()
        .isThrownBy(() -> search.withMatchLimit(3).collisions(i -> i))
        .withMessageContaining("withMatchLimit");
    assertThatIllegalStateException()
        .isThrownBy(() -> Search.over(Trees.free(40)).histogram(tree -> tree))
        .withMessageContainingAll("100000 different keys", "withMatchLimit");
    assertThatIllegalStateException()
        .isThrownBy(() -> Search.over(Trees.free(40)).collisions(tree -> tree))
        .withMessageContaining("-Xmx");
  }

  @Test
  void badKeysAndTolerancesAreRefusedWithTheReason() {
    Search<LevelSequence> search = Search.over(TREES);
    Function<LevelSequence, Double> nanAtThePath =
        tree -> tree.getLeafCount() == 2 ? Double.NaN : 1;
    assertThatThrownBy(() -> search.histogram(nanAtThePath)).hasMessageContaining("may not be NaN");
    assertThatThrownBy(() -> search.minima(nanAtThePath)).hasMessageContaining("may not be NaN");
    assertThatThrownBy(() -> search.collisions(nanAtThePath))
        .hasMessageContaining("may not be NaN");
    assertThatThrownBy(() -> search.histogram(LevelSequence::toArray))
        .hasMessageContaining("use a List");
    assertThatThrownBy(() -> search.collisions(tree -> List.of(tree.toArray(), 1)))
        .hasMessageContaining("equals");
    assertThatThrownBy(() -> search.histogram(tree -> new Object())).hasMessageContaining("equals");
    assertThatThrownBy(() -> search.histogram(Map.<LevelSequence, Long>of()::get))
        .hasMessageContaining("may not be null");
    for (double tolerance : List.of(-1e-9, Double.NaN, Double.POSITIVE_INFINITY)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> search.withTolerance(tolerance))
          .withMessageContaining("but is " + tolerance);
    }
  }

  @Test
  void progressCallsOnlyTreesTrees() {
    List<Progress> reports = new ArrayList<>();
    over(List.of("a", "b", "a")).withProgress(reports::add).histogram(text -> text);
    assertThat(reports).last().asString().contains("3 members, 2 matches");
  }

  @Test
  void theSecondPassOfCollisionsUsesAllThreadsAndReports() {
    List<Progress> reports = new ArrayList<>();
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    Phaser threeAtOnce = new Phaser(3);
    List<List<Integer>> groups =
        over(List.of(0, 1, 2, 3))
            .withProgress(reports::add)
            .collisions(
                i -> {
                  boolean isOnWorker = Thread.currentThread().getName().startsWith("treestreams");
                  if (isOnWorker && !seen.add(i)) {
                    threeAtOnce.arriveAndAwaitAdvance();
                  }
                  return i / 3;
                });

    assertThat(groups).containsExactly(List.of(0, 1, 2));
    assertThat(threeAtOnce.getPhase()).isOne();
    assertThat(reports)
        .filteredOn(Progress::isLast)
        .singleElement()
        .asString()
        .startsWith("pass 2: 100.0% of 4 members, 3 matches");
  }

  @Test
  void aKeyThatChangesBetweenThePassesIsRefused() {
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    assertThatIllegalStateException()
        .isThrownBy(() -> over(List.of(0, 1, 2)).collisions(i -> i == 0 ? 7 : seen.add(i) ? 8 : 9))
        .withMessageContaining("changed its hashCode");
  }

  /** Runs in 64 MB, which takes on 65,536 members in a pass. */
  static final class SmallHeap {
    public static void main(String[] args) {
      int half = 80_000;
      List<Progress> reports = new ArrayList<>();
      List<List<Integer>> groups =
          over(IntStream.range(0, 2 * half).boxed().toList())
              .withProgress(reports::add)
              .collisions(i -> i % half);
      Progress last = reports.get(reports.size() - 1);
      System.out.print(
          groups.equals(IntStream.range(0, half).mapToObj(i -> List.of(i, i + half)).toList())
              + " "
              + last.getPass()
              + " "
              + last.getMatches());
    }
  }

  @Test
  void aSmallHeapTakesMorePasses() {
    assertThat(Jvm.run(SmallHeap.class.getName()).output()).isEqualTo("true 4 160000");
  }

  /** Runs in 64 MB, where the keys of all the trees would not fit. */
  static final class Child {
    public static void main(String[] args) {
      Family<Folded<Polynomial>> spectra =
          Trees.free(17).evaluate(Invariants.characteristicPolynomial());
      List<List<Folded<Polynomial>>> groups =
          Search.over(spectra)
              .collisions(
                  x -> List.of(x.getValue(), new BigDecimal(BigInteger.ONE.shiftLeft(16_000))));
      System.out.print(groups.stream().mapToInt(List::size).sum());
    }
  }

  @Test
  void collisionsKeepNoKeyForEveryTree() {
    assertThat(Jvm.run(Child.class.getName()).output()).isEqualTo("14944"); // A006610
  }
}
