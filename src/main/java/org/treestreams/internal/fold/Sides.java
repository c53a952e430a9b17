package org.treestreams.internal.fold;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.shape.Rerooting;

/**
 * The states of the two sides of each edge of one tree, each rooted at its end of the edge. One
 * pass up gives the lower sides, and one pass down the upper. The order of grafts may not matter.
 */
public final class Sides<S, V> {
  /** A spot check costs a third of the whole, so one small tree in this many gets one. */
  private static final int TREES_PER_CHECK = 64;

  /** Larger trees are not asked for by the million, and each gets a spot check. */
  private static final int MAX_SMALL_NODES = 64;

  private final Folding<S, V> folding;
  private final int[] levels;
  private final int[] subtreeSizes;

  /** By node: the state of its subtree, and that of all other nodes, rooted at its parent. */
  private final S[] below;

  private final S[] above;

  /**
   * Folds all sides.
   *
   * @throws IllegalStateException if a spot check finds that the fold breaks its law
   */
  public Sides(Folding<S, V> folding, int[] levels) {
    this.folding = folding;
    this.levels = levels;
    this.subtreeSizes = new int[levels.length];
    this.below = newArray(levels.length);
    this.above = newArray(levels.length);
    int[] children = new int[levels.length];
    for (int node = levels.length - 1; node >= 0; node--) {
      int count = findChildren(node, children);
      below[node] = grafted(folding.single(), children, 0, count);
    }
    for (int node = 0; node < levels.length; node++) {
      int count = findChildren(node, children);
      if (count > 0) {
        leaveOutEach(withParent(folding.single(), node), children, 0, count);
      }
    }
    spotCheck();
  }

  /** By node, the value of the tree that is rooted there. */
  public List<V> atEachRoot() {
    V[] values = newArray(levels.length);
    for (int node = 0; node < values.length; node++) {
      values[node] = atRoot(node);
    }
    return List.of(values);
  }

  /** By the lower node of each edge, the combination of the values of its two sides. */
  public <R> List<R> atEachEdge(BiFunction<? super V, ? super V, ? extends R> combine) {
    R[] results = newArray(levels.length - 1);
    for (int node = 1; node < levels.length; node++) {
      R result = combine.apply(folding.value(above[node]), folding.value(below[node]));
      results[node - 1] = requireNonNull(result, "combine returned null");
    }
    return List.of(results);
  }

  private V atRoot(int node) {
    return folding.value(withParent(below[node], node));
  }

  private S withParent(S state, int node) {
    return node == 0 ? state : folding.graft(state, above[node]);
  }

  /** Writes the children of a node, whose subtree sizes are known, and returns their number. */
  private int findChildren(int node, int[] children) {
    int count = 0;
    int next = node + 1;
    for (; next < levels.length && levels[next] > levels[node]; next += subtreeSizes[next]) {
      children[count++] = next;
    }
    subtreeSizes[node] = next - node;
    return count;
  }

  /**
   * Gives each of some children its upper side, from the state of their parent without all of them.
   * Each half is grafted on for the other, so d children take d log d grafts.
   */
  private void leaveOutEach(S parent, int[] children, int from, int to) {
    if (to - from == 1) {
      above[children[from]] = parent;
      return;
    }
    int middle = (from + to) >>> 1;
    leaveOutEach(grafted(parent, children, middle, to), children, from, middle);
    leaveOutEach(grafted(parent, children, from, middle), children, middle, to);
  }

  private S grafted(S parent, int[] children, int from, int to) {
    S state = parent;
    for (int i = from; i < to; i++) {
      state = folding.graft(state, below[children[i]]);
    }
    return state;
  }

  /** The tree alone decides whether it is checked, and at which root. */
  private void spotCheck() {
    int hash = (int) (Hashes.mix(0, Arrays.hashCode(levels)) >>> (Integer.SIZE + 1));
    if (levels.length > MAX_SMALL_NODES || hash % TREES_PER_CHECK == 0) {
      int root = hash / TREES_PER_CHECK % levels.length;
      new SpotChecks<>(folding).check(new Rerooting(levels, root).levels(), () -> atRoot(root));
    }
  }

  @SuppressWarnings("unchecked") // the array is never seen as one of T
  private static <T> T[] newArray(int length) {
    return (T[]) new Object[length];
  }
}
