package org.treestreams.internal.shape;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A tree, rearranged so that each of its symmetries is made of exchanges of equal subtrees that
 * stand side by side. A <i>position</i> is a place in the preorder of the rearranged tree.
 *
 * <p>An unordered tree is made left-heavy, and a free one is first rooted at its centre. Between
 * two centres, the root is a new node in the middle of their edge.
 *
 * <pre>
 *   the free path 0 1 2 3    levels   0  1 2 1 2
 *                            nodes    -  1 0 2 3
 *                            repeats  0  0 0 2 0
 * </pre>
 */
public final class Symmetries {
  /** Stands for the middle of the central edge, in place of a node. */
  public static final int MIDDLE = -1;

  private final int[] levels;
  private final int[] nodes;
  private final int[] repeats;

  private Symmetries(int[] levels, int[] nodes, int[] repeats) {
    this.levels = levels;
    this.nodes = nodes;
    this.repeats = repeats;
  }

  /** An ordered tree, which has no symmetry and stays as it is. */
  public static Symmetries ordered(int[] tree) {
    return new Symmetries(tree, IntStream.range(0, tree.length).toArray(), new int[tree.length]);
  }

  public static Symmetries rooted(int[] tree) {
    return leftHeavy(tree, IntStream.range(0, tree.length).toArray());
  }

  public static Symmetries free(int[] tree) {
    int n = tree.length;
    int[] centres = Distances.centres(tree);
    int centre = centres[centres.length - 1];
    Rerooting rerooted = new Rerooting(tree, centre);
    if (centres.length == 1) {
      return leftHeavy(rerooted.levels(), IntStream.range(0, n).map(rerooted::original).toArray());
    }
    // The rerooted tree begins with the second centre's half, and ends with the first centre's.
    int secondHalf = Levels.subtreeSizes(tree)[centre];
    int[] levels = new int[n + 1];
    int[] nodes = new int[n + 1];
    nodes[0] = MIDDLE;
    for (int position = 1; position <= n; position++) {
      int t = (secondHalf + position - 1) % n;
      levels[position] = rerooted.levels()[t] + (t < secondHalf ? 1 : 0);
      nodes[position] = rerooted.original(t);
    }
    return leftHeavy(levels, nodes);
  }

  private static Symmetries leftHeavy(int[] tree, int[] nodes) {
    int[] order = LeftHeavy.order(tree);
    int[] levels = Arrays.stream(order).map(t -> tree[t]).toArray();
    int[] sizes = Levels.subtreeSizes(levels);
    int[] repeats = new int[levels.length];
    for (int position = 1; position < levels.length; position++) {
      int size = sizes[position];
      int next = position + size;
      // Each node is compared in at most log n subtrees, as each has half its parent's size or
      // less.
      if (next < levels.length
          && sizes[next] == size
          && Arrays.equals(levels, position, next, levels, next, next + size)) {
        repeats[next] = size;
      }
    }
    return new Symmetries(levels, Arrays.stream(order).map(t -> nodes[t]).toArray(), repeats);
  }

  /** The level at each position. The caller may not change this array, nor the next two. */
  public int[] levels() {
    return levels;
  }

  /** The node of the given tree at each position. Position 0 may hold {@link #MIDDLE}. */
  public int[] nodes() {
    return nodes;
  }

  /** At each position, the size of its subtree if the previous sibling's is equal, and else 0. */
  public int[] repeats() {
    return repeats;
  }
}
