package org.treestreams.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.treestreams.internal.shape.EulerTour;

/**
 * The fast path: all the ways to finish a prefix, as one ready table of the last bits of their
 * packed forms.
 *
 * <p>A search spends nearly all its steps on the last few nodes, and what those may be depends on
 * little of the prefix. So they are listed once for each {@link Signature}, and every other prefix
 * with that signature reuses the list. A tree then costs one table read and one OR.
 */
final class Endings {
  /**
   * Up to this many nodes are placed by the plain rule. Longer endings are joined from shorter
   * tables.
   */
  private static final int FEW_NODES = 2;

  private final RuledPrefix ruled;
  private final TabularRule rule;
  private final EndingCache cache;
  private final boolean descending;
  private final Signature signature = new Signature();

  /** A stack of unfinished tables: to make one may need a shorter one first. */
  private int[] drafts = new int[64];

  private int drafted;

  Endings(RuledPrefix ruled, TabularRule rule, EndingCache cache, boolean descending) {
    this.ruled = ruled;
    this.rule = rule;
    this.cache = cache;
    this.descending = descending;
  }

  /** The highest level of node t that a table covers. Its bits must fit a positive {@code int}. */
  int highestCovered(int t) {
    int after = ruled.size() - 1 - t;
    int fitting = Integer.SIZE - 2 - 2 * after;
    return fitting < 1 ? 0 : Math.min(fitting, rule.highestTabulated(t, after));
  }

  List<EndingTable> atRoot(int t) {
    return rule.rootEndings(t, descending);
  }

  /** The endings of the first t nodes that put node t in {@code low..top}. There may be none. */
  EndingTable after(int t, int low, int top) {

    signature.clear();
    signature.add(t << 16 | low << 8 | top);
    rule.describe(t, top, signature);
    EndingTable known = cache.find(signature);
    return known != null ? known : tabulate(t, low, top);
  }

  private EndingTable tabulate(int t, int low, int top) {
    int[] key = signature.toArray();
    int start = drafted;
    collect(t, low, top, 0);
    EndingTable table = cache.add(key, new EndingTable(drafts, start, drafted));
    drafted = start;
    return table;
  }

  /** Recurses once for each node of an ending, so 15 times at most. */
  private void collect(int t, int low, int top, int bitsBefore) {
    int after = ruled.size() - 1 - t;
    for (int i = 0; i <= top - low; i++) {
      int level = descending ? top - i : low + i;
      if (ruled.choose(t, level)) {
        int bits = bitsBefore | 1 << EulerTour.bit(ruled.size(), t, level);
        if (after == 0) {
          draft(bits, EndingTable.NOTHING_MORE);
        } else if (after <= FEW_NODES) {
          collect(t + 1, rule.lowest(t + 1), rule.highest(t + 1), bits);
        } else {
          draft(bits, after(t + 1, rule.lowest(t + 1), rule.highest(t + 1)));
        }
      }
    }
  }

  /** Adds each ending of a table, with these bits in front. */
  private void draft(int bits, EndingTable table) {
    int count = table.length();
    if (drafted + count > drafts.length) {
      drafts = Arrays.copyOf(drafts, 2 * (drafted + count));
    }
    System.arraycopy(table.endings(), table.from(), drafts, drafted, count);
    for (int i = drafted; i < drafted + count; i++) {
      drafts[i] |= bits;
    }
    drafted += count;
  }
}
