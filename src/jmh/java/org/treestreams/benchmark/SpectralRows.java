package org.treestreams.benchmark;

import static org.treestreams.TreeMatrix.ADJACENCY;
import static org.treestreams.TreeMatrix.LAPLACIAN;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.Spectrum;
import org.treestreams.TreeMatrix;
import org.treestreams.Trees;
import org.treestreams.testing.DenseSpectra;

/** The rows of eigenvalues, beside EJML's dense solver; and of a value at each root. */
final class SpectralRows {
  private static final int NODES = 20;

  private SpectralRows() {}

  static List<Row> all() {
    Work adjacency = byEjml(ADJACENCY);
    Work laplacian = byEjml(LAPLACIAN);
    Invariant<Long> sets = Questions.independentSets();
    return List.of(
        new Row(
            Work.over(
                " in bulk, Laplacian eigenvalues below 1",
                () -> Trees.free(26),
                trees ->
                    trees.evaluateInBulk(Invariants.inertia(LAPLACIAN, 1, 1)).stream()
                        .mapToLong(x -> x.getValue().getBelow())
                        .sum())),
        new Row(
            sum("spectral radius", tree -> Spectrum.of(tree, ADJACENCY).get(NODES - 1)), adjacency),
        new Row(
            sum("adjacency spectrum", tree -> total(Spectrum.of(tree, ADJACENCY).toArray())),
            adjacency),
        new Row(
            sum("algebraic connectivity", tree -> Spectrum.of(tree, LAPLACIAN).get(1)), laplacian),
        new Row(
            sum("Laplacian spectrum", tree -> total(Spectrum.of(tree, LAPLACIAN).toArray())),
            laplacian),
        new Row(
            sum("atEachRoot", tree -> sets.atEachRoot(tree).stream().mapToLong(x -> x).sum()),
            sum(
                "rerootedAt and apply",
                tree ->
                    IntStream.range(0, NODES)
                        .mapToLong(node -> sets.apply(tree.rerootedAt(node)))
                        .sum())));
  }

  /** EJML keeps its matrix and its solver from one tree to the next. */
  private static Work byEjml(TreeMatrix matrix) {
    DenseSpectra dense = new DenseSpectra();
    return sum("EJML on the " + matrix, tree -> total(dense.eigenvalues(tree, matrix)));
  }

  private static double total(double[] eigenvalues) {
    double total = 0;
    for (double eigenvalue : eigenvalues) {
      total += Math.abs(eigenvalue);
    }
    return total;
  }

  private static Work sum(String name, ToDoubleFunction<LevelSequence> term) {
    return Work.over(
        ", " + name,
        () -> Trees.free(NODES),
        trees -> (long) trees.stream().mapToDouble(term).sum());
  }
}
