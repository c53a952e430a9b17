package org.treestreams;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.FamilyContract;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Splitting;

/** The order in bulk is one however it is walked, also where branches fill more than one block. */
class BulkOrderTest {
  private static final Invariant<Long> WIENER = Invariants.wienerIndex();

  /** The 1842 rooted trees of 11 nodes (OEIS A000081) are the smallest that need a second block. */
  private static final int BRANCH_NODES = 11;

  private static final int FIRST_BLOCK = 1024;
  private static final int SECOND_BLOCK = 1842 - FIRST_BLOCK;

  @ParameterizedTest
  @ValueSource(strings = {"rooted(12)", "rooted(13)", "ordered(10)"})
  void aWholeFamilyOfSeveralBlocksHasOneOrder(String family) {
    TreeFamily trees = Trees.parse(family);

    assertThat(assertOneOrder(trees.evaluateInBulk(WIENER), WIENER).stream().sorted().toList())
        .isEqualTo(trees.stream().sorted().toList());
  }

  /**
   * The trees that consist of so many branches of 11 nodes come by how many of those lie in the
   * second block. This walks across each rank at which that number changes.
   */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({"rooted(12), 1", "free(22), 2", "free(23), 2", "rooted(23), 2", "rooted(34), 3"})
  void branchesOfOneSizeCrossBlocksInOneOrder(String family, int branches) {
    Family<Folded<Long>> all = Trees.parse(family).evaluateInBulk(WIENER);
    BigInteger rank = family.startsWith("free") ? all.count() : firstWithLargerBranch(all);
    for (int inSecond = branches; inSecond >= 0; inSecond--) {
      long trees = multisets(FIRST_BLOCK, branches - inSecond) * multisets(SECOND_BLOCK, inSecond);
      rank = rank.subtract(BigInteger.valueOf(trees));
      Family<Folded<Long>> near = around(all, rank, 4);

      assertOneOrder(around(all, rank, 1100), WIENER);
      FamilyContract.verify(near, byRank(near, WIENER));
    }
  }

  /** Two halves of 11 nodes make the trees with two centroids. */
  @Tag("long")
  @Test
  void twoBranchesOfOneSizeAreNeitherLostNorRepeated() {
    assertChecksumOfEvaluate(Trees.free(22));
  }

  @Test
  @Tag("long")
  void norAreThoseUnderOneCentroid() {
    assertChecksumOfEvaluate(Trees.free(23));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "free(34)",
        "free(60)",
        "free(90)",
        "free(200)",
        "free(40).withMaxDegree(4)",
        "rooted(60)",
        "rooted(30,34).withHeight(4,9).seriesReduced()",
        "ordered(90)"
      })
  void slicesOfHugeFamiliesHoldMembersWithTheirValues(String family) {
    TreeFamily trees = Trees.parse(family);
    Family<Folded<Long>> all = trees.evaluateInBulk(WIENER);
    Random random = new Random(53);

    assertThat(all.count()).isEqualTo(trees.count());
    for (BigInteger rank : List.of(ZERO, Samples.rank(trees, random), trees.count())) {
      assertThat(assertOneOrder(around(all, rank, 30), WIENER)).allMatch(trees::contains);
    }
  }

  @Tag("long")
  @Test
  void theMembersOfALargeCensusHaveOneOrder() {
    Invariant<Integer> alpha = Invariants.independenceNumber();
    Census<Integer> census = Census.of(Trees.free(38), alpha);
    Family<LevelSequence> members = census.members(a -> a == 19);
    for (Family<Folded<Long>> part : census.evaluateMembers(a -> a == 19, WIENER).split(3)) {
      assertThat(assertOneOrder(part.slice(0, 1100), WIENER))
          .allMatch(tree -> Trees.free(38).contains(tree) && alpha.apply(tree) == 19);
    }
    Family<LevelSequence> slice = members.split(3).get(2).slice(0, 3000);
    assertWalks(slice, IntStream.range(0, 3000).mapToObj(slice::get).toList());
  }

  /** The bits of such a value depend on the order of the grafts. */
  @Test
  void aRoundedValueIsTheSameOnEveryWalk() {
    Family<Folded<Double>> values =
        Trees.rooted(12).evaluateInBulk(Invariant.of(0.1, (a, b) -> a + b / 3, sum -> sum));

    assertWalks(values, LongStream.range(0, 4766).mapToObj(values::get).toList());
  }

  /**
   * Checkpoints and shards hold ranks, so the order is promised. Nothing else defines it: unlike
   * other expected values, this fixture is the library's own output. Once released, it never
   * changes.
   */
  @Test
  void theOrderIsThatOfTheFixture() throws IOException {
    try (InputStream fixture = BulkOrderTest.class.getResourceAsStream("/stored/bulk-order.txt")) {
      assertThat(pinnedLines())
          .containsExactlyElementsOf(new String(fixture.readAllBytes(), UTF_8).lines().toList());
    }
  }

  @Test
  void theOrderDoesNotDependOnTheInvariant() {
    TreeFamily trees = Trees.rooted(12);

    assertThat(treesOf(trees.evaluateInBulk(Invariants.independencePolynomial())))
        .isEqualTo(treesOf(trees.evaluateInBulk(WIENER)));
  }

  static List<String> pinnedLines() {
    List<String> lines = new ArrayList<>();
    for (String family :
        List.of(
            "free(0,8)",
            "rooted(1,6)",
            "ordered(1,5)",
            "free(11).withMaxDegree(3)",
            "free(10).withLeaves(4,5).withDiameter(4,5)",
            "rooted(7).withHeight(2,3).withMaxChildren(3)",
            "ordered(8).seriesReduced()",
            "freeShapes(7)",
            "rootedShapes(5)",
            "orderedShapes(4)",
            "rooted(13)",
            "ordered(12)",
            "free(22)",
            "free(23)",
            "free(25,26)",
            "free(34)",
            "free(60)",
            "rooted(40)",
            "free(40).withMaxDegree(4)",
            "free(30).withLeaves(9,14).withDiameter(8,20)")) {
      pin(family, Trees.parse(family).evaluateInBulk(WIENER), lines);
    }
    for (int n : new int[] {12, 26, 38}) {
      Census<Integer> census = Census.of(Trees.free(n), Invariants.independenceNumber());
      pin(census + " = " + n / 2, census.evaluateMembers(a -> a == n / 2, WIENER), lines);
    }
    for (TreeFamily trees : List.of(Trees.rooted(6), Trees.rooted(20), Trees.ordered(16))) {
      Census<Integer> census = Census.of(trees, Invariants.matchingNumber());
      pin(census + " is odd", census.evaluateMembers(m -> m % 2 == 1, WIENER), lines);
    }
    return lines;
  }

  /** A small family whole, and of a large one 17 trees from the first to the last. */
  private static void pin(String name, Family<Folded<Long>> family, List<String> lines) {
    BigInteger last = family.count().subtract(ONE);
    int steps = last.compareTo(BigInteger.valueOf(50)) < 0 ? last.intValueExact() : 16;
    lines.add("# " + name);
    for (int step = 0; step <= steps; step++) {
      BigInteger rank = last.multiply(BigInteger.valueOf(step)).divide(BigInteger.valueOf(steps));
      IntStream levels = Arrays.stream(family.get(rank).getTree().toArray());
      lines.add(rank + ": " + levels.mapToObj(Integer::toString).collect(joining(" ")));
    }
  }

  /** Returns the trees, which are distinct, and have the values that {@code apply} gives. */
  private static <V> List<LevelSequence> assertOneOrder(
      Family<Folded<V>> family, Invariant<V> invariant) {
    List<Folded<V>> expected = byRank(family, invariant);
    List<LevelSequence> trees = expected.stream().map(Folded::getTree).toList();
    assertThat(trees.stream().distinct().count()).isEqualTo(trees.size());
    assertWalks(family, expected);
    return trees;
  }

  /** The part of the contract that is quick enough for thousands of members. */
  private static <T> void assertWalks(Family<T> family, List<T> expected) {
    FamilyContract.inEveryDirection(
        family,
        expected,
        (part, members) -> {
          List<T> stepped = new ArrayList<>();
          for (Cursor<T> at = part.cursor(); !at.isDone(); at = at.next()) {
            stepped.add(at.getValue());
          }
          List<T> iterated = new ArrayList<>();
          for (T member : part) {
            iterated.add(member);
          }
          assertThat(stepped).isEqualTo(members);
          assertThat(iterated).isEqualTo(members);
          assertThat(part.stream().toList()).isEqualTo(members);
          assertThat(part.split(3).stream().flatMap(Family::stream).toList()).isEqualTo(members);
          assertThat(Splitting.drain(part.spliterator(), new Random(members.size())))
              .isEqualTo(members);
        });
  }

  private static <V> List<Folded<V>> byRank(Family<Folded<V>> family, Invariant<V> invariant) {
    List<Folded<V>> expected = new ArrayList<>();
    for (int rank = 0; rank < family.count().intValueExact(); rank++) {
      Folded<V> member = family.get(rank);
      LevelSequence tree = member.getTree();
      expected.add(new Folded<>(tree, invariant.apply(tree)));
      assertThat(member.getValue()).isEqualTo(expected.get(rank).getValue());
    }
    return expected;
  }

  private static void assertChecksumOfEvaluate(TreeFamily trees) {
    assertThat(checksum(trees.evaluateInBulk(WIENER).parallelStream()))
        .isEqualTo(checksum(trees.evaluate(WIENER).parallelStream()));
  }

  /** A sum of hashes, which does not depend on the order. */
  private static long checksum(Stream<Folded<Long>> members) {
    return members.mapToLong(BulkOrderTest::hash).sum();
  }

  private static long hash(Folded<Long> member) {
    long seed = member.getValue();
    for (int level : member.getTree().toArray()) {
      seed = 1_000_003 * seed + level;
    }
    return new SplittableRandom(seed).nextLong();
  }

  /** By bisection, as rooted trees come by the size of their largest branch. */
  private static BigInteger firstWithLargerBranch(Family<Folded<Long>> rooted) {
    BigInteger low = ZERO;
    BigInteger high = rooted.count();
    while (low.compareTo(high) < 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      List<LevelSequence> branches = rooted.get(middle).getTree().getSubtrees();
      if (branches.stream().anyMatch(branch -> branch.getSize() > BRANCH_NODES)) {
        high = middle;
      } else {
        low = middle.add(ONE);
      }
    }
    return low;
  }

  private static long multisets(int among, int size) {
    long count = 1;
    for (int i = 0; i < size; i++) {
      count = count * (among + i) / (i + 1);
    }
    return count;
  }

  private static <T> Family<T> around(Family<T> family, BigInteger rank, int radius) {
    BigInteger reach = BigInteger.valueOf(radius);
    return family.slice(rank.subtract(reach).max(ZERO), rank.add(reach).min(family.count()));
  }

  private static List<LevelSequence> treesOf(Family<? extends Folded<?>> family) {
    return family.stream().map(Folded::getTree).toList();
  }
}
