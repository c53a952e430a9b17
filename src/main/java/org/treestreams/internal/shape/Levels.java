package org.treestreams.internal.shape;

import java.util.Arrays;
import org.treestreams.internal.support.Checks;

/** The structure that a level sequence implies. Nodes are numbered by their positions. */
public final class Levels {
  /** The parent of the root. */
  public static final int NONE = -1;

  private Levels() {}

  /** Throws unless the array is a level sequence (Sawada's theorem 1), naming the first fault. */
  public static void check(int[] levels) {
    if (levels.length == 0) {
      throw new IllegalArgumentException("levels is empty, but a tree has at least one node");
    }
    if (levels[0] != 0) {
      throw new IllegalArgumentException(
          "the level at position 0 must be 0, the root, but is " + levels[0]);
    }
    for (int t = 1; t < levels.length; t++) {
      if (levels[t] < 1 || levels[t] > levels[t - 1] + 1) {
        Checks.within("the level at position " + t, levels[t], 1, levels[t - 1] + 1);
      }
    }
  }

  /** The greatest of some non-negative numbers, such as levels or degrees. */
  public static int max(int[] values) {
    int max = 0;
    for (int value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  public static int[] parents(int[] levels) {
    int[] parents = new int[levels.length];
    int[] lastAt = new int[levels.length];
    parents[0] = NONE;
    for (int node = 1; node < levels.length; node++) {
      parents[node] = lastAt[levels[node] - 1];
      lastAt[levels[node]] = node;
    }
    return parents;
  }

  /**
   * The levels of the tree with these parents, children in the order of their numbers. Nodes that
   * do not descend from the root are left out, so a cycle shows as a shorter result.
   */
  public static int[] ofParents(int[] parents, int root) {
    int[] firstChild = new int[parents.length];
    int[] nextSibling = new int[parents.length];
    Arrays.fill(firstChild, NONE);
    for (int node = parents.length - 1; node >= 0; node--) {
      if (node != root) {
        nextSibling[node] = firstChild[parents[node]];
        firstChild[parents[node]] = node;
      }
    }
    int[] levels = new int[parents.length];
    int size = 1;
    for (int node = root, level = 0; level >= 0; ) {
      int child = firstChild[node];
      if (child == NONE) {
        node = parents[node];
        level--;
      } else {
        firstChild[node] = nextSibling[child];
        node = child;
        levels[size++] = ++level;
      }
    }
    return Arrays.copyOf(levels, size);
  }

  public static int[] childCounts(int[] levels) {
    int[] parents = parents(levels);
    int[] counts = new int[levels.length];
    for (int node = 1; node < levels.length; node++) {
      counts[parents[node]]++;
    }
    return counts;
  }

  public static int[][] children(int[] levels) {
    int[] parents = parents(levels);
    int[] counts = childCounts(levels);
    int[][] children = new int[levels.length][];
    Arrays.setAll(children, node -> new int[counts[node]]);
    for (int node = levels.length - 1; node > 0; node--) {
      children[parents[node]][--counts[parents[node]]] = node;
    }
    return children;
  }

  public static int[] degrees(int[] levels) {
    int[] degrees = childCounts(levels);
    for (int node = 1; node < levels.length; node++) {
      degrees[node]++;
    }
    return degrees;
  }

  public static int[] subtreeSizes(int[] levels) {
    int[] parents = parents(levels);
    int[] sizes = new int[levels.length];
    Arrays.fill(sizes, 1);
    for (int node = levels.length - 1; node > 0; node--) {
      sizes[parents[node]] += sizes[node];
    }
    return sizes;
  }
}
