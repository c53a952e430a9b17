package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.search.Search;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Definitions;
import org.treestreams.testing.Samples;

/** The trees that are counted by their leaves. */
class ShapesTest {
  /** A shape of k leaves has fewer than 2k nodes. */
  private static List<LevelSequence> bruteForce(
      int leaves, UnaryOperator<Node> canonical, Predicate<LevelSequence> isShape) {
    return IntStream.range(1, 2 * leaves)
        .boxed()
        .flatMap(n -> BruteForce.classes(n, canonical).stream())
        .filter(isShape)
        .toList();
  }

  private static List<LevelSequence> withRoot(int leaves, UnaryOperator<Node> canonical) {
    return bruteForce(
        leaves,
        canonical,
        tree ->
            Node.of(tree).nodes().filter(node -> node.children().isEmpty()).count() == leaves
                && RestrictionsTest.hasNoOnlyChild(tree));
  }

  @Nested
  class Ordered extends TreeFamilyContract {
    @Override
    Stream<Case> cases() {
      return sizes(5, Trees::orderedShapes, k -> withRoot(k, tree -> tree));
    }

    @Override
    LevelSequence disguise(LevelSequence tree, Random random) {
      return tree;
    }
  }

  @Nested
  class Rooted extends TreeFamilyContract {
    @Override
    Stream<Case> cases() {
      return sizes(6, Trees::rootedShapes, k -> withRoot(k, Node::leftHeavy));
    }

    @Override
    LevelSequence disguise(LevelSequence tree, Random random) {
      return Node.of(tree).shuffled(random).sequence();
    }
  }

  @Nested
  class Free extends TreeFamilyContract {
    @Override
    Stream<Case> cases() {
      return sizes(5, Trees::freeShapes, k -> bruteForce(k, BruteForce::free, t -> isShape(t, k)));
    }

    private static boolean isShape(LevelSequence tree, int leaves) {
      return new Definitions(tree).degrees().filter(degree -> degree == 1).count() == leaves
          && RestrictionsTest.hasNoDegreeTwo(tree);
    }

    @Override
    LevelSequence disguise(LevelSequence tree, Random random) {
      List<Node> rootings = Node.of(tree).rootings();
      return rootings.get(random.nextInt(rootings.size())).sequence();
    }
  }

  /** OEIS A000669, A001190, A001003, A000108, A007827 and A000672, each from one leaf on. */
  @ParameterizedTest
  @CsvSource({
    "rootedShapes(%d), 1 1 2 5 12 33 90 261 766 2312 7068 21965 68954",
    "rootedShapes(%d).withMaxChildren(2), 1 1 1 2 3 6 11 23 46 98 207 451 983 2179 4850 10905",
    "orderedShapes(%d), 1 1 3 11 45 197 903 4279 20793 103049",
    "orderedShapes(%d).withMaxChildren(2), 1 1 2 5 14 42 132 429 1430 4862 16796",
    "freeShapes(%d), 0 1 1 2 3 7 13 32 73 190 488 1350 3741 10765",
    "freeShapes(%d).withMaxDegree(3), 0 1 1 1 1 2 2 4 6 11 18 37 66 135 265 552 1132"
  })
  void countsAndListsArePublished(String description, String published) {
    String[] counts = published.split(" ", -1);
    for (int k = 1; k <= counts.length; k++) {
      TreeFamily shapes = Trees.parse(description.formatted(k));
      assertThat(shapes.count()).as("%s", shapes).hasToString(counts[k - 1]);
      assertThat(new HashSet<>(shapes.stream().toList())).hasSize(Integer.parseInt(counts[k - 1]));
    }
  }

  /** Schröder's recurrence, and Catalan's, share nothing with the series of the library. */
  @Test
  void orderedShapesCountToAThousandLeaves() {
    BigInteger before = BigInteger.ONE;
    BigInteger schroeder = BigInteger.ONE;
    BigInteger catalan = BigInteger.ONE;
    for (long k = 3; k <= 1000; k++) {
      BigInteger next =
          schroeder
              .multiply(BigInteger.valueOf(6 * k - 9))
              .subtract(before.multiply(BigInteger.valueOf(k - 3)))
              .divide(BigInteger.valueOf(k));
      before = schroeder;
      schroeder = next;
      catalan = catalan.multiply(BigInteger.valueOf(4 * k - 6)).divide(BigInteger.valueOf(k));
    }
    assertThat(Trees.orderedShapes(1000).count()).isEqualTo(schroeder);
    assertThat(Trees.orderedShapes(1000).withMaxChildren(2).count()).isEqualTo(catalan);
  }

  /** The count by leaves is one series; ranks and the census go size by size. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rootedShapes(24)",
        "rootedShapes(30).withMaxChildren(3)",
        "orderedShapes(22).withMaxChildren(4)",
        "freeShapes(25)",
        "freeShapes(26).withMaxDegree(4)",
        "rootedShapes(64).withMaxChildren(2)",
        "freeShapes(64).withMaxDegree(3)"
      })
  void theLastTreeHasTheLastRank(String description) {
    TreeFamily shapes = Trees.parse(description);
    BigInteger last = shapes.count().subtract(BigInteger.ONE);
    assertThat(shapes.rankOf(shapes.reversed().cursor().getTree())).isEqualTo(last);
    Random random = new Random(1);
    LargeFamiliesTest.assertStepsEqualJumps(shapes, Samples.rank(shapes, random), 2000, random);
  }

  @Test
  void shapesWithoutRanksListAndResume() {
    TreeCursor second = Trees.rootedShapes(300).cursor().next();
    assertThat(second.getTree().getLeafCount()).isEqualTo(300);
    assertThat(second.getTree().getSize()).isEqualTo(302);
    assertThat(Trees.resume(second.toToken()).getTree()).isEqualTo(second.getTree());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.rootedShapes(65).get(5))
        .withMessageContaining("64 leaves");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.freeShapes(1001))
        .withMessage("leaves must be between 0 and 1000, but is 1001");
  }

  /** OEIS A307689 and A299037. */
  @Test
  void theMostBalancedShapesAreAsManyAsPublished() {
    assertThat(leastOf(12, Invariants.collessIndex())).isEqualTo(4);
    assertThat(leastOf(20, Invariants.collessIndex())).isEqualTo(10);
    assertThat(leastOf(12, Invariants.sackinIndex())).isEqualTo(5);
  }

  private static int leastOf(int leaves, Invariant<Long> index) {
    TreeFamily binary = Trees.rootedShapes(leaves).withMaxChildren(2);
    int ties = Search.over(binary.evaluate(index)).minima(Folded::getValue).size();
    assertThat(Census.of(binary, index).getCounts().values()).first().hasToString("" + ties);
    return ties;
  }

  @ParameterizedTest
  @ValueSource(strings = {"rootedShapes(9)", "orderedShapes(7).withHeight(3,4)", "freeShapes(10)"})
  void aCensusEqualsTheHistogram(String description) {
    TreeFamily shapes = Trees.parse(description);
    assertThat(Census.of(shapes, Invariants.diameter()).getCounts())
        .isEqualTo(Search.over(shapes).histogram(LevelSequence::getDiameter));
  }
}
