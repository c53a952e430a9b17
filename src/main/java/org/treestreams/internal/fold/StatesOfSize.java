package org.treestreams.internal.fold;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * One thread's view of the shared states of all trees of one small size. It remembers the last tree
 * that was asked for, as the next is usually its neighbour.
 */
final class StatesOfSize<S> {
  private final SmallTrees trees;
  private final AtomicReferenceArray<@Nullable S> states;
  private int number;

  StatesOfSize(SmallTrees trees, AtomicReferenceArray<@Nullable S> states) {
    this.trees = trees;
    this.states = states;
  }

  /** The state of a tree, if it is known. */
  @Nullable S near(int packed) {
    number = trees.numberNear(packed, number);
    return states.get(number);
  }

  /** The number of the last tree that was asked for. */
  int number() {
    return number;
  }

  AtomicReferenceArray<@Nullable S> states() {
    return states;
  }

  /** Whether the tree {@code distance} numbers from the last one is this one. */
  boolean hasAt(int distance, long packed) {
    int other = number + distance;
    return other >= 0 && other < trees.count() && trees.packed(other) == packed;
  }

  /** Two racing threads store equal states. */
  void put(int packed, S state) {
    states.setRelease(trees.number(packed), state);
  }
}
