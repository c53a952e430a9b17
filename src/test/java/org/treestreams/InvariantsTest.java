package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.treestreams.testing.Definitions;
import org.treestreams.testing.ReadyInvariants;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;

/** Each ready invariant against its definition, on every ordered tree of up to 8 nodes. */
class InvariantsTest {
  private static void onAllSmallTrees(BiConsumer<LevelSequence, Definitions> check) {
    Trees.ordered(1, 8).forEach(tree -> check.accept(tree, new Definitions(tree)));
  }

  private static IntStream sizesIn(long[] counts) {
    return IntStream.range(0, counts.length).filter(size -> counts[size] > 0);
  }

  @Test
  void setsOfNodesAndEdges() {
    onAllSmallTrees(
        (tree, graph) -> {
          assertThat(Invariants.independencePolynomial().apply(tree))
              .isEqualTo(Polynomial.of(graph.independentSets()));
          assertThat(Invariants.subtreePolynomial().apply(tree))
              .isEqualTo(Polynomial.of(graph.connectedSets()));
          assertThat(sizesIn(graph.independentSets()).max())
              .hasValue(Invariants.independenceNumber().apply(tree));
          assertThat(sizesIn(graph.matchings()).max())
              .hasValue(Invariants.matchingNumber().apply(tree));
          assertThat(sizesIn(graph.dominatingSets()).min())
              .hasValue(Invariants.dominationNumber().apply(tree));
        });
  }

  @Test
  void distancesAndDegrees() {
    ToDoubleBiFunction<Integer, Integer> wide = (a, b) -> Math.pow(1e-9, a + b) / 3;
    onAllSmallTrees(
        (tree, graph) -> {
          BigDecimal exact =
              graph.edges().stream()
                  .map(
                      edge ->
                          new BigDecimal(
                              wide.applyAsDouble(graph.degree(edge[0]), graph.degree(edge[1]))))
                  .reduce(BigDecimal.ZERO, BigDecimal::add);
          assertThat(Invariants.edgeSum(wide).apply(tree)).isEqualTo(exact.doubleValue());
          assertThat(graph.allDistances().max()).hasValue(Invariants.diameter().apply(tree));
          assertThat(Invariants.wienerIndex().apply(tree))
              .isEqualTo(graph.allDistances().sum() / 2);
          assertThat(Invariants.degreeSum(d -> 1L << d).apply(tree))
              .isEqualTo(graph.degrees().map(d -> 1 << d).sum());
          assertThat(Invariants.degreeSequence().apply(tree))
              .isEqualTo(graph.degrees().boxed().sorted(Comparator.reverseOrder()).toList());
        });
  }

  /** Nine values settle a polynomial of degree 8. */
  @Test
  void determinants() {
    onAllSmallTrees(
        (tree, graph) -> {
          Polynomial adjacency = Invariants.characteristicPolynomial().apply(tree);
          Polynomial laplacian = Invariants.laplacianPolynomial().apply(tree);
          assertThat(adjacency.getDegree())
              .isEqualTo(laplacian.getDegree())
              .isEqualTo(tree.getSize());
          for (int x = -4; x <= 4; x++) {
            assertThat(adjacency.evaluate(x)).isEqualTo(graph.determinant(x, false));
            assertThat(laplacian.evaluate(x)).isEqualTo(graph.determinant(x, true));
          }
        });
  }

  @Test
  void ofRootedTrees() {
    onAllSmallTrees(
        (tree, graph) -> {
          long density = 1;
          long colless = 0;
          for (int node = 0; node < tree.getSize(); node++) {
            long[] leaves =
                graph
                    .children(node)
                    .mapToLong(child -> graph.leavesUnder(child).count())
                    .sorted()
                    .toArray();
            colless += leaves.length == 0 ? 0 : leaves[leaves.length - 1] - leaves[0];
            density *= graph.descendants(node).count();
          }
          assertThat(IntStream.of(tree.toArray()).max()).hasValue(Invariants.height().apply(tree));
          assertThat(Invariants.sackinIndex().apply(tree))
              .isEqualTo(graph.leavesUnder(0).map(tree::get).sum());
          assertThat(Invariants.collessIndex().apply(tree)).isEqualTo(colless);
          assertThat(Invariants.density().apply(tree)).isEqualTo(density);
        });
  }

  /** OEIS A122681 and A226594. */
  @Test
  void publishedFigures() {
    assertThat(
            Trees.free(12).evaluate(Invariants.wienerIndex()).stream()
                .mapToLong(Folded::getValue)
                .sum())
        .isEqualTo(111_367);
    assertThat(
            Trees.free(12).evaluate(Invariants.characteristicPolynomial()).stream()
                .map(Folded::getValue)
                .distinct()
                .count())
        .isEqualTo(488);
  }

  /** A star has the independent sets (1 + x)^(n - 1) + x. */
  @Test
  void nothingOverflows() {
    Polynomial star = Invariants.independencePolynomial().apply(Samples.star(201));

    assertThat(star.evaluate(1)).isEqualTo(BigInteger.TWO.pow(200).add(BigInteger.ONE));
    assertThat(star.isLogConcave()).isTrue();
    assertThatThrownBy(() -> Invariants.degreeSum(d -> Long.MAX_VALUE / 2).apply(Samples.star(3)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Invariants.edgeSum((a, b) -> Double.NaN).apply(Samples.star(3)))
        .hasMessageContaining("NaN");
  }

  /** The tests of serial forms, the census and bulk go through that list. */
  @Test
  void readyInvariantsListsEveryFactory() {
    assertThat(ReadyInvariants.all())
        .map(invariant -> invariant.toString().replaceFirst("\\(.*", ""))
        .hasSameElementsAs(
            Stream.of(Invariants.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::getName)
                .toList());
  }

  @Test
  void combineAndSurviveSerialisation() {
    LevelSequence tree = Samples.tree("0122312");
    for (Invariant<?> invariant : ReadyInvariants.all()) {
      Invariant<?> both =
          invariant
              .with(
                  Invariants.height(),
                  (BiFunction<Object, Integer, String> & Serializable) (a, b) -> a + " " + b)
              .andThen((Function<String, String> & Serializable) text -> text + "!");
      Invariant<?> copy = (Invariant<?>) Serialised.copy(both);

      assertThat(copy.apply(tree)).isEqualTo(invariant.apply(tree) + " 3!");
      assertThat(copy).hasToString(invariant + ".with(height(),f).andThen(f)");
    }
    assertThat(Serialised.copy(Invariants.wienerIndex()))
        .isEqualTo(Invariants.wienerIndex())
        .isNotEqualTo(Invariants.diameter());
  }
}
