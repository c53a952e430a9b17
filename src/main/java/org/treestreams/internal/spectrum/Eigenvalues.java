package org.treestreams.internal.spectrum;

import java.util.Arrays;

/**
 * Encloses eigenvalues between points at which an {@link Elimination} has counted. The counts alone
 * make a result right. Laguerre's method only proposes the next point; wherever it is slow or
 * leaves the interval, bisection takes over.
 */
public final class Eigenvalues {
  /** After so many proposals, every other step is a bisection; that bounds the steps near 100. */
  private static final int TRUSTED_PROPOSALS = 8;

  /** An estimate of a multiplicity is believed if it lies this near a whole number. */
  private static final double MULTIPLICITY_MARGIN = 0.2;

  private final TreePencil tree;
  private final Elimination elimination;
  private final double tolerance;

  /** The eigenvalues that are sought begin with this one, and each has an interval. */
  private final int first;

  private final double[] lower;
  private final double[] upper;

  private Eigenvalues(TreePencil tree, int first, int count) {
    this.tree = tree;
    this.elimination = new Elimination(tree);
    this.tolerance = tree.tolerance();
    this.first = first;
    this.lower = new double[count];
    this.upper = new double[count];
    Arrays.fill(lower, tree.isSymmetric() ? tree.meanEigenvalue() : 0);
    Arrays.fill(upper, tree.bound());
  }

  /** The eigenvalue that has k others before it. */
  public static double one(TreePencil tree, int k) {
    if (k < firstToFind(tree)) {
      return tree.isSymmetric() ? mirrored(tree, one(tree, tree.size() - 1 - k)) : 0;
    }
    return new Eigenvalues(tree, k, 1).find(k);
  }

  /** All eigenvalues, ascending. */
  public static double[] all(TreePencil tree) {
    int first = firstToFind(tree);
    Eigenvalues search = new Eigenvalues(tree, first, tree.size() - first);
    double[] values = new double[tree.size()];
    for (int k = first; k < values.length; k++) {
      boolean repeats = k > first && search.upper[k - first] == search.upper[k - first - 1];
      values[k] = repeats ? values[k - 1] : Math.max(search.find(k), k > first ? values[k - 1] : 0);
    }
    for (int k = 0; k < first && tree.isSymmetric(); k++) {
      values[k] = mirrored(tree, values[values.length - 1 - k]);
    }
    return values;
  }

  /** The lower half of a symmetric spectrum mirrors the upper, and a Laplacian's begins with 0. */
  private static int firstToFind(TreePencil tree) {
    return tree.isSymmetric() ? tree.size() / 2 : 1;
  }

  private static double mirrored(TreePencil tree, double eigenvalue) {
    return 2 * tree.meanEigenvalue() - eigenvalue;
  }

  private double find(int k) {
    int index = k - first;
    double estimate = start(k);
    double x = estimate;
    for (int proposals = 0; upper[index] - lower[index] > tolerance; ) {
      boolean isInside = lower[index] < x && x < upper[index];
      boolean isTrusted = isInside && (++proposals <= TRUSTED_PROPOSALS || proposals % 2 == 0);
      if (!isTrusted) {
        x = (lower[index] + upper[index]) / 2;
      }
      elimination.run(x);
      narrow(x, index);
      double distance = laguerreStep(k);
      estimate = x + distance;
      // A little beyond the estimate, so that the far end of the interval closes in as well.
      double beyond = Math.copySign(tolerance / 4, elimination.below() <= k ? 1 : -1);
      x = Math.abs(distance) < tolerance / 2 ? estimate + beyond : estimate;
      x = Math.min(Math.max(x, lower[index] + tolerance / 2), upper[index] - tolerance / 2);
    }
    return result(estimate, lower[index], upper[index]);
  }

  /** A guess from the place of the eigenvalue among those of a path. */
  private double start(int k) {
    double share = (k + 0.5) / tree.size();
    double mean = tree.meanEigenvalue();
    return tree.isSymmetric()
        ? mean + (2 * share - 1) * (tree.bound() - mean)
        : share * share * tree.bound();
  }

  /** Tells each eigenvalue from this index on which side of x it lies. Both arrays ascend. */
  private void narrow(double x, int index) {
    int firstAbove = Math.max(index, Math.min(upper.length, elimination.below() - first));
    for (int i = firstAbove - 1; i >= index && upper[i] > x; i--) {
      upper[i] = x;
    }
    for (int i = firstAbove; i < lower.length && lower[i] < x; i++) {
      lower[i] = x;
    }
  }

  /**
   * The step from x to the k-th eigenvalue, if all those on the way coincide with it and all the
   * others coincide too (Li and Zeng, SIAM Journal on Scientific Computing 15, 1994). NaN where
   * another eigenvalue is nearer, as the step would then be short.
   */
  private double laguerreStep(int k) {
    double n = tree.size();
    double g = elimination.reciprocals();
    double h = elimination.squaredReciprocals();
    boolean isAbove = elimination.below() <= k;
    int onTheWay = isAbove ? k + 1 - elimination.below() : elimination.below() - k;
    double seen = g * g / h; // near an eigenvalue, this tends to its multiplicity
    boolean isNear = Math.abs(seen - Math.rint(seen)) < MULTIPLICITY_MARGIN;
    double multiplicity = isNear ? Math.max(1, Math.rint(seen)) : 1;
    if (isAbove != (g < 0) || onTheWay > multiplicity) {
      return Double.NaN;
    }
    double root = Math.sqrt(Math.max(0, (n / multiplicity - 1) * (n * h - g * g)));
    return -n / (isAbove ? g - root : g + root);
  }

  /** A whole number if the interval holds one, as 0 and 1 are common; else the best estimate. */
  private double result(double estimate, double least, double greatest) {
    double best = least <= estimate && estimate <= greatest ? estimate : (least + greatest) / 2;
    double whole = Math.rint(best);
    return Math.abs(best - whole) <= tolerance ? whole : best;
  }
}
