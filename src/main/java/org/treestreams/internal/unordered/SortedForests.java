package org.treestreams.internal.unordered;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Run;
import org.treestreams.internal.engine.Table;
import org.treestreams.internal.engine.Walk;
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
      table = list(nodes, descending);
      tables.put(nodes, table);
    }
    return table;
  }

  private static int[] list(int nodes, boolean descending) {
    Listing trees = RootedListing.of(nodes + 1);
    int root = 1 << Stem.bit(nodes + 1, 0, 0);
    int[] table = new int[trees.count().intValueExact()];
    Walk walk = trees.walk(null, descending);
    for (int filled = 0; filled < table.length; ) {
      Run run = walk.next();
      for (int i = 0; i < run.size(); i++) {
        table[filled++] = (int) run.word(i) - root;
      }
    }
    return table;
  }
}
