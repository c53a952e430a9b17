package org.treestreams;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.treestreams.TreeMatrix.ADJACENCY;
import static org.treestreams.TreeMatrix.LAPLACIAN;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.testing.DenseSpectra;
import org.treestreams.testing.Samples;

class InertiaTest {
  private static final Invariant<Inertia> AT_ONE = Invariants.inertia(LAPLACIAN, 1, 1);

  private static List<Integer> counts(Inertia inertia) {
    return List.of(inertia.getBelow(), inertia.getEqual(), inertia.getAbove());
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithEjmlAtEveryRoot(TreeMatrix matrix) {
    DenseSpectra dense = new DenseSpectra();
    for (LevelSequence tree : Trees.rooted(1, 9)) {
      double[] values = dense.eigenvalues(tree, matrix);
      for (int sixths : List.of(-12, -6, 0, 2, 3, 4, 6, 9, 12, 18, 30)) {
        int below = (int) Arrays.stream(values).filter(x -> x < sixths / 6.0 - 1e-9).count();
        int above = (int) Arrays.stream(values).filter(x -> x > sixths / 6.0 + 1e-9).count();

        assertThat(counts(Invariants.inertia(matrix, -sixths, -6).apply(tree)))
            .as("%s at %s/6", tree, sixths)
            .containsExactly(below, values.length - below - above, above);
      }
    }
  }

  /** All roots are real, so Descartes' rule of signs counts those of f((y + p) / q) exactly. */
  private static List<Integer> byDescartes(Polynomial f, long p, long q) {
    Polynomial shifted = Polynomial.of();
    for (int k = f.getDegree(); k >= 0; k--) {
      BigInteger term = f.get(k).multiply(BigInteger.valueOf(q).pow(f.getDegree() - k));
      shifted = shifted.times(Polynomial.of(p, 1)).plus(Polynomial.of(List.of(term)));
    }
    List<Integer> signs = new ArrayList<>();
    for (int k = 0; k <= f.getDegree(); k++) {
      signs.add(shifted.get(k).signum());
    }
    int equal = (int) signs.stream().takeWhile(sign -> sign == 0).count();
    signs.removeIf(sign -> sign == 0);
    int above =
        (int)
            IntStream.range(1, signs.size())
                .filter(i -> !signs.get(i).equals(signs.get(i - 1)))
                .count();
    return List.of(f.getDegree() - equal - above, equal, above);
  }

  @Test
  void agreesWithTheRootsOfThePolynomialsAlsoPastLong() {
    long[][] fractions = {
      {0, 1},
      {1, 1},
      {2, 1},
      {7, 3},
      {32_769, 32_768},
      {(1L << 31) - 1, 1L << 31},
      {Long.MAX_VALUE - 1, Long.MAX_VALUE},
      {Long.MIN_VALUE, 1},
      {1, Long.MAX_VALUE},
      {7_645_370_045L, 5_406_093_004L} // within 1e-19 of the square root of 2
    };
    Random random = new Random(3);
    for (int nodes : List.of(1, 2, 3, 5, 8, 13, 21, 34, 55, 89)) {
      for (LevelSequence tree : Trees.ordered(nodes).samples(random).limit(4).toList()) {
        for (long[] x : fractions) {
          assertThat(counts(Invariants.inertia(ADJACENCY, x[0], x[1]).apply(tree)))
              .isEqualTo(
                  byDescartes(Invariants.characteristicPolynomial().apply(tree), x[0], x[1]));
          assertThat(counts(Invariants.inertia(LAPLACIAN, x[0], x[1]).apply(tree)))
              .isEqualTo(byDescartes(Invariants.laplacianPolynomial().apply(tree), x[0], x[1]));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCensusAndBulkAgreeWithApply(TreeMatrix matrix) {
    TreeFamily trees = Trees.free(1, 12);
    for (long denominator : List.of(1L, 2L, 1_000_003L)) {
      Invariant<Inertia> inertia =
          Invariants.inertia(matrix, denominator + denominator / 2, denominator);
      Map<Inertia, Long> alone = trees.stream().collect(groupingBy(inertia, counting()));

      assertThat(trees.evaluateInBulk(inertia))
          .allMatch(x -> x.getValue().equals(inertia.apply(x.getTree())));
      assertThat(Census.of(trees, inertia).getCounts())
          .hasSameSizeAs(alone)
          .allSatisfy((value, count) -> assertThat(count.longValue()).isEqualTo(alone.get(value)));
    }
  }

  /**
   * A tree's nullity is n less twice its matching number. Unreduced, the states would be far more.
   */
  @Test
  void aCensusHoldsItsStatesInLowestTerms() {
    TreeFamily trees = Trees.free(40);
    Invariant<Integer> positive = Invariants.inertia(ADJACENCY, 0, 5).andThen(Inertia::getAbove);

    assertThat(Census.of(trees, positive).withStateLimit(1000).getCounts())
        .isEqualTo(Census.of(trees, Invariants.matchingNumber()).getCounts());
  }

  /** OEIS A359064: the trees that meet the lower bound from the diameter. */
  @Test
  void countsTheTreesWithFewestLaplacianEigenvaluesBelowOne() {
    Invariant<Boolean> meetsBound =
        AT_ONE.with(Invariants.diameter(), (inertia, d) -> inertia.getBelow() == (d + 3) / 3);

    assertThat(
            IntStream.rangeClosed(6, 16)
                .map(n -> Census.of(Trees.free(n), meetsBound).getCounts().get(true).intValue()))
        .containsExactly(5, 7, 12, 20, 33, 52, 86, 137, 222, 353, 568);
  }

  @Test
  void aLongPathOverflowsNothing() {
    assertThat(counts(AT_ONE.apply(Samples.path(99_999)))).containsExactly(33_333, 1, 66_665);
  }

  /** A checkpoint tells two questions apart by this text. */
  @Test
  void theFractionIsPartOfItsName() {
    assertThat(Invariants.inertia(LAPLACIAN, -3, 2))
        .hasToString("inertia(LAPLACIAN,-3,2)")
        .isNotEqualTo(AT_ONE);
    assertThat(AT_ONE.apply(Samples.path(3))).hasToString("1 below, 1 equal, 1 above");
  }

  @Test
  void aDenominatorOfZeroIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Invariants.inertia(ADJACENCY, 1, 0))
        .withMessageContaining("denominator");
  }
}
