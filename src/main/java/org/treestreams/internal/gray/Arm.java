package org.treestreams.internal.gray;

import org.treestreams.internal.shape.Copying;

/**
 * One side of a tree in {@link NakanoUno}: a left-heavy level sequence that begins as a path, and
 * grows and shrinks at its end.
 */
final class Arm {
  private final int[] levels;
  private final int[] nodes;

  /** By position: the {@linkplain Copying copy distance}, which stands for the copy-depth c. */
  private final int[] distances;

  /** The last position of each level. These are the paper's right path, or its left path. */
  private final int[] lastAt;

  /** By position: the last position of its level before it came. */
  private final int[] displaced;

  private int length = 1;

  /** An arm that is only this node, at level 0, with room for n nodes. */
  Arm(int n, int top) {
    levels = new int[n];
    nodes = new int[n];
    distances = new int[n];
    lastAt = new int[n];
    displaced = new int[n];
    nodes[0] = top;
  }

  /** The number of its nodes. */
  int length() {
    return length;
  }

  int level(int position) {
    return levels[position];
  }

  /** The paper's "right empty", or "left empty". */
  boolean isPath() {
    return distances[length - 1] == Copying.ON_FIRST_PATH;
  }

  /** The paper's z: the highest level that keeps the arm left-heavy, and makes it no deeper. */
  int highestLevel() {
    return isPath() ? length - 1 : levels[length - distances[length - 1]];
  }

  /** The node at this depth of the right path, or of the left path: v_i or u_i. */
  int lastNodeAt(int level) {
    return nodes[lastAt[level]];
  }

  void append(int level, int node) {
    int distance = distances[length - 1];
    distances[length] =
        Copying.distance(
            distance, level == Copying.level(levels, length, distance), length - lastAt[level]);
    levels[length] = level;
    nodes[length] = node;
    displaced[length] = lastAt[level];
    lastAt[level] = length++;
  }

  void removeLast() {
    length--;
    lastAt[levels[length]] = displaced[length];
  }
}
