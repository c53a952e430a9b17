package org.treestreams;

import org.treestreams.internal.spectrum.Pencil;

/**
 * The matrices of a tree whose eigenvalues {@link Spectrum} finds and {@link Invariants#inertia}
 * counts. Below, A is the adjacency matrix, and D is the diagonal matrix of the degrees.
 */
public enum TreeMatrix {
  /** A. */
  ADJACENCY(Pencil.ADJACENCY),

  /** D - A. In a tree the signless Laplacian, D + A, has the same eigenvalues. */
  LAPLACIAN(Pencil.LAPLACIAN),

  /** D^(-1/2) (D - A) D^(-1/2); and 0 for the tree of one node. */
  NORMALISED_LAPLACIAN(Pencil.NORMALISED_LAPLACIAN);

  private final Pencil pencil;

  TreeMatrix(Pencil pencil) {
    this.pencil = pencil;
  }

  Pencil pencil() {
    return pencil;
  }
}
