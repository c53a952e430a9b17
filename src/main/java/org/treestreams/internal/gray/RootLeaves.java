package org.treestreams.internal.gray;

/** The leaves under the root in {@link Ishikawa}, in their order. They come and go at both ends. */
final class RootLeaves {
  private final int[] nodes;
  private int from;
  private int to;

  /** A node leaves by the front once at most, and is then no leaf; so n places are enough. */
  RootLeaves(int n) {
    nodes = new int[n];
  }

  int count() {
    return to - from;
  }

  int first() {
    return nodes[from];
  }

  int last() {
    return nodes[to - 1];
  }

  int removeFirst() {
    return nodes[from++];
  }

  /** Takes back a {@link #removeFirst}. */
  void addFirst(int node) {
    nodes[--from] = node;
  }

  int removeLast() {
    return nodes[--to];
  }

  void addLast(int node) {
    nodes[to++] = node;
  }
}
