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
    int[] rerooted = new Rerooting(levels, centroids[centroids.length - 1]).levels();
    if (centroids.length == 1) {
      return rooted(rerooted);
    }
    int[] swapped = swapHalves(rerooted);
    return Arrays.compare(rerooted, swapped) <= 0 ? rerooted : swapped;
  }

  /** The rotations of the root's subtrees that change nothing. */
  public static int rootedAutomorphisms(int[] levels) {
    int[] necklace = Rotations.least(Arrays.copyOfRange(levels, 1, levels.length));
    return necklace.length == 0 ? 1 : necklace.length / Rotations.period(necklace);
  }

  /** The rotations about the one centroid, or about the middle of the edge between two. */
  public static int freeAutomorphisms(int[] levels) {
    int[] canonical = free(levels);
    if (Distances.centroids(levels).length == 1) {
      return rootedAutomorphisms(canonical);
    }
    return Arrays.equals(canonical, swapHalves(canonical)) ? 2 : 1;
  }

  /** The tree seen from the other centroid, which is the root's last child. */
  private static int[] swapHalves(int[] levels) {
    int half = levels.length / 2;
    int[] swapped = new int[levels.length];
    Arrays.setAll(swapped, t -> t < half ? levels[t + half] - 1 : levels[t - half] + 1);
    return swapped;
  }
}
