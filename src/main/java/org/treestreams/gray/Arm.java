package org.treestreams.gray;

/**
 * One side of a tree in {@link NakanoUno}: a left-heavy level sequence that begins as a path and
 * grows at its end.
 */
final class Arm {
  static final int COLUMNS = 4;

  private static final int SIZE = 0;

  /** How far back lies the node that the next would copy; 0 while the arm is a path. */
  private static final int PERIOD = 1;

  private final Trail.Column state;
  private final Trail.Column levels;
  private final Trail.Column nodes;

  /** The last position of each level: the paper's right path. */
  private final Trail.Column lastAt;

  /** An arm that is only this node, at level 0. */
  Arm(Trail trail, int top) {
    state = trail.newColumn();
    levels = trail.newColumn();
    nodes = trail.newColumn();
    lastAt = trail.newColumn();
    nodes.set(0, top);
    state.set(SIZE, 1);
  }

  int size() {
    return state.get(SIZE);
  }

  int level(int position) {
    return levels.get(position);
  }

  int top() {
    return nodes.get(0);
  }

  boolean isPath() {
    return state.get(PERIOD) == 0;
  }

  /** The highest level that keeps the arm left-heavy and makes it no deeper: the paper's z. */
  int bound() {
    return isPath() ? size() - 1 : levels.get(size() - state.get(PERIOD));
  }

  /** The parent that a new last node at this level would have. */
  int parentAt(int level) {
    return nodes.get(lastAt.get(level - 1));
  }

  /** Adds a node at the end. */
  void append(int level, int node) {
    int size = size();
    if (isPath() ? level < size : level < bound()) {
      state.set(PERIOD, size - lastAt.get(level));
    }
    levels.set(size, level);
    nodes.set(size, node);
    lastAt.set(level, size);
    state.set(SIZE, size + 1);
  }
}
