package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.treestreams.internal.spectrum.Eigenvalues;
import org.treestreams.internal.spectrum.Eigenvectors;
import org.treestreams.internal.spectrum.TreePencil;

/**
 * The eigenvalues of a matrix of one tree, ascending from k = 0 and with their multiplicities. They
 * are found from the tree itself, with no dense matrix.
 *
 * <pre>{@code
 * double algebraicConnectivity = Spectrum.of(tree, TreeMatrix.LAPLACIAN).get(1);
 * }</pre>
 *
 * <p><b>Accuracy:</b> the error of each eigenvalue is at most 1e-12 times the largest eigenvalue.
 * Within that error, two equal eigenvalues may differ, and so may {@link #get} and {@link
 * #toArray}: compare them with a tolerance. To decide exactly whether an eigenvalue lies below, at
 * or above a fraction, use {@link Invariants#inertia}.
 *
 * <p>A spectrum is immutable and thread-safe. Each call computes only what it is asked for, and
 * keeps nothing.
 */
public final class Spectrum {
  private final LevelSequence tree;
  private final TreeMatrix matrix;
  private final TreePencil pencil;

  private Spectrum(LevelSequence tree, TreeMatrix matrix) {
    this.tree = tree;
    this.matrix = matrix;
    this.pencil = new TreePencil(tree.toArray(), matrix.pencil());
  }

  /** The spectrum of any tree, canonical or not. This call takes linear time. */
  public static Spectrum of(LevelSequence tree, TreeMatrix matrix) {
    return new Spectrum(requireNonNull(tree, "tree"), requireNonNull(matrix, "matrix"));
  }

  /** The number of eigenvalues, which is the number of nodes. */
  public int getSize() {
    return pencil.size();
  }

  /**
   * The eigenvalue at index k in ascending order, in linear time and memory.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= k < getSize()}
   */
  public double get(int k) {
    if (k < 0 || k >= getSize()) {
      throw new IndexOutOfBoundsException(
          "k must be at least 0 and less than %s, the number of nodes, but is %s"
              .formatted(getSize(), k));
    }
    return Eigenvalues.one(pencil, k);
  }

  /** All eigenvalues in a fresh array, in linear time for each distinct eigenvalue. */
  public double[] toArray() {
    return Eigenvalues.all(pencil);
  }

  /**
   * A unit eigenvector of {@code get(k)} by node, in linear time and memory. A repeated eigenvalue
   * gets some eigenvector, perhaps the same vector for each k. Eigenvalues that lie closer than the
   * accuracy count as repeated. The length of the residual is at most 1e-12 times the largest
   * eigenvalue, times the square root of the number of nodes. The entry of greatest absolute value
   * is positive.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= k < getSize()}
   */
  public double[] eigenvector(int k) {
    return Eigenvectors.of(pencil, get(k));
  }

  /**
   * The sum of the distances of the eigenvalues from their mean, at the cost of {@link #toArray}.
   */
  public double energy() {
    double mean = pencil.meanEigenvalue();
    return Arrays.stream(toArray()).map(eigenvalue -> Math.abs(eigenvalue - mean)).sum();
  }

  /** Names the matrix and the tree, and computes nothing. */
  @Override
  public String toString() {
    return "the " + matrix + " spectrum of " + tree;
  }
}
