package org.treestreams;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.FamilyContract;
import org.treestreams.testing.RandomFamilies;
import org.treestreams.testing.ReadyInvariants;

/** Which members a family has in bulk, and which families are refused. */
class BulkTest {
  private static final Predicate<Integer> IS_EVEN =
      (Predicate<Integer> & Serializable) BulkTest::isEven;

  static Stream<TreeFamily> everyKind() {
    return Stream.of(
        Trees.free(0),
        Trees.free(1),
        Trees.free(2),
        Trees.free(0, 12),
        Trees.free(13),
        Trees.free(14).reversed(),
        Trees.free(1, 15).withMaxDegree(3),
        Trees.free(13).withLeaves(4, 6).withDiameter(5, 7),
        Trees.free(1, 16).seriesReduced(),
        Trees.free(9).withDiameter(9),
        Trees.freeShapes(2),
        Trees.freeShapes(9),
        Trees.rooted(0),
        Trees.rooted(1),
        Trees.rooted(2),
        Trees.rooted(0, 9),
        Trees.rooted(2, 11).withMaxChildren(2).withHeight(3, 6),
        Trees.rooted(12).withLeaves(7).seriesReduced(),
        Trees.rooted(9).withLeaves(9),
        Trees.rootedShapes(1),
        Trees.rootedShapes(7),
        Trees.ordered(0),
        Trees.ordered(1),
        Trees.ordered(2),
        Trees.ordered(0, 8),
        Trees.ordered(9).withMaxChildren(3).withHeight(2, 4).withLeaves(4, 5),
        Trees.ordered(1, 10).seriesReduced(),
        Trees.ordered(5).withMaxChildren(0),
        Trees.orderedShapes(6));
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void everyReadyInvariantGivesTheMembersOfEvaluate(TreeFamily trees) {
    suitedTo(trees).forEach(invariant -> assertMembersOfEvaluate(trees, invariant));
  }

  @Property(seed = "51", tries = 200)
  void soDoRandomRestrictions(@ForAll long seed) {
    Random random = new Random(seed);
    TreeFamily trees = RandomFamilies.restricted(random, 12);
    List<Invariant<?>> suited = suitedTo(trees);

    assertMembersOfEvaluate(trees, suited.get(random.nextInt(suited.size())));
  }

  @Property(seed = "52", tries = 150)
  void theMembersOfACensusAreThoseThatPass(@ForAll long seed) {
    Random random = new Random(seed);
    TreeFamily trees = RandomFamilies.restricted(random, 12);
    List<Invariant<?>> suited = suitedTo(trees);
    Invariant<?> second = suited.get(random.nextInt(suited.size()));
    Invariant<Integer> first = Invariants.matchingNumber();

    assertThat(multiset(Census.of(trees, first).evaluateMembers(IS_EVEN, second).stream()))
        .isEqualTo(
            multiset(
                trees.evaluate(second).stream().filter(x -> isEven(first.apply(x.getTree())))));
  }

  @Test
  void statesNeedNoEquals() {
    Invariant<Long> independentSets =
        Invariant.of(
            new long[] {1, 1},
            (a, b) -> new long[] {a[0] * b[1], a[1] * (b[0] + b[1])},
            sets -> sets[0] + sets[1]);

    assertMembersOfEvaluate(Trees.free(1, 14), independentSets);
    assertMembersOfEvaluate(Trees.rooted(12), independentSets);
  }

  /** The value names the ordered tree, so any graft out of order shows. */
  @Test
  void anOrderedFamilyKeepsTheOrderOfTheGrafts() {
    Invariant<String> brackets = Invariant.of("", (a, b) -> a + "(" + b + ")", name -> name);

    assertMembersOfEvaluate(Trees.ordered(1, 11), brackets);
    assertMembersOfEvaluate(Trees.ordered(10).withHeight(2, 4), brackets);
  }

  @Test
  void aFoldMayBeUndefinedOutsideItsFamily() {
    assertMembersOfEvaluate(
        Trees.rooted(20).withHeight(2),
        Invariants.height().andThen(height -> List.of(0, 1, 2).get(height)));
  }

  @Test
  void theValuesAreAFamily() {
    List<Folded<Long>> expected =
        IntStream.rangeClosed(1, 8)
            .mapToObj(n -> BruteForce.classes(n, BruteForce::free))
            .flatMap(List::stream)
            .map(tree -> new Folded<>(tree, tree.getWienerIndex()))
            .toList();

    verifyInItsOwnOrder(Trees.free(0, 8).evaluateInBulk(Invariants.wienerIndex()), expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"free(0)", "free(1)", "free(11).withMaxDegree(4)", "rooted(1,7)", "ordered(7)"})
  void everyFormKeepsTheContract(String family) {
    TreeFamily trees = Trees.parse(family);
    Invariant<Polynomial> invariant = Invariants.independencePolynomial();
    Census<Integer> census = Census.of(trees, Invariants.matchingNumber());
    List<LevelSequence> passing =
        trees.stream().filter(t -> isEven(Invariants.matchingNumber().apply(t))).toList();

    verifyInItsOwnOrder(
        trees.evaluateInBulk(invariant), trees.evaluate(invariant).stream().toList());
    verifyInItsOwnOrder(census.members(IS_EVEN), passing);
    verifyInItsOwnOrder(
        census.evaluateMembers(IS_EVEN, invariant),
        passing.stream().map(tree -> new Folded<>(tree, invariant.apply(tree))).toList());
  }

  static Stream<TreeFamily> refused() {
    return Stream.of(
        Trees.free(10).slice(1, 5),
        Trees.rooted(10).split(2).get(0),
        Trees.ordered(6).cursor().next().remaining(),
        Trees.rootedPlane(8),
        Trees.freePlane(8),
        Trees.binaryOfHeight(3),
        Trees.freeBinaryAdmittingHeight(3),
        Trees.free(201),
        Trees.rooted(1, 201));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void aRefusalPointsToEvaluate(TreeFamily trees) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trees.evaluateInBulk(Invariants.wienerIndex()))
        .withMessageContainingAll("evaluateInBulk needs", trees.toString(), "; evaluate takes");
    assertThat(trees.evaluate(Invariants.wienerIndex()).iterator().next().getTree())
        .isEqualTo(trees.iterator().next());
  }

  @Test
  void aFoldThatBreaksTheLawIsRefused() {
    Census<Integer> census = Census.of(Trees.free(20), Invariants.diameter());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(20).evaluateInBulk(Invariants.height()))
        .withMessageContaining("of rooted trees");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> census.evaluateMembers(IS_EVEN, Invariants.height()))
        .withMessageContaining("of rooted trees");
  }

  /** OEIS A122681. */
  @Test
  void wienerIndicesHaveThePublishedSums() {
    assertThat(
            IntStream.rangeClosed(1, 12)
                .mapToObj(n -> Trees.free(n).evaluateInBulk(Invariants.wienerIndex()))
                .map(values -> values.stream().mapToLong(Folded::getValue).sum())
                .toList())
        .hasToString("[0, 1, 4, 19, 54, 180, 508, 1533, 4332, 13041, 37492, 111367]");
  }

  /** Both counts are those of github.com/BrettRey/erdos-problem-993. */
  @Test
  void treesWithAPerfectMatchingHaveThePublishedCounts() {
    Invariant<Integer> alpha = Invariants.independenceNumber();
    Invariant<Integer> matching = Invariants.matchingNumber();

    assertThat(
            Census.of(Trees.free(26), alpha).evaluateMembers(a -> a == 13, matching).stream()
                .collect(groupingBy(Folded::getValue, counting())))
        .isEqualTo(Map.of(13, 1_133_602L));
    assertThat(Census.of(Trees.free(38), alpha).evaluateMembers(a -> a == 19, matching).count())
        .isEqualTo(14_044_428_996L);
  }

  /** The count is that of github.com/BrettRey/erdos-problem-993. */
  @Test
  @Tag("long")
  void twoTreesOf26NodesAreNotLogConcave() {
    Invariant<Polynomial> independence = Invariants.independencePolynomial();

    assertThat(
            Trees.free(26).evaluateInBulk(independence).parallelStream()
                .filter(x -> !x.getValue().isLogConcave())
                .map(Folded::getTree)
                .toList())
        .hasSize(2)
        .doesNotHaveDuplicates()
        .noneMatch(tree -> independence.apply(tree).isLogConcave());
  }

  private static boolean isEven(int number) {
    return number % 2 == 0;
  }

  private static List<Invariant<?>> suitedTo(TreeFamily trees) {
    return trees.toString().startsWith("free")
        ? ReadyInvariants.ofFreeTrees()
        : ReadyInvariants.all();
  }

  private static <V> void assertMembersOfEvaluate(TreeFamily trees, Invariant<V> invariant) {
    Family<Folded<V>> inBulk = trees.evaluateInBulk(invariant);

    assertThat(multiset(inBulk.stream()))
        .as("%s", inBulk)
        .isEqualTo(multiset(trees.evaluate(invariant).stream()));
  }

  private static <T> void verifyInItsOwnOrder(Family<T> family, List<T> inAnyOrder) {
    List<T> listed = family.stream().toList();

    assertThat(listed).containsExactlyInAnyOrderElementsOf(inAnyOrder);
    FamilyContract.verify(family, listed);
  }

  private static Map<Object, Long> multiset(Stream<?> members) {
    return members.collect(groupingBy(identity(), counting()));
  }
}
