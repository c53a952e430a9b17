package org.treestreams.internal.spectrum;

/**
 * A matrix of trees as the pencil M - xW, whose roots x are its eigenvalues. W is diagonal, and M
 * has 1 or -1 for each edge; so no entry is a square root.
 */
public enum Pencil {
  /** A - xI. */
  ADJACENCY,

  /** L - xI. */
  LAPLACIAN,

  /** L - xD. It has no meaning for a single node, whose eigenvalue is that of the Laplacian. */
  NORMALISED_LAPLACIAN
}
