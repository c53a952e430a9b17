package org.treestreams.internal.engine;

/**
 * The nodes that a search has chosen so far. Position t is overwritten when the search returns to
 * it, so backtracking undoes nothing. Node 0, the root, is always there.
 */
public final class Prefix {
  /** Stands for the elder sibling of a first child. It is the root, which is nobody's sibling. */
  public static final int NO_ELDER = 0;

  private final int[] levels;
  private final int[] parents;
  private final int[] elders;

  /** The last steps of the walk around the tree up to each node: 1 away from the root, 0 back. */
  private final long[] trails;

  Prefix(int capacity) {
    levels = new int[capacity];
    parents = new int[capacity];
    elders = new int[capacity];
    trails = new long[capacity];
    trails[0] = 1;
  }

  public int level(int node) {
    return levels[node];
  }

  /** The parent of a node other than the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** The sibling just before a node, or {@link #NO_ELDER}. */
  public int elder(int node) {
    return elders[node];
  }

  /** The ancestor of {@code node} at this level, or the node itself if it lies no deeper. */
  public int ancestor(int node, int level) {
    int ancestor = node;
    while (levels[ancestor] > level) {
      ancestor = parents[ancestor];
    }
    return ancestor;
  }

  /**
   * The levels of the nodes {@code from..to-1}, relative to the first, as one odd number: the steps
   * of the walk between them. Constant time. No span that bounds a table of endings has 63 steps.
   */
  public long shape(int from, int to) {
    int last = to - 1;
    int steps = 2 * (last - from) - (levels[last] - levels[from]);
    return trails[last] & ((2L << steps) - 1);
  }

  void set(int t, int level) {
    levels[t] = level;
    boolean isFirstChild = level > levels[t - 1];
    elders[t] = isFirstChild ? NO_ELDER : ancestor(t - 1, level);
    parents[t] = isFirstChild ? t - 1 : parents[elders[t]];
    trails[t] = trails[t - 1] << (2 + levels[t - 1] - level) | 1;
  }

  /** The live array, for packing. */
  int[] levels() {
    return levels;
  }
}
