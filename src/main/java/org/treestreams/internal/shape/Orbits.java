package org.treestreams.internal.shape;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** For each node of a tree, the least node that a symmetry maps it to. */
public final class Orbits {
  private Orbits() {}

  /** Under the exchanges of equal subtrees, each node goes to its like in the first of them. */
  public static int[] of(Symmetries tree) {
    int[] parents = Levels.parents(tree.levels());
    int[] repeats = tree.repeats();
    // The distance back to the like position, in the subtree before the innermost repeated one.
    int[] back = new int[parents.length];
    int[] first = new int[parents.length];
    for (int position = 1; position < parents.length; position++) {
      back[position] = repeats[position] > 0 ? repeats[position] : back[parents[position]];
      first[position] = back[position] == 0 ? position : first[position - back[position]];
    }
    int[] nodes = tree.nodes();
    int skipped = nodes[0] == Symmetries.MIDDLE ? 1 : 0;
    return least(
        nodes.length - skipped, t -> nodes[t + skipped], t -> first[t + skipped] - skipped);
  }

  /** Under the rotations about the root. */
  public static int[] rootedPlane(int[] levels) {
    return least(levels.length, t -> t, firstUnderRotation(levels));
  }

  /** Under the rotations about the one centroid, or about the middle of the edge between two. */
  public static int[] freePlane(int[] levels) {
    int[] centroids = Distances.centroids(levels);
    Rerooting rerooted = new Rerooting(levels, centroids[centroids.length - 1]);
    if (centroids.length == 1) {
      return least(levels.length, rerooted::original, firstUnderRotation(rerooted.levels()));
    }
    // The rerooted tree is one half and then the other.
    int period = levels.length / PlaneForms.freeAutomorphisms(levels);
    return least(levels.length, rerooted::original, t -> t % period);
  }

  /** A rotation shifts the levels after the root's by a multiple of their period. */
  private static IntUnaryOperator firstUnderRotation(int[] levels) {
    int period = (levels.length - 1) / PlaneForms.rootedAutomorphisms(levels);
    return t -> t == 0 ? 0 : 1 + (t - 1) % period;
  }

  /** The orbits by node, from the node at each of n places and the first place of its orbit. */
  private static int[] least(int n, IntUnaryOperator node, IntUnaryOperator first) {
    int[] leastByFirst = new int[n];
    Arrays.fill(leastByFirst, n);
    for (int t = 0; t < n; t++) {
      int orbit = first.applyAsInt(t);
      leastByFirst[orbit] = Math.min(leastByFirst[orbit], node.applyAsInt(t));
    }
    int[] orbits = new int[n];
    for (int t = 0; t < n; t++) {
      orbits[node.applyAsInt(t)] = leastByFirst[first.applyAsInt(t)];
    }
    return orbits;
  }
}
