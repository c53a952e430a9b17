package org.treestreams.internal.spectrum;

import org.treestreams.internal.shape.Levels;

/** The {@link Pencil} of one tree, in doubles. Nodes are in preorder. Immutable. */
public final class TreePencil {
  /**
   * A smaller pivot is replaced by this one, negated, which changes its diagonal entry by far less
   * than rounding does. The square of its reciprocal is still finite.
   */
  private static final double LEAST_PIVOT = 1e-100;

  /** Some hundred units in the last place of the bound, and so above the noise of a count. */
  private static final double RELATIVE_TOLERANCE = 2e-14;

  private final Pencil pencil;
  private final int[] parents;
  private final double[] degrees;
  private final int maxDegree;

  public TreePencil(int[] levels, Pencil pencil) {
    boolean hasNoDegree = levels.length == 1;
    this.pencil = hasNoDegree ? Pencil.LAPLACIAN : pencil;
    this.parents = Levels.parents(levels);
    this.degrees = new double[levels.length];
    double most = 0;
    for (int node = 1; node < levels.length; node++) {
      degrees[node]++;
      degrees[parents[node]]++;
    }
    for (double degree : degrees) {
      most = degree > most ? degree : most;
    }
    this.maxDegree = (int) most;
  }

  public int size() {
    return parents.length;
  }

  /** The trace, divided by the number of nodes. */
  public double meanEigenvalue() {
    return switch (pencil) {
      case ADJACENCY -> 0;
      case LAPLACIAN -> 2.0 * (size() - 1) / size();
      case NORMALISED_LAPLACIAN -> 1;
    };
  }

  /** Whether the eigenvalues lie symmetrically about their mean, as a tree is bipartite. */
  boolean isSymmetric() {
    return pencil != Pencil.LAPLACIAN;
  }

  /** Whether the least eigenvalue is 0. */
  boolean isLaplacian() {
    return pencil != Pencil.ADJACENCY;
  }

  int parent(int node) {
    return parents[node];
  }

  boolean isPendant(int node) {
    return degrees[node] == 1;
  }

  int maxDegree() {
    return maxDegree;
  }

  /** The entry of M for each edge. */
  int edge() {
    return isLaplacian() ? -1 : 1;
  }

  /** The entry of W. */
  double weight(int node) {
    return pencil == Pencil.NORMALISED_LAPLACIAN ? degrees[node] : 1;
  }

  /** The diagonal entry of M - xW. */
  double diagonal(int node, double x) {
    return (isLaplacian() ? degrees[node] : 0) - x * weight(node);
  }

  /**
   * No eigenvalue has a greater absolute value (Stevanović, Linear Algebra and its Applications
   * 360, 2003). It is at most twice the largest, which is at least that of the star of the same
   * degree.
   */
  double bound() {
    double ofAdjacency = maxDegree < 2 ? maxDegree : 2 * Math.sqrt(maxDegree - 1.0);
    return switch (pencil) {
      case ADJACENCY -> ofAdjacency;
      case LAPLACIAN -> maxDegree + ofAdjacency;
      case NORMALISED_LAPLACIAN -> 2;
    };
  }

  /** How narrowly an eigenvalue is enclosed. */
  double tolerance() {
    return RELATIVE_TOLERANCE * bound();
  }

  /** The pivot, moved off 0. */
  static double nonZero(double pivot) {
    return Math.abs(pivot) < LEAST_PIVOT ? -LEAST_PIVOT : pivot;
  }
}
