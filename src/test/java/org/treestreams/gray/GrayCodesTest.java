package org.treestreams.gray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.Equivalence;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.internal.shape.Levels;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Splitting;

class GrayCodesTest {
  private static List<LevelSequence> trees(GrayCode code) {
    return code.stream().map(Step::getTree).toList();
  }

  private static Node node(int[] parents, int id) {
    return new Node(
        IntStream.range(1, parents.length)
            .filter(i -> parents[i] == id)
            .mapToObj(i -> node(parents, i))
            .toList());
  }

  /** Applies the moves to a parent array, and expects each step's tree. */
  private static void replay(List<Step> steps, Equivalence equivalence) {
    if (steps.isEmpty()) {
      return;
    }
    assertThat(steps.get(0).getMoves()).isEmpty();
    int[] parents = Levels.parents(steps.get(0).getTree().toArray());
    for (Step step : steps.subList(1, steps.size())) {
      assertThat(step.getMoves()).hasSizeBetween(1, 3);
      for (Move move : step.getMoves()) {
        assertThat(parents[move.getNode()]).isEqualTo(move.getOldParent());
        parents[move.getNode()] = move.getNewParent();
      }
      assertThat(equivalence.canonical(node(parents, 0).sequence())).isEqualTo(step.getTree());
    }
  }

  private static void check(
      GrayCode code,
      TreeFamily family,
      Equivalence equivalence,
      UnaryOperator<LevelSequence> parentRule) {
    List<Step> steps = code.stream().toList();
    assertThat(steps.stream().map(Step::getTree).sorted().toList())
        .as("%s", code)
        .isEqualTo(family.stream().toList());
    assertThat(code.count()).isEqualTo(steps.size());
    replay(steps, equivalence);
    for (Step step : steps) {
      if (step.lineage().depth() > 0) {
        assertThat(parentRule.apply(step.getTree()))
            .isEqualTo(
                new Step(code.definition(), step.lineage(), step.lineage().parent()).getTree());
      }
    }
  }

  private static void checkFree(int n, int d) {
    check(
        GrayCodes.freeByDiameter(n, d),
        Trees.free(n).withDiameter(d),
        Equivalence.FREE,
        ParentRules::nakanoUno);
  }

  private static void checkRooted(int n, int k) {
    check(
        GrayCodes.rootedByLeaves(n, k),
        Trees.rooted(n).withLeaves(k),
        Equivalence.ROOTED,
        ParentRules::ishikawa);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14})
  void listsEachRestrictedFamilyOnce(int n) {
    for (int value = 0; value <= n + 1; value++) {
      checkFree(n, value);
      checkRooted(n, value);
    }
  }

  @Tag("long")
  @Test
  void listsLargerFamiliesOnce() {
    checkFree(17, 7);
    checkFree(24, 4);
    checkFree(24, 19);
    checkRooted(24, 3);
    checkRooted(18, 4);
    checkRooted(20, 16);
    assertThat(GrayCodes.rooted(18).stream().count()).isEqualTo(1_721_159); // OEIS A000081
    assertThat(GrayCodes.free(22).parallelStream().count()).isEqualTo(5_623_756);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 8, 11})
  void joinedCodesKeepTheBoundAtTheSeams(int n) {
    assertThat(trees(GrayCodes.free(n)))
        .isEqualTo(
            IntStream.range(0, n)
                .boxed()
                .flatMap(d -> trees(GrayCodes.freeByDiameter(n, d)).stream())
                .toList());
    assertThat(trees(GrayCodes.rooted(n)))
        .isEqualTo(
            IntStream.rangeClosed(1, n)
                .boxed()
                .flatMap(k -> trees(GrayCodes.rootedByLeaves(n, k)).stream())
                .toList());
    check(GrayCodes.free(n), Trees.free(n), Equivalence.FREE, ParentRules::nakanoUno);
    check(GrayCodes.rooted(n), Trees.rooted(n), Equivalence.ROOTED, ParentRules::ishikawa);
  }

  /** Lists from an independent implementation of the corrected rules. */
  @Test
  void followsTheReferenceOrder() {
    assertThat(trees(GrayCodes.freeByDiameter(10, 4)).subList(0, 12))
        .isEqualTo(
            Samples.trees(
                """
        0121211111 0121212121 0121212111 0122122111 0122122122 0122122121
        0122121211 0122121212 0122212111 0122212212 0122212221 0122212211"""));
    // A|B, as B with A + 1 for its first subtree.
    assertThat(trees(GrayCodes.freeByDiameter(10, 5)).subList(0, 6))
        .isEqualTo(
            Samples.trees("0123222212 0123221211 0123222121 0123232121 0123231211 0123231212"));
    assertThat(trees(GrayCodes.rootedByLeaves(8, 4)))
        .isEqualTo(
            Samples.trees(
                """
        01234111 01234221 01234222 01234211 01234321 01234322 01234331 01234332
        01234333 01234311 01234421 01234422 01234431 01234432 01234433 01234441
        01234442 01234443 01234444 01234411 01231221 01231222 01221212 01232121
        01232212 01232122 01232321 01232322 01232311 01233121 01233231 01233232
        01233233 01233212 01233323 01233312 01233122 01212121 01231211"""));
  }

  @Property(seed = "41", tries = 120)
  void everyWayOfWalkingGivesTheSameSteps(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(12);
    GrayCode code =
        List.of(
                GrayCodes.free(n),
                GrayCodes.rooted(n),
                GrayCodes.freeByDiameter(n, n / 2),
                GrayCodes.rootedByLeaves(n, n / 2))
            .get(random.nextInt(4));
    List<Step> steps = code.stream().toList();
    assertThat(Splitting.drain(code.spliterator(), random)).isEqualTo(steps);
    assertThat(code.parallelStream().toList()).isEqualTo(steps);
    assertThat(code.lazyStream().toJavaList()).isEqualTo(steps);
  }

  @Test
  void aSplitSharesTheWork() {
    Spliterator<Step> second = GrayCodes.free(16).spliterator();
    assertThat(StreamSupport.stream(second.trySplit(), false).count())
        .isBetween(1000L, 18_320L); // of 19,320
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 10})
  void splitsDownToOneOrTwoSteps(int n) {
    for (GrayCode code : List.of(GrayCodes.free(n), GrayCodes.rooted(n))) {
      List<List<Step>> atoms = Splitting.atoms(code.spliterator());
      assertThat(atoms.stream().flatMap(List::stream).toList()).isEqualTo(code.stream().toList());
      assertThat(atoms).allMatch(atom -> atom.size() <= 2);
    }
  }

  @Test
  void estimatesShrinkWithEachSplitAndEndAtZero() {
    Spliterator<Step> second = GrayCodes.free(12).spliterator();
    long whole = second.estimateSize();
    assertThat(second.trySplit().estimateSize()).isBetween(1L, whole - 1);
    assertThat(second.estimateSize()).isBetween(1L, whole - 1);
    second.forEachRemaining(step -> {});
    assertThat(second.estimateSize()).isZero();
  }

  @Test
  void cursorsFork() {
    GrayCode code = GrayCodes.rooted(7);
    GrayCursor cursor = code.cursor();
    for (Step step : code) {
      assertThat(cursor.getStep()).isEqualTo(step);
      assertThat(cursor.next().isDone()).isEqualTo(step.getTree().getLeafCount() == 6);
      cursor = cursor.next();
    }
    assertThatThrownBy(cursor::next).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void countsLargeCodes() {
    // Two paths from a common stem: the partitions of at most n - 1 into two parts.
    assertThat(GrayCodes.rootedByLeaves(300, 2).count()).isEqualTo(299 * 299 / 4);
    assertThat(GrayCodes.freeByDiameter(1000, 3).count()).isEqualTo(499);
    assertThat(
            IntStream.range(1, 70)
                .mapToObj(k -> GrayCodes.rootedByLeaves(70, k).count())
                .reduce(BigInteger.ZERO, BigInteger::add))
        .isEqualTo(Trees.rooted(70).count());
  }

  @Test
  void badArgumentsAreRefusedAtTheCall() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GrayCodes.free(1001))
        .withMessage("n must be between 0 and 1000, but is 1001");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GrayCodes.freeByDiameter(5, -1))
        .withMessage("d must be at least 0, but is -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GrayCodes.rootedByLeaves(0, -1))
        .withMessageStartingWith("k must");
    assertThat(GrayCodes.freeByDiameter(5, Integer.MAX_VALUE)).isEmpty();
  }
}
