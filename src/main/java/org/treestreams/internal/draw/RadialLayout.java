package org.treestreams.internal.draw;

import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.shape.Rerooting;

/**
 * A radial layout after Eades, "Drawing free trees" (1992), in linear time. A node at distance d
 * from the hub lies on ring d, in the middle of a wedge that its children share in proportion to
 * their leaves.
 *
 * <p>An edge stays within its inner end's wedge, and leads outwards, so it also stays between its
 * two rings. Hence no edges cross. {@link StrictMath} makes the drawing the same on every platform.
 */
public final class RadialLayout {
  /** How far an edge may turn from straight outwards. Well under 90°, so that it grazes no node. */
  private static final double MAX_TURN = Math.PI / 3;

  private RadialLayout() {}

  public static Figure of(int[] levels, int hub) {
    int n = levels.length;
    Rerooting fromHub = new Rerooting(levels, hub);
    int[] rings = fromHub.levels();
    int[] parents = Levels.parents(rings);
    int[] leaves = leafCounts(parents);
    double[] angles = new double[n];
    double[] anglePerLeaf = new double[n];
    double[] nextWedgeStart = new double[n];
    anglePerLeaf[0] = 2 * Math.PI / leaves[0];
    // The first branch points left, so that a path lies flat.
    nextWedgeStart[0] = n == 1 ? 0 : Math.PI - anglePerLeaf[0] * leaves[1] / 2;
    double ringGap = 1;
    for (int node = 1; node < n; node++) {
      int parent = parents[node];
      double wedge = anglePerLeaf[parent] * leaves[node];
      angles[node] = nextWedgeStart[parent] + wedge / 2;
      nextWedgeStart[parent] += wedge;
      double fan = Math.min(wedge, widestFan(rings[node]));
      anglePerLeaf[node] = fan / leaves[node];
      nextWedgeStart[node] = angles[node] - fan / 2;
      // Spread the rings until a disc of diameter 1 around the node fits in its wedge.
      double chord = 2 * rings[node] * StrictMath.sin(Math.min(wedge, Math.PI) / 2);
      ringGap = Math.max(ringGap, 1 / chord);
    }

    double[] x = new double[n];
    double[] y = new double[n];
    for (int node = 1; node < n; node++) {
      x[fromHub.original(node)] = ringGap * rings[node] * StrictMath.cos(angles[node]);
      y[fromHub.original(node)] = -ringGap * rings[node] * StrictMath.sin(angles[node]);
    }
    return new Figure(levels, x, y);
  }

  /** The angle at the hub that edges from a node on this ring can span, by the law of sines. */
  private static double widestFan(int ring) {
    return 2 * (MAX_TURN - StrictMath.asin(StrictMath.sin(MAX_TURN) * ring / (ring + 1)));
  }

  private static int[] leafCounts(int[] parents) {
    int[] leaves = new int[parents.length];
    for (int node = parents.length - 1; node >= 0; node--) {
      leaves[node] = Math.max(1, leaves[node]);
      if (node > 0) {
        leaves[parents[node]] += leaves[node];
      }
    }
    return leaves;
  }
}
