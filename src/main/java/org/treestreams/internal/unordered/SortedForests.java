package org.treestreams.internal.unordered;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.treestreams.internal.engine.Table;
import org.treestreams.internal.shape.Stem;

/**
 * All left-heavy forests of up to {@value #MAX_NODES} nodes, packed as the last subtrees of a root
 * and sorted. Whatever may follow a first subtree is then a range or two, found by binary search.
 *
 * <p>The table of one size is made when it is first needed. All together take 1.5 MB a direction.
 */
final class SortedForests {
  static final int MAX_NODES = 15;

  private static final Map<Integer, int[]> ASCENDING = new ConcurrentHashMap<>();
  private static final Map<Integer, int[]> DESCENDING = new ConcurrentHashMap<>();

  private SortedForests() {}

  /** The forests of so many nodes whose packed form lies in {@code low..high}. */
  static Table between(int nodes, int low, int high, boolean descending) {
    int[] sorted = table(nodes, false);
    int from = countBelow(sorted, low);
    int to = Math.max(from, countBelow(sorted, high + 1));
    return descending
        ? new Table(table(nodes, true), sorted.length - to, sorted.length - from)
        : new Table(sorted, from, to);
  }

  private static int countBelow(int[] sorted, int bits) {
    int index = Arrays.binarySearch(sorted, bits);
    return index < 0 ? -index - 1 : index;
  }

  private static int[] table(int nodes, boolean descending) {
    Map<Integer, int[]> tables = descending ? DESCENDING : ASCENDING;
    int[] table = tables.get(nodes);
    if (table == null) {
      int[] sorted = descending ? table(nodes, false) : ascending(nodes);
      table = descending ? Table.reversed(sorted, sorted.length) : sorted;
      tables.put(nodes, table);
    }
    return table;
  }

  /**
   * The successor rule of Beyer and Hedetniemi, "Constant time generation of rooted trees", from
   * the path down to the star. The general walk could make this table too, but would then swamp the
   * JIT compiler's queue before it has seen the user's pipeline, which can leave that slow for
   * good.
   */
  private static int[] ascending(int nodes) {
    int[] table = new int[Otter.rooted(nodes + 1).intValueExact()];
    int[] levels = new int[nodes + 1];
    for (int t = 1; t <= nodes; t++) {
      levels[t] = t;
    }
    for (int i = table.length - 1; i >= 0; i--) {
      table[i] = (int) Stem.EMPTY.pack(levels, nodes + 1) - (1 << Stem.bit(nodes + 1, 0, 0));
      stepDown(levels);
    }
    return table;
  }

  /**
   * Lifts the last node that is no child of the root, and repeats its parent's subtree from there.
   */
  private static void stepDown(int[] levels) {
    int node = levels.length - 1;
    while (levels[node] == 1) {
      node--;
    }
    int parent = node;
    while (parent > 0 && levels[parent] >= levels[node]) {
      parent--;
    }
    for (int t = node; node > 0 && t < levels.length; t++) {
      levels[t] = levels[t - (node - parent)];
    }
  }
}
