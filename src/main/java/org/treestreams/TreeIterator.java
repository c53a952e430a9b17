package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Run;
import org.treestreams.internal.engine.Slice;
import org.treestreams.internal.engine.Walk;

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
    if (index == run.size()) {
      run = nextRun();
      index = 0;
    }
    left--;
    return new LevelSequence(run.stem(), run.word(index++));
  }

  /** Keeps its place in local variables: the garbage collector charges for each store of a run. */
  @Override
  public void forEachRemaining(Consumer<? super LevelSequence> action) {
    Emitter loop = HotLoops.serving(requireNonNull(action, "action"), left);
    long wanted = left;
    left = 0;
    int from = index;
    for (Run current = run; wanted > 0; from = 0) {
      int count = (int) Math.min(wanted, current.size() - from);
      loop.emit(current, from, from + count, action);
      wanted -= count;
      current = wanted > 0 ? nextRun() : Run.NONE;
    }
  }

  private Run nextRun() {
    if (walk == null) {
      walk = slice.walk();
    }
    Run next = walk.next();
    if (next.size() == 0) {
      throw new IllegalStateException("a bug in treestreams: a listing fell short of its count");
    }
    return next;
  }
}
