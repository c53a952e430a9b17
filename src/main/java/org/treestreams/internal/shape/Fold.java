package org.treestreams.internal.shape;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;

/** Folds trees from the leaves up, and reuses what a tree has in common with the one before it. */
public final class Fold<R> {
  private final R single;

  /** The levels of the last tree, and the open path after each of its nodes. */
  private int[] previous = {0};

  private final List<OpenPath<R>> paths = new ArrayList<>();

  public Fold(R single, BinaryOperator<R> graft) {
    this.single = requireNonNull(single, "single");
    paths.add(OpenPath.root(single, requireNonNull(graft, "graft")));
  }

  /** The value of one tree. It keeps only the values on the open path. */
  public R alone(int[] levels) {
    OpenPath<R> path = paths.get(0);
    for (int t = 1; t < levels.length; t++) {
      path = append(path, levels[t]);
    }
    return path.whole();
  }

  /** The value of the next of several trees. It keeps the values of all prefixes, and the array. */
  public R next(int[] levels) {
    int mismatch = Arrays.mismatch(previous, levels);
    for (int t = mismatch < 0 ? levels.length : mismatch; t < levels.length; t++) {
      OpenPath<R> path = append(paths.get(t - 1), levels[t]);
      if (t < paths.size()) {
        paths.set(t, path);
      } else {
        paths.add(path);
      }
    }
    previous = levels;
    return paths.get(levels.length - 1).whole();
  }

  private OpenPath<R> append(OpenPath<R> path, int level) {
    return path.finishedTo(level - 1).child(single);
  }
}
