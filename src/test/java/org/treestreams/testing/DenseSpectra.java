package org.treestreams.testing;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.treestreams.LevelSequence;
import org.treestreams.TreeMatrix;

/** The eigenvalues of trees by EJML's dense symmetric solver. One thread must own it. */
public final class DenseSpectra {
  private final DMatrixRMaj dense = new DMatrixRMaj(1, 1);
  private final EigenDecomposition_F64<DMatrixRMaj> solver =
      DecompositionFactory_DDRM.eig(/* computeVectors= */ false, /* isSymmetric= */ true);

  /** Ascending. */
  public double[] eigenvalues(LevelSequence tree, TreeMatrix matrix) {
    int[] parents = tree.getParents();
    int[] degrees = tree.getDegrees();
    dense.reshape(parents.length, parents.length);
    dense.zero();
    for (int node = 0; node < parents.length; node++) {
      dense.set(node, node, diagonal(matrix, degrees[node]));
      if (node > 0) {
        double entry = edge(matrix, degrees[node], degrees[parents[node]]);
        dense.set(node, parents[node], entry);
        dense.set(parents[node], node, entry);
      }
    }
    if (!solver.decompose(dense)) {
      throw new ArithmeticException("EJML did not converge on " + tree);
    }
    double[] values = new double[parents.length];
    Arrays.setAll(values, k -> solver.getEigenvalue(k).real);
    Arrays.sort(values);
    return values;
  }

  public static double diagonal(TreeMatrix matrix, int degree) {
    return switch (matrix) {
      case ADJACENCY -> 0;
      case LAPLACIAN -> degree;
      case NORMALISED_LAPLACIAN -> Math.min(1, degree);
    };
  }

  /** The entry of an edge whose ends have these degrees. */
  public static double edge(TreeMatrix matrix, int one, int other) {
    return switch (matrix) {
      case ADJACENCY -> 1;
      case LAPLACIAN -> -1;
      case NORMALISED_LAPLACIAN -> -1 / Math.sqrt((double) one * other);
    };
  }
}
