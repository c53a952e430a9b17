package org.treestreams.internal.shape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The packed form of a tree: one {@code long}, and a stem of the leading nodes that do not fit it.
 *
 * <p>A node at level a with r nodes after it stands for bit {@code 2r + a}. Read from the top, the
 * bits are the walk around the tree, with 1 for a step away from the root and 0 for a step back:
 *
 * <pre>
 *   levels  0 1 2   2     1
 *   word    1 1 1 0 1 0 0 1 0
 * </pre>
 *
 * <p>Up to 32 nodes the stem is empty. Beyond, neighbours in a family differ near the end and share
 * one immutable stem, so a new value costs O(1) at any size.
 */
public final class Stem {
  /** The stem of every tree of up to 32 nodes. */
  public static final Stem EMPTY = new Stem(new int[0], 1);

  private final int[] levels;

  /** The number of runs of ones that begin in the stem. Each run ends in a leaf. */
  private final int runs;

  /** Bit 63 if the stem ends in bit 64, so that a run may go on into the word; otherwise 0. */
  private final long joint;

  private Stem(int[] levels, int size) {
    this.levels = levels;
    int starts = 0;
    for (int t = 0; t < levels.length; t++) {
      starts += t == 0 || levels[t] <= levels[t - 1] ? 1 : 0;
    }
    this.runs = starts;
    int last = levels.length - 1;
    this.joint = last >= 0 && bit(size, last, levels[last]) == Long.SIZE ? Long.MIN_VALUE : 0;
  }

  /** The bit of node t in a tree of {@code size} nodes. It falls strictly as t grows. */
  public static int bit(int size, int t, int level) {
    return 2 * (size - 1 - t) + level;
  }

  /** The stem of a tree of {@code size} nodes, of which the first {@code known} are given. */
  public static Stem of(int[] levels, int known, int size) {
    int length = 0;
    while (length < known && bit(size, length, levels[length]) >= Long.SIZE) {
      length++;
    }
    return length == 0 ? EMPTY : new Stem(Arrays.copyOf(levels, length), size);
  }

  /** The word that goes with this stem, for the tree in the first {@code size} of these levels. */
  public long pack(int[] tree, int size) {
    long word = 0;
    for (int t = levels.length; t < size; t++) {
      word |= 1L << bit(size, t, tree[t]);
    }
    return word;
  }

  public int[] unpack(long word) {
    int[] tree = Arrays.copyOf(levels, size(word));
    int after = 0;
    for (long rest = word; rest != 0; rest &= rest - 1, after++) {
      tree[tree.length - 1 - after] = Long.numberOfTrailingZeros(rest) - 2 * after;
    }
    return tree;
  }

  public int size(long word) {
    return levels.length + Long.bitCount(word);
  }

  public int level(long word, int t) {
    if (t < levels.length) {
      return levels[t];
    }
    int after = size(word) - 1 - t;
    long rest = word;
    for (int i = 0; i < after; i++) {
      rest &= rest - 1;
    }
    return Long.numberOfTrailingZeros(rest) - 2 * after;
  }

  public int leafCount(long word) {
    return runs + Long.bitCount(word & ~((word >>> 1) | joint));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stem that && Arrays.equals(levels, that.levels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(levels);
  }
}
