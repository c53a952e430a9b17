package org.treestreams.internal.shape;

import java.util.Arrays;

/** The canonical forms of plane trees, from Sawada's sections 3.2 and 4.1. Linear time. */
public final class PlaneForms {
  private PlaneForms() {}

  /** The least rotation of the root's subtrees. A least rotation begins with a 1 of itself. */
  public static int[] rooted(int[] levels) {
    int[] result = new int[levels.length];
    int[] subtrees = Rotations.least(Arrays.copyOfRange(levels, 1, levels.length));
    System.arraycopy(subtrees, 0, result, 1, subtrees.length);
    return result;
  }

  /**
   * The rooted form at the one centroid; with two, the lesser half with the other as last child.
   */
  public static int[] free(int[] levels) {
    int[] centroids = Distances.centroids(levels);
    int[] rerooted = Levels.rerooted(levels, centroids[centroids.length - 1]);
    if (centroids.length == 1) {
      return rooted(rerooted);
    }
    // The root's last child is its old parent, the other centroid.
    int half = levels.length / 2;
    int[] swapped = new int[levels.length];
    Arrays.setAll(swapped, t -> t < half ? rerooted[t + half] - 1 : rerooted[t - half] + 1);
    return Arrays.compare(rerooted, swapped) <= 0 ? rerooted : swapped;
  }
}
