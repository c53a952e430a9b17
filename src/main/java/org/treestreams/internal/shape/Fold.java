package org.treestreams.internal.shape;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Folds trees from the leaves up, and reuses what a tree has in common with the one before it. */
public final class Fold<R> {
  /**
   * A node on the path from the last node to the root, with the value of it and its finished
   * children.
   */
  private static final class Open<R> {
    private final R value;
    private final int level;
    private final @Nullable Open<R> parent;

    /** The parent with this node grafted on, once some tree has needed that. */
    private @Nullable Open<R> finished;

    Open(R value, int level, @Nullable Open<R> parent) {
      this.value = value;
      this.level = level;
      this.parent = parent;
    }
  }

  private final R single;
  private final BinaryOperator<R> graft;

  /** The levels of the last tree, and the open path after each of its nodes. */
  private int[] previous = {0};

  private final List<Open<R>> paths = new ArrayList<>();

  public Fold(R single, BinaryOperator<R> graft) {
    this.single = requireNonNull(single, "single");
    this.graft = requireNonNull(graft, "graft");
    paths.add(new Open<>(single, 0, null));
  }

  /** The value of one tree. It keeps only the values on the open path. */
  public R alone(int[] levels) {
    Open<R> last = new Open<>(single, 0, null);
    for (int t = 1; t < levels.length; t++) {
      last = append(last, levels[t]);
    }
    return finishTo(last, 0).value;
  }

  /** The value of the next of several trees. It keeps the values of all prefixes, and the array. */
  public R next(int[] levels) {
    int mismatch = Arrays.mismatch(previous, levels);
    for (int t = mismatch < 0 ? levels.length : mismatch; t < levels.length; t++) {
      Open<R> path = append(paths.get(t - 1), levels[t]);
      if (t < paths.size()) {
        paths.set(t, path);
      } else {
        paths.add(path);
      }
    }
    previous = levels;
    return finishTo(paths.get(levels.length - 1), 0).value;
  }

  private Open<R> append(Open<R> last, int level) {
    return new Open<>(single, level, finishTo(last, level - 1));
  }

  private Open<R> finishTo(Open<R> last, int level) {
    Open<R> node = last;
    while (node.parent != null && node.level > level) {
      if (node.finished == null) {
        R value = requireNonNull(graft.apply(node.parent.value, node.value), "graft returned null");
        node.finished = new Open<>(value, node.parent.level, node.parent.parent);
      }
      node = node.finished;
    }
    return node;
  }
}
