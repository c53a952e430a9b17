package org.treestreams.internal.engine;

/** The endings {@code from..to-1} of a shared array, which nobody writes, in a walk's order. */
@SuppressWarnings("ArrayRecordComponent") // a view: never compared, and copying defeats it
public record Table(int[] endings, int from, int to) {
  /** The one way to end a tree that is already whole. */
  static final Table NOTHING_MORE = new Table(new int[] {0}, 0, 1);

  int size() {
    return to - from;
  }
}
