package org.treestreams.internal.spectrum;

import java.util.Arrays;
import org.treestreams.internal.math.ExactSum;

/**
 * The elimination of one tree in doubles, at one x after another. It counts the eigenvalues below
 * x, and carries two derivatives of each pivot, which say where the nearest ones lie. One thread
 * must own it.
 *
 * <p>The count is exact for a matrix whose entries differ by a few units in the last place (Demmel
 * and Gragg, Linear Algebra and its Applications 185, 1993). The derivatives have no such
 * guarantee, and may even be NaN where a pivot vanishes.
 */
final class Elimination {
  /** The error of a plain sum grows with its terms; up to so many it stays below the tolerance. */
  private static final int MAX_PLAIN_TERMS = 128;

  private final TreePencil tree;
  private final boolean compensates;

  /**
   * All leaves but the root have one pivot, so it is computed once. That saves a quarter of the
   * time. These are the other nodes, children first; and by node, how many children are leaves.
   */
  private final int[] innerNodes;

  private final int innerCount;
  private final double[] leaves;

  /**
   * By node: the sum of the reciprocals of the inner children's pivots, and what its rounding lost.
   */
  private final double[] sums;

  private final double[] lost;

  /** By node: what those children add to the first and the second derivative of the pivot. */
  private final double[] slopes;

  private final double[] curvatures;

  private int below;
  private double reciprocals;
  private double squaredReciprocals;

  Elimination(TreePencil tree) {
    this.tree = tree;
    this.compensates = tree.maxDegree() > MAX_PLAIN_TERMS;
    this.innerNodes = new int[tree.size()];
    this.leaves = new double[tree.size()];
    this.sums = new double[tree.size()];
    this.lost = new double[compensates ? tree.size() : 0];
    this.slopes = new double[tree.size()];
    this.curvatures = new double[tree.size()];
    int count = 0;
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (node > 0 && tree.isPendant(node)) {
        leaves[tree.parent(node)]++;
      } else {
        innerNodes[count++] = node;
      }
    }
    this.innerCount = count;
  }

  /**
   * Eliminates at x. The determinant is the product of the pivots p, so the two sums follow from
   * the <i>slope</i> p'/p and the <i>curvature</i> p''/p of each.
   */
  void run(double x) {
    Arrays.fill(lost, 0);
    int leafCount = tree.size() - innerCount;
    double ofLeaf = 1 / TreePencil.nonZero(tree.diagonal(tree.size() - 1, x));
    double squareOfLeaf = ofLeaf * ofLeaf;
    int negative = ofLeaf < 0 ? leafCount : 0;
    double first = -leafCount * ofLeaf;
    double second = leafCount * squareOfLeaf;
    for (int i = 0; i < innerCount; i++) {
      int node = innerNodes[i];
      double sum = compensates ? sums[node] + lost[node] : sums[node];
      double pivot = TreePencil.nonZero(tree.diagonal(node, x) - leaves[node] * ofLeaf - sum);
      double reciprocal = 1 / pivot;
      double slope = (slopes[node] - leaves[node] * squareOfLeaf - tree.weight(node)) * reciprocal;
      double curvature = (curvatures[node] - 2 * leaves[node] * squareOfLeaf * ofLeaf) * reciprocal;
      sums[node] = 0;
      slopes[node] = 0;
      curvatures[node] = 0;
      negative += (int) (Double.doubleToRawLongBits(pivot) >>> 63);
      first += slope;
      second += slope * slope - curvature;
      if (node > 0) {
        int parent = tree.parent(node);
        addToSum(parent, reciprocal);
        slopes[parent] += slope * reciprocal;
        curvatures[parent] += (curvature - 2 * slope * slope) * reciprocal;
      }
    }
    below = negative;
    reciprocals = first;
    squaredReciprocals = second;
  }

  private void addToSum(int node, double term) {
    double sum = sums[node] + term;
    if (compensates) {
      lost[node] += ExactSum.lost(sums[node], term, sum);
    }
    sums[node] = sum;
  }

  /** How many eigenvalues are less than x. One that equals x may count or not. */
  int below() {
    return below;
  }

  /** The sum of 1 / (x - e) over the eigenvalues e. */
  double reciprocals() {
    return reciprocals;
  }

  /** The sum of the squares of those. */
  double squaredReciprocals() {
    return squaredReciprocals;
  }
}
