package org.treestreams.internal.engine;

import org.treestreams.internal.shape.Stem;

/**
 * Consecutive members that differ only in the last bits of their packed form: their words are the
 * base with each of the endings {@code from..to-1}. Nobody writes that array.
 */
@SuppressWarnings("ArrayRecordComponent") // a view: never compared, and copying defeats it
public record Run(Stem stem, long base, int[] endings, int from, int to) {
  /** The run of no tree, which stands before and after a walk. */
  public static final Run NONE = new Run(Stem.EMPTY, 0, new int[0], 0, 0);

  Run(Stem stem, long base, Table table) {
    this(stem, base, table.endings(), table.from(), table.to());
  }

  /** The run of the one tree in the first {@code size} of these levels. */
  static Run of(int[] levels, int size) {
    Stem stem = Stem.of(levels, size, size);
    return new Run(stem, stem.pack(levels, size), Table.NOTHING_MORE);
  }

  public int size() {
    return to - from;
  }

  public long word(int index) {
    return base | endings[from + index];
  }

  /** What is left of this run, perhaps nothing, without the trees that come before this word. */
  Run startingAt(long word, boolean descending) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (descending ? word(middle) > word : word(middle) < word) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return new Run(stem, base, endings, from + low, to);
  }
}
