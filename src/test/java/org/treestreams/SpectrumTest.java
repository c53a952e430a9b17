package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.treestreams.TreeMatrix.ADJACENCY;
import static org.treestreams.TreeMatrix.LAPLACIAN;
import static org.treestreams.TreeMatrix.NORMALISED_LAPLACIAN;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.testing.DenseSpectra;
import org.treestreams.testing.Samples;

class SpectrumTest {
  private static final double ACCURACY = 1e-12;
  private static final int LARGE = 100_000;

  private static LevelSequence star(int nodes) {
    return LevelSequence.of(IntStream.range(0, nodes).map(Integer::signum).toArray());
  }

  private static void assertAsEjml(LevelSequence tree, TreeMatrix matrix) {
    double[] expected = new DenseSpectra().eigenvalues(tree, matrix);
    double largest = expected[expected.length - 1];
    Spectrum spectrum = Spectrum.of(tree, matrix);
    double mean = Arrays.stream(expected).average().orElseThrow();

    assertThat(spectrum.toArray())
        .as("%s", spectrum)
        .isSorted()
        .containsExactly(expected, within(ACCURACY * largest));
    assertThat(IntStream.range(0, spectrum.getSize()).mapToDouble(spectrum::get).toArray())
        .as("%s", spectrum)
        .containsExactly(expected, within(ACCURACY * largest));
    assertThat(spectrum.energy())
        .isCloseTo(Arrays.stream(expected).map(x -> Math.abs(x - mean)).sum(), within(1e-10));
    for (int k = 0; k < expected.length; k++) {
      assertEigenvector(tree, matrix, spectrum.eigenvector(k), expected[k], largest);
    }
  }

  private static void assertEigenvector(
      LevelSequence tree, TreeMatrix matrix, double[] vector, double eigenvalue, double largest) {
    int[] parents = tree.getParents();
    int[] degrees = tree.getDegrees();
    double[] residual = new double[vector.length];
    for (int node = vector.length - 1; node >= 0; node--) {
      residual[node] += (DenseSpectra.diagonal(matrix, degrees[node]) - eigenvalue) * vector[node];
      if (node > 0) {
        double entry = DenseSpectra.edge(matrix, degrees[node], degrees[parents[node]]);
        residual[node] += entry * vector[parents[node]];
        residual[parents[node]] += entry * vector[node];
      }
    }
    assertThat(length(vector)).isCloseTo(1, within(ACCURACY));
    assertThat(length(residual))
        .as("the residual of %s in %s", eigenvalue, Spectrum.of(tree, matrix))
        .isLessThanOrEqualTo(ACCURACY * largest * Math.sqrt(vector.length));
  }

  private static double length(double[] vector) {
    return Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
  }

  @ParameterizedTest
  @EnumSource
  void smallTreesAtEveryRootAgreeWithEjml(TreeMatrix matrix) {
    Trees.rooted(1, 10).forEach(tree -> assertAsEjml(tree, matrix));
  }

  @ParameterizedTest
  @EnumSource
  void randomTreesAgreeWithEjml(TreeMatrix matrix) {
    Random random = new Random(22);
    Trees.ordered(11, 40).samples(random).limit(100).forEach(tree -> assertAsEjml(tree, matrix));
    Trees.rooted(150).samples(random).limit(3).forEach(tree -> assertAsEjml(tree, matrix));
  }

  /** Equal parts that lie far apart give eigenvalues that differ by less than any rounding. */
  @ParameterizedTest
  @EnumSource
  void clustersAgreeWithEjml(TreeMatrix matrix) {
    for (int length : List.of(1, 4, 9, 16, 25, 40)) {
      LevelSequence arm = star(10);
      LevelSequence comb = Samples.path(2);
      LevelSequence chain = Samples.path(2);
      for (int i = 0; i < length; i++) {
        arm = LevelSequence.ofSubtrees(List.of(arm));
        comb = Samples.path(2).graft(comb);
        chain =
            LevelSequence.ofSubtrees(List.of(chain, Samples.path(2), Samples.path(2)))
                .graft(star(1));
      }
      assertAsEjml(arm.graft(arm), matrix);
      assertAsEjml(LevelSequence.ofSubtrees(List.of(arm, arm, arm)), matrix);
      assertAsEjml(comb, matrix);
      assertAsEjml(chain, matrix);
    }
  }

  private static void assertClosedForm(
      LevelSequence tree, TreeMatrix matrix, IntToDoubleFunction eigenvalue) {
    Spectrum spectrum = Spectrum.of(tree, matrix);
    double largest = eigenvalue.applyAsDouble(LARGE - 1);
    for (int k : List.of(0, 1, LARGE / 3, LARGE / 2, LARGE - 2, LARGE - 1)) {
      assertThat(spectrum.get(k))
          .isCloseTo(eigenvalue.applyAsDouble(k), within(ACCURACY * largest));
      assertEigenvector(
          tree, matrix, spectrum.eigenvector(k), eigenvalue.applyAsDouble(k), largest);
    }
  }

  /** Brouwer and Haemers, Spectra of graphs, section 1.4; Chung, Spectral graph theory, 1.2. */
  @Test
  void aLargePathHasItsClosedForms() {
    LevelSequence path = Samples.path(LARGE);

    assertClosedForm(path, ADJACENCY, k -> -2 * Math.cos(Math.PI * (k + 1) / (LARGE + 1)));
    assertClosedForm(path, LAPLACIAN, k -> 2 - 2 * Math.cos(Math.PI * k / LARGE));
    assertClosedForm(path, NORMALISED_LAPLACIAN, k -> 1 - Math.cos(Math.PI * k / (LARGE - 1)));
  }

  @Test
  void aLargeStarHasItsClosedForms() {
    IntToDoubleFunction side = k -> k == 0 ? -1 : k == LARGE - 1 ? 1 : 0;
    for (LevelSequence star : List.of(star(LARGE), star(LARGE).rerootedAt(1))) {
      assertClosedForm(star, ADJACENCY, k -> side.applyAsDouble(k) * Math.sqrt(LARGE - 1));
      assertClosedForm(star, LAPLACIAN, k -> k == LARGE - 1 ? LARGE : Math.min(k, 1));
      assertClosedForm(star, NORMALISED_LAPLACIAN, k -> 1 + side.applyAsDouble(k));
      assertThat(Spectrum.of(star, ADJACENCY).energy())
          .isCloseTo(2 * Math.sqrt(LARGE - 1), within(1e-9));
    }
  }

  /** The exact inertia on both sides of each value is an oracle that shares no rounding. */
  @ParameterizedTest
  @EnumSource
  void eachEigenvalueLiesWhereTheExactInertiaSays(TreeMatrix matrix) {
    long scale = 1_000_000_000_000_000L;
    Trees.free(24)
        .samples(new Random(5))
        .limit(5)
        .forEach(
            tree -> {
              double[] values = Spectrum.of(tree, matrix).toArray();
              long margin = (long) (ACCURACY * values[values.length - 1] * scale);
              for (int k = 0; k < values.length; k++) {
                long at = new BigDecimal(values[k]).multiply(BigDecimal.valueOf(scale)).longValue();
                assertThat(Invariants.inertia(matrix, at - margin, scale).apply(tree).getBelow())
                    .isLessThanOrEqualTo(k);
                assertThat(Invariants.inertia(matrix, at + margin, scale).apply(tree).getBelow())
                    .isGreaterThan(k);
              }
            });
  }

  /** Brouwer's list of the integral trees. */
  @Test
  void findsTheIntegralTrees() {
    assertThat(
            Trees.free(1, 17).stream()
                .filter(tree -> isWhole(Spectrum.of(tree, ADJACENCY).get(0)))
                .filter(
                    tree ->
                        Arrays.stream(Spectrum.of(tree, ADJACENCY).toArray())
                            .allMatch(SpectrumTest::isWhole))
                .map(LevelSequence::getSize))
        .containsExactly(1, 2, 5, 6, 7, 10, 14, 17, 17, 17);
  }

  private static boolean isWhole(double x) {
    return Math.abs(x - Math.rint(x)) < 1e-9;
  }

  @Test
  void thePerronVectorIsPositive() {
    for (LevelSequence tree : Trees.free(9)) {
      assertThat(Arrays.stream(Spectrum.of(tree, ADJACENCY).eigenvector(8))).allMatch(x -> x > 0);
    }
  }

  @Test
  void anIndexOutOfRangeIsRefused() {
    Spectrum spectrum = Spectrum.of(star(4), LAPLACIAN);

    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> spectrum.get(4))
        .withMessage("k must be at least 0 and less than 4, the number of nodes, but is 4");
    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> spectrum.eigenvector(-1));
  }
}
