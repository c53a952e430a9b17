package org.treestreams.internal.shape;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** Folds one tree from the leaves up, with the children of each node in their order. */
public final class Fold {
  private Fold() {}

  /** It keeps only the values on the path from the root to the current node. */
  public static <R> R of(int[] levels, R single, BinaryOperator<R> graft) {
    requireNonNull(graft, "graft");
    List<R> path = new ArrayList<>(List.of(requireNonNull(single, "single")));
    for (int node = 1; node < levels.length; node++) {
      finishFrom(levels[node], path, graft);
      path.add(single);
    }
    finishFrom(1, path, graft);
    return path.get(0);
  }

  /** Grafts the nodes of the path at this level and below onto their parents. */
  private static <R> void finishFrom(int level, List<R> path, BinaryOperator<R> graft) {
    for (int child = path.size() - 1; child >= level; child--) {
      R grafted = graft.apply(path.get(child - 1), path.remove(child));
      path.set(child - 1, requireNonNull(grafted, "graft returned null"));
    }
  }
}
