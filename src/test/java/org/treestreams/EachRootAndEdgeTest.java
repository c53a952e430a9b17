package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.treestreams.testing.ReadyInvariants;
import org.treestreams.testing.Samples;

class EachRootAndEdgeTest {
  private static final int LARGE = 100_000;

  /** Its value is the rooted tree itself, so any wrong state shows. */
  private static final Invariant<LevelSequence> ROOTED_TREE =
      Invariant.of(LevelSequence.of(0), LevelSequence::graft, Equivalence.ROOTED::canonical);

  private static <V> void assertAsCut(Invariant<V> invariant, LevelSequence tree) {
    List<List<V>> sides = new ArrayList<>();
    for (int[] edge : tree.getEdges()) {
      int end = edge[1] + tree.getSubtreeSizes()[edge[1]];
      LevelSequence above =
          LevelSequence.of(
              IntStream.range(0, tree.getSize())
                  .filter(t -> t < edge[1] || t >= end)
                  .map(tree::get)
                  .toArray());
      sides.add(
          List.of(
              invariant.apply(above.rerootedAt(edge[0])), invariant.apply(tree.subtree(edge[1]))));
    }

    assertThat(invariant.atEachRoot(tree))
        .isEqualTo(
            IntStream.range(0, tree.getSize()).mapToObj(tree::rerootedAt).map(invariant).toList());
    assertThat(invariant.<List<V>>atEachEdge(tree, List::of)).isEqualTo(sides);
  }

  @Test
  void agreesWithReallyRerootingAndCutting() {
    Stream.concat(
            Trees.ordered(1, 8).stream(), Trees.ordered(9, 70).samples(new Random(1)).limit(20))
        .forEach(tree -> assertAsCut(ROOTED_TREE, tree));
    ReadyInvariants.all()
        .forEach(invariant -> Trees.rooted(1, 7).forEach(tree -> assertAsCut(invariant, tree)));
  }

  @Test
  void aStarIsNotQuadraticAndAPathOverflowsNoStack() {
    record Distances(long nodes, long sum) {}
    AtomicLong grafts = new AtomicLong();
    Invariant<Long> transmission =
        Invariant.of(
            new Distances(1, 0),
            (a, b) -> {
              grafts.incrementAndGet();
              return new Distances(a.nodes + b.nodes, a.sum + b.sum + b.nodes);
            },
            Distances::sum);
    LevelSequence star = LevelSequence.of(IntStream.range(0, LARGE).map(Integer::signum).toArray());

    for (LevelSequence tree : List.of(star, Samples.path(LARGE))) {
      assertThat(transmission.atEachRoot(tree))
          .isEqualTo(Arrays.stream(tree.transmissions()).boxed().toList());
      grafts.set(0); // the first call also tries the law
      assertThat(transmission.atEachEdge(tree, Long::sum)).hasSize(LARGE - 1);
      assertThat(grafts.get()).isLessThan(25L * LARGE);
    }
  }

  @Test
  void aFoldThatDependsOnTheOrderIsRefused() {
    Invariant<String> brackets = Invariant.of("", (a, b) -> a + "(" + b + ")", text -> text);
    Invariant<Integer> amongLarge =
        Invariant.<Integer, Integer>of(1, (a, b) -> a + b + (a > 8 ? 1 : 0), sum -> sum);
    LevelSequence spider = LevelSequence.ofSubtrees(List.of(Samples.path(9), Samples.path(1)));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> brackets.atEachRoot(Samples.path(2)))
        .withMessageContaining("order of the children");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> amongLarge.atEachEdge(spider, Integer::sum))
        .withMessageContaining("order of the children");
  }

  @Test
  void laterTreesGetSpotChecks() {
    AtomicBoolean isBroken = new AtomicBoolean();
    Invariant<Long> invariant =
        Invariant.<Long, Long>of(1L, (a, b) -> isBroken.get() ? 3 * a + b : a + b, sum -> sum);
    assertThat(invariant.atEachRoot(Samples.path(14))).containsOnly(14L);
    isBroken.set(true);

    assertThatIllegalStateException()
        .isThrownBy(() -> Trees.free(14).forEach(invariant::atEachRoot))
        .withMessageContaining("breaks its law");
  }
}
