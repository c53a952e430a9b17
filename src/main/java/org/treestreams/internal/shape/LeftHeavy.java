package org.treestreams.internal.shape;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.treestreams.internal.math.Factorials;

/**
 * The greatest level sequence of an unordered tree, in O(n log n) time.
 *
 * <p>As in the isomorphism test of Aho, Hopcroft and Ullman, the subtrees of each level are graded
 * from the deepest level up, each by the sorted grades of its children.
 */
public final class LeftHeavy {
  private final int[] levels;

  /** The children of each node, heaviest first. */
  private final int[][] children;

  /** Among the nodes of one level, a heavier subtree has a lower grade, and equal ones the same. */
  private final int[] grades;

  private LeftHeavy(int[] levels) {
    this.levels = levels;
    this.children = Levels.children(levels);
    this.grades = new int[levels.length];
    int[] parents = Levels.parents(levels);

    int[] placed = new int[levels.length];
    List<List<Integer>> rows = rows(levels);
    for (int level = rows.size() - 1; level > 0; level--) {
      List<Integer> row = rows.get(level);
      row.sort(this::heavierFirst);
      for (int i = 0; i < row.size(); i++) {
        int node = row.get(i);
        boolean repeats = i > 0 && heavierFirst(row.get(i - 1), node) == 0;
        grades[node] = repeats ? grades[row.get(i - 1)] : i;
        children[parents[node]][placed[parents[node]]++] = node;
      }
    }
  }

  /** The greatest sequence among all orders of children. */
  public static int[] rooted(int[] levels) {
    int[] result = order(levels);
    Arrays.setAll(result, t -> levels[result[t]]);
    return result;
  }

  /** The nodes in the preorder of that sequence. Equal siblings keep their order. */
  static int[] order(int[] levels) {
    return new LeftHeavy(levels).preorder();
  }

  /** The greatest sequence among all orders of children, rooted at a centre. */
  public static int[] free(int[] levels) {
    int[] best = {};
    for (int centre : Distances.centres(levels)) {
      int[] candidate = rooted(new Rerooting(levels, centre).levels());
      best = Arrays.compare(candidate, best) > 0 ? candidate : best;
    }
    return best;
  }

  /** The symmetries of a rooted tree: each set of k equal siblings can be permuted in k! ways. */
  public static BigInteger rootedAutomorphisms(int[] levels) {
    LeftHeavy tree = new LeftHeavy(levels);
    int[] factors = new int[levels.length];
    for (int[] siblings : tree.children) {
      for (int i = 1, equal = 1; i < siblings.length; i++) {
        equal = tree.grades[siblings[i]] == tree.grades[siblings[i - 1]] ? equal + 1 : 1;
        factors[equal]++;
      }
    }
    return Factorials.product(factors);
  }

  /**
   * The symmetries of a free tree: those that fix a centre, and as many again if two centres are
   * alike.
   */
  public static BigInteger freeAutomorphisms(int[] levels) {
    int[] centres = Distances.centres(levels);
    int[] atCentre = new Rerooting(levels, centres[0]).levels();
    boolean swaps =
        centres.length == 2
            && Arrays.equals(rooted(atCentre), rooted(new Rerooting(levels, centres[1]).levels()));
    return rootedAutomorphisms(atCentre).shiftLeft(swaps ? 1 : 0);
  }

  private static List<List<Integer>> rows(int[] levels) {
    List<List<Integer>> rows = new ArrayList<>();
    for (int node = 0; node < levels.length; node++) {
      if (levels[node] == rows.size()) {
        rows.add(new ArrayList<>(2));
      }
      rows.get(levels[node]).add(node);
    }
    return rows;
  }

  private int heavierFirst(int a, int b) {
    for (int i = 0; i < Math.min(children[a].length, children[b].length); i++) {
      int order = Integer.compare(grades[children[a][i]], grades[children[b][i]]);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(children[b].length, children[a].length);
  }

  private int[] preorder() {
    int[] result = new int[levels.length];
    int[] stack = new int[levels.length];
    int pending = 1;
    for (int t = 0; t < result.length; t++) {
      int node = stack[--pending];
      result[t] = node;
      for (int i = children[node].length - 1; i >= 0; i--) {
        stack[pending++] = children[node][i];
      }
    }
    return result;
  }
}
