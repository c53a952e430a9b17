package org.treestreams.internal.draw;

import static org.treestreams.internal.shape.Levels.NONE;

import java.util.Arrays;
import org.treestreams.internal.shape.Levels;

/**
 * The tidy layout of Reingold and Tilford, "Tidier drawings of trees" (1981), in linear time: each
 * subtree is pushed as close to its elder siblings as their contours allow.
 *
 * <p>That alone crowds small subtrees to the left, so the result is averaged with the one that
 * crowds them to the right. Order, spacing and centring are linear conditions, so they hold for the
 * average too, and a mirrored tree gets the mirrored drawing.
 */
public final class LayeredLayout {
  /** Rows are this fraction of the widest fan's half-width apart, if that is more than 1. */
  private static final double MIN_SLOPE = 0.4;

  private final int[] sizes;

  /** How far each node is to the right of its parent. */
  private final double[] offsets;

  private final Contours left;
  private final Contours right;

  private LayeredLayout(int[] levels) {
    sizes = Levels.subtreeSizes(levels);
    offsets = new double[levels.length];
    left = new Contours(levels.length);
    right = new Contours(levels.length);
    for (int node = levels.length - 1; node >= 0; node--) {
      if (sizes[node] > 1) {
        placeChildren(node);
      }
    }
  }

  public static Figure of(int[] levels) {
    int n = levels.length;
    LayeredLayout leftwards = new LayeredLayout(levels);
    int[] mirrorNodes = new int[n];
    int[] mirrorLevels = new int[n];
    for (int node = 0; node < n; node++) {
      // The preorder of the mirror image is the reverse of the postorder.
      mirrorNodes[node] = n - (node + leftwards.sizes[node] - levels[node]);
      mirrorLevels[mirrorNodes[node]] = levels[node];
    }
    LayeredLayout rightwards = new LayeredLayout(mirrorLevels);

    int[] parents = Levels.parents(levels);
    double[] x = new double[n];
    double[] gapAbove = new double[n];
    for (int node = 1; node < n; node++) {
      double offset = (leftwards.offsets[node] - rightwards.offsets[mirrorNodes[node]]) / 2;
      x[node] = x[parents[node]] + offset;
      gapAbove[levels[node]] = Math.max(gapAbove[levels[node]], MIN_SLOPE * Math.abs(offset));
    }
    double[] y = new double[n];
    for (int node = 1; node < n; node++) {
      y[node] = y[parents[node]] + Math.max(1, gapAbove[levels[node]]);
    }
    return new Figure(levels, x, y);
  }

  private void placeChildren(int parent) {
    int first = parent + 1;
    int end = parent + sizes[parent];
    int last = first;
    for (int child = first + sizes[first]; child < end; child += sizes[child]) {
      offsets[child] = join(first, last, child);
      last = child;
    }
    double middle = offsets[last] / 2;
    for (int child = first; child < end; child += sizes[child]) {
      offsets[child] -= middle;
    }
    left.link(parent, first, -middle);
    right.link(parent, last, middle);
  }

  /**
   * Joins a subtree to its elder siblings, and returns how far it is to the right of the first. The
   * walk ends with the shallower side, and hides a contour of that length for good, so all joins
   * together take linear time.
   */
  private double join(int first, int last, int child) {
    Contours.Walker eldersLeft = left.walker(first, 0);
    Contours.Walker eldersRight = right.walker(last, offsets[last]);
    Contours.Walker childLeft = left.walker(child, 0);
    Contours.Walker childRight = right.walker(child, 0);
    double offset = offsets[last] + 1;
    while (eldersRight.canDescend() && childLeft.canDescend()) {
      eldersLeft.descend();
      eldersRight.descend();
      childLeft.descend();
      childRight.descend();
      offset = Math.max(offset, eldersRight.x + 1 - childLeft.x);
    }
    // The outer contour of the shallower side goes on along the deeper side.
    if (childLeft.canDescend()) {
      childLeft.descend();
      left.link(eldersLeft.node, childLeft.node, childLeft.x + offset - eldersLeft.x);
    } else if (eldersRight.canDescend()) {
      eldersRight.descend();
      right.link(childRight.node, eldersRight.node, eldersRight.x - offset - childRight.x);
    }
    return offset;
  }

  /** The outermost nodes of subtrees on one side, as lists linked from each level to the next. */
  private static final class Contours {
    private final int[] below;
    private final double[] steps;

    Contours(int size) {
      below = new int[size];
      steps = new double[size];
      Arrays.fill(below, NONE);
    }

    void link(int upper, int lower, double step) {
      below[upper] = lower;
      steps[upper] = step;
    }

    Walker walker(int node, double x) {
      return new Walker(node, x);
    }

    final class Walker {
      private int node;
      private double x;

      Walker(int node, double x) {
        this.node = node;
        this.x = x;
      }

      boolean canDescend() {
        return below[node] != NONE;
      }

      void descend() {
        x += steps[node];
        node = below[node];
      }
    }
  }
}
