package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;

class PropertiesTest {
  @Provide
  Arbitrary<LevelSequence> trees() {
    return Samples.anyTree(50);
  }

  private static BigInteger factorial(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private static BigInteger orbits(
      TreeFamily family, Equivalence sense, Function<LevelSequence, BigInteger> group) {
    return family.stream()
        .map(tree -> group.apply(tree).divide(sense.automorphismCount(tree)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Cayley's formulae count labelled trees; the plane trees, with a corner marked, are the ordered
   * ones.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void automorphismsGiveTheNumbersOfLabelledTrees(int n) {
    BigInteger ordered = Trees.ordered(n).count();
    assertThat(orbits(Trees.free(n), Equivalence.FREE, tree -> factorial(n)))
        .isEqualTo(BigInteger.valueOf(n).pow(n - 2));
    assertThat(orbits(Trees.rooted(n), Equivalence.ROOTED, tree -> factorial(n)))
        .isEqualTo(BigInteger.valueOf(n).pow(n - 1));
    assertThat(
            orbits(
                Trees.freePlane(n), Equivalence.FREE_PLANE, tree -> BigInteger.valueOf(2L * n - 2)))
        .isEqualTo(ordered);
    assertThat(
            orbits(
                Trees.rootedPlane(n),
                Equivalence.ROOTED_PLANE,
                tree -> BigInteger.valueOf(tree.getSubtrees().size())))
        .isEqualTo(ordered);
  }

  @Test
  void automorphismsOfASingleNodeAndAStar() {
    for (Equivalence sense : Equivalence.values()) {
      assertThat(sense.automorphismCount(Samples.path(1))).isEqualTo(1);
    }
    assertThat(Equivalence.FREE.automorphismCount(Samples.star(3001))).isEqualTo(factorial(3000));
    assertThat(Equivalence.ORDERED.automorphismCount(Samples.star(9))).isEqualTo(1);
  }

  @Property(seed = "51", tries = 200)
  void structureMatchesTheNestedLists(@ForAll("trees") LevelSequence tree) {
    List<Node> nodes = Node.of(tree).nodes().toList();
    for (int node = 0; node < tree.getSize(); node++) {
      int[] children = tree.getChildren()[node];
      assertThat(tree.subtree(node)).isEqualTo(nodes.get(node).sequence());
      assertThat(tree.getSubtreeSizes()[node]).isEqualTo(nodes.get(node).size());
      assertThat(tree.getDegrees()[node]).isEqualTo(children.length + Math.min(node, 1));
      assertThat(Arrays.stream(children).mapToObj(nodes::get).toList())
          .isEqualTo(nodes.get(node).children());
      for (int child : children) {
        assertThat(tree.getParents()[child]).isEqualTo(node);
        assertThat(tree.getEdges()[child - 1]).containsExactly(node, child);
      }
    }
  }

  @Property(seed = "52", tries = 200)
  void aTreeIsBuiltAgainFromItsParts(@ForAll("trees") LevelSequence tree, @ForAll long seed) {
    assertThat(LevelSequence.ofSubtrees(tree.getSubtrees())).isEqualTo(tree);
    assertThat(LevelSequence.ofParents(tree.getParents())).isEqualTo(tree);
    assertThat(LevelSequence.ofEdges(tree.getEdges())).isEqualTo(tree);
    LevelSequence regrown =
        tree.foldUp(
            Samples.path(1),
            (a, b) ->
                LevelSequence.ofSubtrees(
                    Stream.concat(a.getSubtrees().stream(), Stream.of(b)).toList()));
    assertThat(regrown).isEqualTo(tree);

    List<Integer> names = new ArrayList<>(IntStream.range(0, tree.getSize()).boxed().toList());
    Collections.shuffle(names, new Random(seed));
    int[] parents = new int[tree.getSize()];
    Arrays.fill(parents, -1);
    int[][] edges = tree.getEdges();
    for (int[] edge : edges) {
      Arrays.setAll(edge, end -> names.get(edge[end]));
      parents[edge[1]] = edge[0];
    }
    assertThat(Equivalence.ROOTED.isomorphic(LevelSequence.ofParents(parents), tree)).isTrue();
    assertThat(Equivalence.FREE.isomorphic(LevelSequence.ofEdges(edges), tree)).isTrue();
  }

  @Test
  void whatIsNoTreeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.ofParents(-1, 2, 1))
        .withMessageContaining("cycle");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.ofParents(-1, 0, -1))
        .withMessageContaining("0 and 2 are both roots");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.ofParents(1, 0))
        .withMessageContaining("no node is the root");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.ofParents(-1, 2))
        .withMessageContaining("parent of node 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.ofEdges(new int[][] {{0, 1}, {1, 0}}))
        .withMessage("edge 1 is [1, 0]: the edge is repeated");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.ofEdges(new int[][] {{0, 1}, {2, 3}, {3, 4}, {4, 2}}))
        .withMessage("edge 3 is [4, 2]: the edge closes a cycle");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.ofEdges(new int[] {1, 1}))
        .withMessage("edge 0 is [1, 1]: the edge is a loop");
    for (int[] edge : new int[][] {{0, 2}, {-1, 0}, {0}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> LevelSequence.ofEdges(edge))
          .withMessageStartingWith("edge 0 must");
    }
  }

  @Test
  void aFamilySharesItsGrafts() {
    AtomicLong grafts = new AtomicLong();
    Stream<Folded<Integer>> sizes =
        Trees.free(20)
            .foldUp(
                1,
                (a, b) -> {
                  grafts.incrementAndGet();
                  return a + b;
                });
    assertThat(sizes.mapToLong(Folded::getValue).sum()).isEqualTo(20L * 823_065);
    assertThat(grafts.get()).isLessThanOrEqualTo(5L * 823_065);
  }

  @Tag("long")
  @Test
  void handlesAMillionNodes() {
    int n = 1_000_000;
    for (LevelSequence tree : List.of(Samples.path(n), Samples.star(n))) {
      assertThat(tree.foldUp(1, Integer::sum)).isEqualTo(n);
      assertThat(LevelSequence.ofEdges(tree.getEdges()).equals(tree)).isTrue();
      assertThat(LevelSequence.ofSubtrees(tree.getSubtrees()).equals(tree)).isTrue();
    }
    assertThat(Equivalence.FREE.automorphismCount(Samples.path(n))).isEqualTo(2);
    assertThat(Equivalence.FREE_PLANE.automorphismCount(Samples.star(n))).isEqualTo(n - 1);
    // By Legendre's formula, m! has m less the ones of m in binary as its factors of 2.
    assertThat(Equivalence.FREE.automorphismCount(Samples.star(n)).getLowestSetBit())
        .isEqualTo(n - 1 - Integer.bitCount(n - 1));
  }
}
