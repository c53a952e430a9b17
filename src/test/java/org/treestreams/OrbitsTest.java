package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.testing.Automorphisms;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;

class OrbitsTest {
  @ParameterizedTest
  @EnumSource
  void everySmallTreeHasTheOrbitsOfItsAutomorphisms(Equivalence sense) {
    Trees.ordered(1, 8).forEach(tree -> check(tree, sense));
  }

  /** Copies of one branch, around a node and around an edge, seen from any root. */
  @ParameterizedTest
  @EnumSource
  void soHaveLargerSymmetricTrees(Equivalence sense) {
    Random random = new Random(7);
    for (LevelSequence branch : Trees.ordered(3, 4)) {
      LevelSequence other = Samples.path(2);
      LevelSequence around = LevelSequence.ofSubtrees(List.of(branch, other, branch, other));
      LevelSequence half = LevelSequence.ofSubtrees(List.of(branch, other, other));
      for (LevelSequence tree : List.of(around, half.graft(half))) {
        LevelSequence rerooted = tree.rerootedAt(random.nextInt(tree.getSize()));
        check(tree, sense);
        check(rerooted, sense);
        check(Node.of(rerooted).shuffled(random).sequence(), sense);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void longPathsAndLargeStarsNeedNoStack(Equivalence sense) {
    boolean rootMoves = sense == Equivalence.FREE || sense == Equivalence.FREE_PLANE;
    for (int n : new int[] {100_000, 100_001}) {
      int[] path = new int[n];
      Arrays.setAll(path, node -> rootMoves ? Math.min(node, n - 1 - node) : node);
      int[] star = new int[n];
      Arrays.setAll(star, node -> sense == Equivalence.ORDERED ? node : Math.min(node, 1));

      assertThat(sense.orbits(Samples.path(n))).isEqualTo(path);
      assertThat(sense.orbits(Samples.star(n))).isEqualTo(star);
    }
  }

  private static void check(LevelSequence tree, Equivalence sense) {
    List<List<Integer>> maps = Automorphisms.of(tree, sense);
    int[] least =
        IntStream.range(0, tree.getSize())
            .map(node -> maps.stream().mapToInt(map -> map.get(node)).min().orElseThrow())
            .toArray();
    assertThat(sense.orbits(tree)).as("%s", tree).isEqualTo(least);
  }
}
