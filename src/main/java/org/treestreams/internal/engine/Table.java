package org.treestreams.internal.engine;

/** The endings {@code from..to-1} of a shared array, which nobody writes, in a walk's order. */
@SuppressWarnings("ArrayRecordComponent") // a view: never compared, and copying defeats it
public record Table(int[] endings, int from, int to) {
  /** The first so many endings in the opposite order, in a fresh array. */
  public static int[] reversed(int[] endings, int count) {
    int[] reversed = new int[count];
    for (int i = 0; i < count; i++) {
      reversed[i] = endings[count - 1 - i];
    }
    return reversed;
  }
}
