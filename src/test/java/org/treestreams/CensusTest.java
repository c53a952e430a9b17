package org.treestreams;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.reducing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.FamilyContract;
import org.treestreams.testing.RandomFamilies;
import org.treestreams.testing.ReadyInvariants;

/** A census against the listing, against counts where no listing reaches, and against tables. */
class CensusTest {
  @Property(seed = "41", tries = 400)
  void equalsTheHistogramOfTheListing(
      @ForAll("families") TreeFamily trees, @ForAll @IntRange(max = 15) int which) {
    List<Invariant<?>> suited =
        trees instanceof FreeFamily ? ReadyInvariants.ofFreeTrees() : ReadyInvariants.all();
    Invariant<?> invariant = suited.get(which % suited.size());

    assertThat(Census.of(trees, invariant).getCounts()).isEqualTo(histogram(trees, invariant));
  }

  @Property(seed = "42", tries = 200)
  void membersAreThoseOfTheListingThatPass(@ForAll("families") TreeFamily trees) {
    Family<LevelSequence> members =
        Census.of(trees, Invariants.wienerIndex()).members(index -> index % 3 != 1);

    assertThat(members.stream().sorted().toList())
        .isEqualTo(trees.stream().filter(t -> t.getWienerIndex() % 3 != 1).sorted().toList());
  }

  @Provide
  Arbitrary<TreeFamily> families() {
    return Arbitraries.randomValue(random -> RandomFamilies.restricted(random, 12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"free(13)", "free(14)", "rooted(0,11)", "ordered(9)"})
  void servesEveryReadyInvariant(String family) {
    TreeFamily trees = Trees.parse(family);
    for (Invariant<?> invariant :
        trees instanceof FreeFamily ? ReadyInvariants.ofFreeTrees() : ReadyInvariants.all()) {
      assertThat(Census.of(trees, invariant).getCounts()).isEqualTo(histogram(trees, invariant));
    }
  }

  @Test
  void anOrderedFamilyKeepsTheOrderOfTheGrafts() {
    Invariant<Long> weighted = Invariant.of(1L, (a, b) -> (3 * a + b) % 11, state -> state);

    assertThat(Census.of(Trees.ordered(1, 9), weighted).getCounts())
        .isEqualTo(histogram(Trees.ordered(1, 9), weighted));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "free(60)",
        "free(1,45)",
        "rooted(50)",
        "ordered(60)",
        "free(50).withMaxDegree(4)",
        "free(36).withLeaves(9,14).withDiameter(8,99)",
        "rooted(40).withHeight(5,9).seriesReduced()"
      })
  void totalsTheCountOfAFamilyTooLargeToList(String family) {
    TreeFamily trees = Trees.parse(family);
    Map<Integer, BigInteger> counts = Census.of(trees, Invariants.matchingNumber()).getCounts();

    assertThat(counts.values().stream().reduce(BigInteger::add)).hasValue(trees.count());
    assertThat(List.copyOf(counts.keySet())).isSorted();
  }

  /** OEIS A339829, A226594 and A122681. */
  @Test
  void agreesWithPublishedTables() {
    assertThat(Census.of(Trees.free(12), Invariants.independenceNumber()).getCounts())
        .hasToString("{6=49, 7=242, 8=192, 9=58, 10=9, 11=1}");
    assertThat(Census.of(Trees.free(12), Invariants.characteristicPolynomial()).getCounts())
        .hasSize(488);
    assertThat(
            Census.of(Trees.free(12), Invariants.wienerIndex()).getCounts().entrySet().stream()
                .mapToLong(entry -> entry.getKey() * entry.getValue().longValueExact())
                .sum())
        .isEqualTo(111_367);
  }

  @Test
  void membersAreAFamily() {
    Family<LevelSequence> members =
        Census.of(Trees.free(9, 10), Invariants.independenceNumber())
            .members((Predicate<Integer> & Serializable) alpha -> alpha == 6);
    List<LevelSequence> listed = members.stream().toList();

    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            Trees.free(9, 10).stream()
                .filter(tree -> Invariants.independenceNumber().apply(tree) == 6)
                .toList());
    FamilyContract.verify(members, listed);
    FamilyContract.verify(
        Census.of(Trees.free(9), Invariants.diameter())
            .members((Predicate<Integer> & Serializable) diameter -> diameter > 8),
        List.of());
  }

  @Test
  void largeMembersAreDistinctCanonicalAndPass() {
    Census<Integer> census = Census.of(Trees.free(60), Invariants.independenceNumber());
    Family<LevelSequence> members = census.members(alpha -> alpha == 47);
    List<LevelSequence> trees =
        members.split(100).stream().flatMap(part -> part.stream().limit(5)).toList();

    assertThat(members.count()).isEqualTo(census.getCounts().get(47));
    assertThat(trees)
        .hasSize(500)
        .doesNotHaveDuplicates()
        .allMatch(tree -> tree.getSize() == 60 && Equivalence.FREE.canonical(tree).equals(tree))
        .allMatch(tree -> Invariants.independenceNumber().apply(tree) == 47);
  }

  private static <V> Map<V, BigInteger> histogram(TreeFamily trees, Invariant<V> invariant) {
    return trees.stream()
        .collect(
            groupingBy(invariant, reducing(BigInteger.ZERO, t -> BigInteger.ONE, BigInteger::add)));
  }

  /**
   * The path of 8 nodes has the Wiener index 7 * 8 * 9 / 6, and the star of 8 the harmonic index
   * 7/4.
   */
  @Test
  void countsOneValue() {
    Census<Long> wiener = Census.of(Trees.free(8), Invariants.wienerIndex());
    Census<Double> harmonic =
        Census.of(Trees.free(8), Invariants.edgeSum((a, b) -> 2.0 / (a + b))).withTolerance(1e-9);

    assertThat(wiener.count(84L)).isOne();
    assertThat(wiener.count(85L)).isZero();
    assertThat(harmonic.count(1.75 + 1e-12)).isOne();
    assertThat(harmonic.count(1.75 + 1e-6)).isZero();
  }
}
