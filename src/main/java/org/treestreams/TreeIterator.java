package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Run;
import org.treestreams.internal.engine.Slice;
import org.treestreams.internal.engine.Walk;
import org.treestreams.internal.shape.Stem;

/** Turns the runs of a walk into values, one at a time or in bulk. */
final class TreeIterator implements Iterator<LevelSequence> {
  private final Slice slice;

  /** Made on first use, so that a part that is only split further never looks up its first tree. */
  private @Nullable Walk walk;

  private Run run = Run.NONE;
  private int index;
  private long left;

  TreeIterator(Slice slice) {
    this.slice = slice;
    this.left = slice.size();
  }

  /** How many trees are still to come, counted down from {@link Slice#size}. */
  long left() {
    return left;
  }

  /** Makes the iterator stop after so many more trees. */
  void limit(long trees) {
    left = trees;
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  public LevelSequence next() {
    if (left == 0) {
      throw new NoSuchElementException("all trees have been listed");
    }
    refill();
    left--;
    return new LevelSequence(run.stem(), run.word(index++));
  }

  @Override
  public void forEachRemaining(Consumer<? super LevelSequence> action) {
    requireNonNull(action, "action");
    while (left > 0) {
      refill();
      int from = index;
      index += (int) Math.min(left, run.size() - from);
      left -= index - from;
      emit(run, from, index, action);
    }
  }

  /**
   * The hot loop. It is small and touches no state of ours, so the JIT compiler can inline the
   * consumer into it, and then need not allocate a value that does not escape.
   */
  private static void emit(Run run, int from, int to, Consumer<? super LevelSequence> action) {
    Stem stem = run.stem();
    for (int i = from; i < to; i++) {
      action.accept(new LevelSequence(stem, run.word(i)));
    }
  }

  private void refill() {
    if (index == run.size()) {
      if (walk == null) {
        walk = slice.walk();
      }
      run = walk.next();
      index = 0;
      if (run.size() == 0) {
        throw new IllegalStateException("a bug in treestreams: a listing fell short of its count");
      }
    }
  }
}
