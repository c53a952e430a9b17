package org.treestreams.internal.engine;

import java.util.Arrays;
import org.treestreams.internal.shape.Stem;

/**
 * The fast path: all the ways to finish a prefix, as one ready table of the last bits of their
 * packed forms.
 *
 * <p>A search spends nearly all its steps on the last few nodes, and what those may be depends on
 * little of the prefix. So the plain rule lists them once for each {@link Signature}, and every
 * other prefix with that signature reuses the list. A tree then costs one table read and one OR.
 */
final class Endings {

  private final Chooser chooser;
  private final EndingCache cache;
  private final boolean descending;
  private final Signature signature = new Signature();

  private int[] found = new int[16];
  private int foundCount;

  Endings(Chooser chooser, EndingCache cache, boolean descending) {
    this.chooser = chooser;
    this.cache = cache;
    this.descending = descending;
  }

  /** The highest level of node t that a table covers. Its bits must fit a positive {@code int}. */
  int highestCovered(int t) {
    int after = chooser.size() - 1 - t;
    int fitting = Integer.SIZE - 2 - 2 * after;
    return fitting < 1 ? 0 : Math.min(fitting, chooser.rule().highestTabulated(t, after));
  }

  /** The endings of the first t nodes that put node t in {@code low..top}. There may be none. */
  int[] after(int t, int low, int top) {
    signature.clear();
    signature.add((long) t << 16 | low << 8 | top);
    chooser.rule().describe(t, top, signature);
    int[] table = cache.get(signature);
    return table != null ? table : tabulate(t, low, top);
  }

  /**
   * Lists the endings with the plain rule, in ascending order, and turns the table round if need
   * be.
   */
  private int[] tabulate(int first, int low, int top) {
    int last = chooser.size() - 1;
    int[] bits = new int[last - first + 2];
    int[] next = new int[bits.length];
    int[] high = new int[bits.length];
    next[0] = low;
    high[0] = top;
    foundCount = 0;
    for (int i = 0; i >= 0; ) {
      int t = first + i;
      int level = next[i]++;
      if (level > high[i]) {
        i--;
      } else if (chooser.choose(t, level)) {
        bits[i + 1] = bits[i] | 1 << Stem.bit(chooser.size(), t, level);
        if (t == last) {
          keep(bits[i + 1]);
        } else {
          next[++i] = chooser.lowest(t + 1);
          high[i] = chooser.highest(t + 1);
        }
      }
    }
    int[] table = descending ? Table.reversed(found, foundCount) : Arrays.copyOf(found, foundCount);
    cache.put(signature.copy(), table);
    return table;
  }

  private void keep(int ending) {
    if (foundCount == found.length) {
      found = Arrays.copyOf(found, 2 * foundCount);
    }
    found[foundCount++] = ending;
  }
}
