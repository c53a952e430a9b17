package org.treestreams;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;
import org.treestreams.testing.Splitting;

/** Steps and jumps share only the rule, so where brute force cannot go they check each other. */
class LargeFamiliesTest {
  private static final List<IntFunction<TreeFamily>> KINDS =
      List.of(Trees::ordered, Trees::rooted, Trees::free, Trees::rootedPlane, Trees::freePlane);

  static Stream<IntFunction<TreeFamily>> kinds() {
    return KINDS.stream();
  }

  /** Sizes around the end of the sorted forests, of one word, and of counts that fit a long. */
  @Provide
  Arbitrary<TreeFamily> families() {
    return Combinators.combine(
            Arbitraries.of(KINDS),
            Arbitraries.of(
                16, 17, 18, 22, 26, 31, 32, 33, 34, 36, 37, 38, 40, 46, 47, 49, 50, 64, 65),
            Arbitraries.of(true, false))
        .as((kind, n, forwards) -> forwards ? kind.apply(n) : kind.apply(n).reversed());
  }

  @net.jqwik.api.Tag("long")
  @Property(seed = "11", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void aStepEqualsAJump(@ForAll("families") TreeFamily family, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger from =
        Samples.rank(family, random).shiftRight(random.nextInt(3) * random.nextInt(40));
    assertStepsEqualJumps(family, from, 20_000, random);
  }

  @net.jqwik.api.Tag("long")
  @Property(seed = "12", tries = 100, edgeCases = EdgeCasesMode.NONE)
  void anyMixOfOperationsGivesTheSameList(
      @ForAll("families") TreeFamily family, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger from = Samples.rank(family, random);
    TreeFamily part =
        family.slice(from, family.count().min(from.add(BigInteger.valueOf(random.nextInt(3000)))));
    assertThat(Splitting.drain(part.spliterator(), random)).isEqualTo(part.stream().toList());
  }

  /** A tree that is missed or repeated shifts all the later ranks, so a few probes are enough. */
  static void assertStepsEqualJumps(TreeFamily family, BigInteger from, int steps, Random random) {
    List<LevelSequence> walked = family.slice(from, family.count()).stream().limit(steps).toList();
    for (int index : new int[] {0, random.nextInt(walked.size()), walked.size() - 1}) {
      BigInteger rank = from.add(BigInteger.valueOf(index));
      LevelSequence tree = walked.get(index);
      assertThat(tree).isEqualTo(family.get(rank)).isEqualTo(LevelSequence.of(tree.toArray()));
      assertThat(family.rankOf(tree)).isEqualTo(rank);
    }
    for (int index = 0; index < walked.size(); index += 1 + random.nextInt(200)) {
      LevelSequence tree = walked.get(index); // a walk counts leading leaves in advance
      assertThat(tree.getLeafCount())
          .isEqualTo(Node.of(tree).nodes().filter(node -> node.children().isEmpty()).count());
    }
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("kinds")
  void ranksReachTwoHundredNodes(IntFunction<TreeFamily> kind) {
    TreeFamily family = kind.apply(200);
    BigInteger rank = Samples.rank(family, new Random(200));
    TreeCursor cursor = family.slice(rank, family.count()).cursor();
    assertThat(family.rankOf(cursor.getTree())).isEqualTo(rank);
    assertThat(family.rankOf(cursor.next().getTree())).isEqualTo(rank.add(ONE));
    assertThat(family.rankOf(family.reversed().cursor().getTree()))
        .isEqualTo(family.count().subtract(ONE));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aThousandNodesAreListedPausedAndResumed(IntFunction<TreeFamily> kind) {
    for (TreeFamily family : List.of(kind.apply(1000), kind.apply(1000).reversed())) {
      List<LevelSequence> first = family.parallelStream().limit(600).toList();
      assertThat(first).doesNotHaveDuplicates().allMatch(tree -> tree.getSize() == 1000);
      assertThat(family.contains(first.get(599))).isTrue();
      TreeCursor cursor =
          Stream.iterate(family.cursor(), TreeCursor::next).skip(500).findFirst().orElseThrow();
      TreeFamily rest = (TreeFamily) Serialised.copy(Trees.resume(cursor.toToken()).remaining());
      assertThat(cursor.toToken()).hasSizeLessThan(120);
      assertThat(rest.stream().limit(100).toList()).isEqualTo(first.subList(500, 600));
      assertThat(Trees.resume(rest.cursor().next().toToken()).getTree()).isEqualTo(first.get(501));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> family.get(5))
          .withMessageContaining("at most 200");
    }
    assertThat(kind.apply(1000).cursor().getTree()).isEqualTo(Samples.star(1000));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void isSizedExactlyWhenTheCountFitsALong(IntFunction<TreeFamily> kind) {
    for (int n = 30; n < 60; n++) {
      TreeFamily family = kind.apply(n);
      boolean fits = family.count().bitLength() < Long.SIZE;
      assertThat(family.spliterator().getExactSizeIfKnown())
          .isEqualTo(fits ? family.count().longValue() : -1);
      assertThat(family.spliterator().hasCharacteristics(Spliterator.SUBSIZED)).isEqualTo(fits);
    }
  }

  /** Two leaves make a fork on a stem: three lengths that sum to 59, the stem's perhaps 0. */
  @Test
  void aSparseFamilyOfLargeTreesIsSized() {
    TreeFamily forks = Trees.ordered(60).withLeaves(2);
    assertThat(forks.spliterator().getExactSizeIfKnown()).isEqualTo(59 * 58 / 2);
    assertThat(forks.stream().toList()).hasSize(59 * 58 / 2);
  }

  @Test
  void theEndOfAHugeFamilyIsSized() {
    TreeFamily family = Trees.free(60);
    TreeFamily end = family.slice(family.count().subtract(BigInteger.TEN), family.count());
    assertThat(end.spliterator().getExactSizeIfKnown()).isEqualTo(10);
    assertThat(end.stream().toList())
        .isEqualTo(Samples.reversed(family.reversed().stream().limit(10).toList()));
  }

  @Test
  void aHugeFamilySplitsAtItsMiddleRank() {
    TreeFamily family = Trees.free(50);
    BigInteger middle = family.count().shiftRight(1);
    Spliterator<LevelSequence> second = family.spliterator();
    assertThat(second.trySplit().getExactSizeIfKnown()).isEqualTo(middle.longValueExact());
    assertThat(Spliterators.iterator(second).next()).isEqualTo(family.get(middle));
    assertThat(Trees.free(100).parallelStream().limit(5).toList())
        .isEqualTo(Trees.free(100).stream().limit(5).toList());
  }

  @Tag("long")
  @Test
  void aSmallHeapIsEnough() {
    assertThat(Jvm.run(Walker.class.getName())).isEqualTo(new Jvm.Result(0, "5623756 279793450"));
  }

  static final class Walker {
    public static void main(String[] args) {
      long lazy = 0;
      for (var rest = Trees.free(22).lazyStream(); !rest.isEmpty(); rest = rest.tail()) {
        lazy++;
      }
      System.out.print(
          lazy + " " + Trees.free(26).parallelStream().filter(t -> t.getSize() == 26).count());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 51, 52, 53, 60})
  void anEstimateNeverGrowsByASplit(int n) {
    Spliterator<LevelSequence> part = Trees.free(n).spliterator();
    for (int splits = 0; splits < 20; splits++) {
      long before = part.estimateSize();
      assertThat(part.trySplit().estimateSize()).isLessThan(before);
      assertThat(part.estimateSize()).isLessThan(before);
    }
  }
}
