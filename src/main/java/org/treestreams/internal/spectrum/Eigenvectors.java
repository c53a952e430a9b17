package org.treestreams.internal.spectrum;

import java.util.Arrays;

/**
 * One step of inverse iteration, from the best unit vector: the twisted factorisation of Dhillon
 * and Parlett (Linear Algebra and its Applications 387, 2004), on a tree.
 *
 * <p>Eliminate towards some node, the <i>twist</i>, from all sides. Give it the entry 1, and let
 * each other entry follow from its neighbour on the way there. Then every equation holds but that
 * of the twist, which is off by its pivot. So the twist is the node whose pivot is least.
 */
public final class Eigenvectors {
  /**
   * Shifts from the eigenvalue, in tolerances. Midway between two eigenvalues that are too close to
   * tell apart, no pivot is small; so if one shift fails, the next lies elsewhere.
   */
  private static final double[] SHIFTS = {0, 0.07, -0.3, 1, -2};

  /**
   * What {@code Spectrum} promises, in tolerances, each at most 4e-14 of the largest eigenvalue.
   */
  private static final double PROMISED = 25;

  private final TreePencil tree;

  /** By node, the pivot when its subtree alone is eliminated. */
  private final double[] downwards;

  /** By node, the pivot of its parent when all but the node's subtree is eliminated. */
  private final double[] upwards;

  private final double[] vector;
  private int twist;

  /** The pivot of the twist, divided by its weight. */
  private double defect = Double.POSITIVE_INFINITY;

  /** The length of the residual of the unit vector, for the eigenvalue. */
  private final double residual;

  private Eigenvectors(TreePencil tree, double eigenvalue, double shift) {
    this.tree = tree;
    this.downwards = new double[tree.size()];
    this.upwards = new double[tree.size()];
    this.vector = new double[tree.size()];
    eliminate(eigenvalue + shift);
    substitute();
    normalise();
    this.residual = defect * Math.abs(vector[twist]) + Math.abs(shift);
  }

  /** A unit eigenvector of an eigenvalue that {@link Eigenvalues} has found. */
  public static double[] of(TreePencil tree, double eigenvalue) {
    if (tree.size() == 1) {
      return new double[] {1};
    }
    double[] best = {};
    double leastResidual = PROMISED * tree.tolerance() * Math.sqrt(tree.size());
    for (int i = 0; i < SHIFTS.length && leastResidual > tree.tolerance(); i++) {
      Eigenvectors attempt = new Eigenvectors(tree, eigenvalue, SHIFTS[i] * tree.tolerance());
      if (attempt.residual <= leastResidual) {
        best = attempt.vector;
        leastResidual = attempt.residual;
      }
    }
    if (best.length == 0) {
      throw new ArithmeticException("no eigenvector of " + eigenvalue + " reached the accuracy");
    }
    return best;
  }

  /**
   * To leave out one child, it adds the siblings before and after it: a subtraction could cancel.
   */
  private void eliminate(double x) {
    int size = tree.size();
    double[] ofChildren = new double[size];
    double[] ofLaterSiblings = new double[size];
    for (int node = size - 1; node > 0; node--) {
      downwards[node] = TreePencil.nonZero(tree.diagonal(node, x) - ofChildren[node]);
      ofLaterSiblings[node] = ofChildren[tree.parent(node)];
      ofChildren[tree.parent(node)] += 1 / downwards[node];
    }
    double[] ofParentAndEarlierChildren = new double[size];
    for (int node = 0; node < size; node++) {
      if (node > 0) {
        int parent = tree.parent(node);
        double others = ofParentAndEarlierChildren[parent] + ofLaterSiblings[node];
        upwards[node] = TreePencil.nonZero(tree.diagonal(parent, x) - others);
        ofParentAndEarlierChildren[parent] += 1 / downwards[node];
        ofParentAndEarlierChildren[node] = 1 / upwards[node];
      }
      double pivot = tree.diagonal(node, x) - ofChildren[node] - ofParentAndEarlierChildren[node];
      if (Math.abs(pivot) / tree.weight(node) < defect) {
        defect = Math.abs(pivot) / tree.weight(node);
        twist = node;
      }
    }
  }

  /** From the twist up to the root, and then down to all other nodes. */
  private void substitute() {
    boolean[] isOnPath = new boolean[tree.size()];
    vector[twist] = 1;
    for (int node = twist; node > 0; node = tree.parent(node)) {
      isOnPath[node] = true;
      vector[tree.parent(node)] = -tree.edge() * vector[node] / upwards[node];
    }
    for (int node = 1; node < tree.size(); node++) {
      if (!isOnPath[node]) {
        vector[node] = -tree.edge() * vector[tree.parent(node)] / downwards[node];
      }
    }
  }

  /** The square roots of the weights turn a solution of the pencil into one of the matrix. */
  private void normalise() {
    double greatest = 0;
    for (int node = 0; node < vector.length; node++) {
      vector[node] *= Math.sqrt(tree.weight(node));
      greatest = Math.abs(vector[node]) > Math.abs(greatest) ? vector[node] : greatest;
    }
    double scale = greatest;
    double length =
        scale * Math.sqrt(Arrays.stream(vector).map(entry -> Math.pow(entry / scale, 2)).sum());
    Arrays.setAll(vector, node -> vector[node] / length);
  }
}
