package org.treestreams.internal.draw;

import java.util.Arrays;
import org.treestreams.internal.shape.Levels;

/**
 * A tree with a point for each node. Nodes are at least 1 apart, y grows downwards, and the top
 * left corner of the bounding box is the origin.
 */
public final class Figure {
  private final int[] parents;
  private final Axis x;
  private final Axis y;

  /** Takes over the coordinates, which may have any origin. */
  Figure(int[] levels, double[] x, double[] y) {
    this.parents = Levels.parents(levels);
    this.x = new Axis(x);
    this.y = new Axis(y);
  }

  int size() {
    return parents.length;
  }

  int parent(int node) {
    return parents[node];
  }

  double x(int node) {
    return x.at(node);
  }

  double y(int node) {
    return y.at(node);
  }

  double width() {
    return x.extent;
  }

  double height() {
    return y.extent;
  }

  private static final class Axis {
    private final double[] coordinates;
    private final double min;
    private final double extent;

    Axis(double[] coordinates) {
      this.coordinates = coordinates;
      this.min = Arrays.stream(coordinates).min().orElseThrow();
      this.extent = Arrays.stream(coordinates).max().orElseThrow() - min;
    }

    double at(int node) {
      return coordinates[node] - min;
    }
  }
}
