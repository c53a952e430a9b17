package org.treestreams.internal.engine;

/** The endings {@code from..to-1} of a shared array, which nobody writes, in a walk's order. */
@SuppressWarnings("ArrayRecordComponent") // a view: never compared, and copying defeats it
public record Table(int[] endings, int from, int to) {
  int size() {
    return to - from;
  }
}
