package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Nauty;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;

/**
 * Restricted families against their filtered parents, which other tests compare with brute force.
 */
class RestrictionsTest {
  /** A random chain of restrictions, applied side by side with the filters that they stand for. */
  private static final class Chain<F extends TreeFamily> {
    private final Random random;
    private final LevelSequence model;
    private F family;
    private Predicate<LevelSequence> filter = tree -> true;

    /** Bounds lie around the figures of one tree, so that most chains leave something. */
    Chain(F family, Random random) {
      this.family = family;
      this.random = random;
      this.model = family.count().signum() == 0 ? Samples.path(1) : family.random(random);
    }

    interface Bound<F> {
      F apply(F family, int min, int max);
    }

    Chain<F> range(Bound<F> bound, ToIntFunction<LevelSequence> figure) {
      for (int times = random.nextInt(5) / 2; times > 0; times--) {
        int min = Math.max(0, figure.applyAsInt(model) + 1 - random.nextInt(5));
        int max = min + random.nextInt(3) * random.nextInt(4);
        family = bound.apply(family, min, max);
        filter =
            filter.and(tree -> min <= figure.applyAsInt(tree) && figure.applyAsInt(tree) <= max);
      }
      return this;
    }

    Chain<F> atMost(BiFunction<F, Integer, F> bound, ToIntFunction<LevelSequence> figure) {
      if (random.nextBoolean()) {
        int max = Math.max(0, figure.applyAsInt(model) + 1 - random.nextInt(3));
        family = bound.apply(family, max);
        filter = filter.and(tree -> figure.applyAsInt(tree) <= max);
      }
      return this;
    }

    Chain<F> maybe(UnaryOperator<F> restriction, Predicate<LevelSequence> test) {
      if (random.nextInt(3) == 0) {
        family = restriction.apply(family);
        filter = filter.and(test);
      }
      return this;
    }
  }

  static boolean hasNoOnlyChild(LevelSequence tree) {
    return Node.of(tree).nodes().noneMatch(node -> node.children().size() == 1);
  }

  static boolean hasNoDegreeTwo(LevelSequence tree) {
    Node root = Node.of(tree);
    return root.children().size() != 2
        && root.nodes().skip(1).noneMatch(node -> node.children().size() == 1);
  }

  private static Chain<FreeFamily> free(int n, Random random) {
    return new Chain<>(Trees.free(n), random)
        .range(FreeFamily::withLeaves, LevelSequence::getPendantCount)
        .range(FreeFamily::withDiameter, LevelSequence::getDiameter)
        .atMost(FreeFamily::withMaxDegree, LevelSequence::getMaxDegree)
        .maybe(FreeFamily::seriesReduced, RestrictionsTest::hasNoDegreeTwo);
  }

  private static Chain<RootedFamily> rooted(int n, Random random) {
    return new Chain<>(Trees.rooted(n), random)
        .atMost(RootedFamily::withMaxChildren, LevelSequence::getMaxChildren)
        .range(RootedFamily::withHeight, LevelSequence::getHeight)
        .range(RootedFamily::withLeaves, LevelSequence::getLeafCount)
        .maybe(RootedFamily::seriesReduced, RestrictionsTest::hasNoOnlyChild);
  }

  private static Chain<OrderedFamily> ordered(int n, Random random) {
    return new Chain<>(Trees.ordered(n), random)
        .range(OrderedFamily::withLeaves, LevelSequence::getLeafCount)
        .range(OrderedFamily::withHeight, LevelSequence::getHeight)
        .atMost(OrderedFamily::withMaxChildren, LevelSequence::getMaxChildren)
        .maybe(OrderedFamily::seriesReduced, RestrictionsTest::hasNoOnlyChild);
  }

  @Tag("long")
  @Property(seed = "31", tries = 600)
  void freeTreesEqualTheFilteredParent(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(18);
    compare(Trees.free(n), free(n, random));
  }

  @Property(seed = "32", tries = 600)
  void rootedTreesEqualTheFilteredParent(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(15);
    compare(Trees.rooted(n), rooted(n, random));
  }

  @Property(seed = "33", tries = 600)
  void orderedTreesEqualTheFilteredParent(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(12);
    compare(Trees.ordered(n), ordered(n, random));
  }

  /** Random chains seldom hit the least bounds, under which only paths or nothing remain. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void everySingleBoundOnSmallTreesEqualsItsFilter(int n) {
    FreeFamily free = Trees.free(n);
    RootedFamily rooted = Trees.rooted(n);
    OrderedFamily ordered = Trees.ordered(n);
    for (int k : IntStream.rangeClosed(0, n + 1).toArray()) {
      assertFilters(free.withMaxDegree(k), free, tree -> tree.getMaxDegree() <= k);
      assertFilters(free.withDiameter(k), free, tree -> tree.getDiameter() == k);
      assertFilters(free.withLeaves(k), free, tree -> tree.getPendantCount() == k);
      assertFilters(rooted.withMaxChildren(k), rooted, tree -> tree.getMaxChildren() <= k);
      assertFilters(rooted.withHeight(k), rooted, tree -> tree.getHeight() == k);
      assertFilters(rooted.withLeaves(k), rooted, tree -> tree.getLeafCount() == k);
      assertFilters(ordered.withMaxChildren(k), ordered, tree -> tree.getMaxChildren() <= k);
      assertFilters(ordered.withHeight(k), ordered, tree -> tree.getHeight() == k);
      assertFilters(ordered.withLeaves(k), ordered, tree -> tree.getLeafCount() == k);
    }
    assertFilters(free.seriesReduced(), free, RestrictionsTest::hasNoDegreeTwo);
    assertFilters(ordered.seriesReduced(), ordered, RestrictionsTest::hasNoOnlyChild);
    assertFilters(rooted.seriesReduced(), rooted, RestrictionsTest::hasNoOnlyChild);
  }

  private static List<LevelSequence> assertFilters(
      TreeFamily family, TreeFamily parent, Predicate<LevelSequence> filter) {
    List<LevelSequence> expected = parent.stream().filter(filter).toList();
    assertThat(family.count()).as("%s", family).isEqualTo(expected.size());
    assertThat(family.stream().toList()).as("%s", family).isEqualTo(expected);
    assertThat(family.reversed().stream().toList()).isEqualTo(Samples.reversed(expected));
    return expected;
  }

  private static void compare(TreeFamily parent, Chain<?> chain) {
    TreeFamily family = chain.family;
    List<LevelSequence> expected = assertFilters(family, parent, chain.filter);
    assertThat(family.contains(chain.model)).isEqualTo(expected.contains(chain.model));
    assertThat(Serialised.copy(family)).isEqualTo(family).hasSameClassAs(family);
    for (int rank = 0;
        rank < expected.size();
        rank += 1 + chain.random.nextInt(1 + expected.size() / 8)) {
      assertThat(family.get(rank)).isEqualTo(expected.get(rank));
      assertThat(family.rankOf(expected.get(rank))).isEqualTo(rank);
    }
  }

  @Tag("long")
  @Property(seed = "34", tries = 60)
  void aStepEqualsAJumpInLargeFamilies(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 22 + random.nextInt(16);
    Chain<?> chain =
        switch (random.nextInt(3)) {
          case 0 -> free(n, random);
          case 1 -> rooted(n, random);
          default -> ordered(n, random);
        };
    TreeFamily family = random.nextBoolean() ? chain.family : chain.family.reversed();
    if (family.count().signum() > 0) {
      LargeFamiliesTest.assertStepsEqualJumps(family, Samples.rank(family, random), 20_000, random);
    }
    assertThat(family.stream().limit(300)).allMatch(chain.filter);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0, 99, false",
    "3, 0, 99, true",
    "99, 7, 7, false",
    "99, 6, 9, true",
    "4, 8, 11, false",
    "5, 4, 7, true",
    "99, 0, 99, true"
  })
  void equalsGentreegUnderItsOptions(int degree, int min, int max, boolean reduced) {
    for (int n : new int[] {12, 17, 20}) {
      FreeFamily family = Trees.free(n).withMaxDegree(degree).withDiameter(min, max);
      String options = reduced ? "-qli" : "-ql";
      assertThat(
              (reduced ? family.seriesReduced() : family)
                  .reversed().stream().map(LevelSequence::toString).toList())
          .isEqualTo(
              Nauty.run(
                  "gentreeg",
                  options,
                  "-D" + degree,
                  "-Z" + min + ":" + Math.min(max, n - 1),
                  "" + n));
    }
  }

  private static List<Long> counts(int from, int to, IntFunction<TreeFamily> family) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(i -> family.apply(i).count().longValueExact())
        .toList();
  }

  /** From gentreeg, and OEIS A055290, A000602, A000014 and A055277. */
  @Test
  void countsArePublished() {
    assertThat(counts(2, 9, Trees.free(10)::withDiameter))
        .hasToString("[1, 4, 21, 32, 29, 14, 4, 1]");
    assertThat(counts(2, 12, Trees.free(13)::withLeaves))
        .hasToString("[1, 12, 78, 219, 350, 325, 202, 83, 25, 5, 1]");
    assertThat(counts(1, 3, i -> Trees.free(10 * i).withMaxDegree(4)))
        .hasToString("[75, 366319, 4111846763]");
    assertThat(counts(1, 12, n -> Trees.free(n).seriesReduced()))
        .hasToString("[1, 1, 0, 1, 1, 2, 2, 4, 5, 10, 14, 26]");
    assertThat(counts(1, 12, Trees.rooted(13)::withLeaves))
        .hasToString("[1, 36, 348, 1427, 2958, 3499, 2544, 1203, 378, 80, 11, 1]");
  }

  @org.junit.jupiter.api.Tag("long")
  @Test
  void sparseFamiliesListInFull() {
    assertListsInFull(Trees.free(60).withLeaves(4), tree -> tree.getPendantCount() == 4);
    assertListsInFull(Trees.free(60).withDiameter(57), tree -> tree.getDiameter() == 57);
    assertListsInFull(Trees.rooted(50).withLeaves(3), tree -> tree.getLeafCount() == 3);
    assertListsInFull(
        Trees.free(40).seriesReduced().withMaxDegree(3), tree -> tree.getPendantCount() == 21);
    assertListsInFull(
        Trees.rooted(58).withMaxChildren(2).withHeight(5), tree -> tree.getMaxChildren() == 2);
    assertThat(Trees.free(63).seriesReduced().withMaxDegree(3)).isEmpty();
  }

  private static void assertListsInFull(TreeFamily family, Predicate<LevelSequence> test) {
    List<LevelSequence> trees = family.stream().toList();
    assertThat(trees).isSorted().doesNotHaveDuplicates().allMatch(test);
    assertThat(trees.get(trees.size() - 1)).isEqualTo(family.reversed().cursor().getTree());
  }

  @Test
  void badBoundsAreRefusedAtTheCall() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(9).withLeaves(-1))
        .withMessage("leaves must be at least 0, but is -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.rooted(9).withHeight(5, 4))
        .withMessage("max must be at least min, which is 5, but is 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(9).withMaxDegree(-2))
        .withMessageContaining("-2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(129).seriesReduced())
        .withMessage("n, with a restriction, must be between 0 and 128, but is 129");
    assertThat(Trees.free(9).withLeaves(Integer.MAX_VALUE).withDiameter(0, Integer.MAX_VALUE))
        .isEmpty();
  }
}
