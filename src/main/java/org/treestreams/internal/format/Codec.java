package org.treestreams.internal.format;

import org.treestreams.LevelSequence;
import org.treestreams.internal.text.Lines;

/** One format, in both directions. */
public interface Codec {
  /** The most nodes in a tree. The longest line written for that many is still short enough. */
  int MAX_NODES = 2_000_000;

  RecordReader reader(Lines lines);

  /** Writes a tree without a final line end. The array may be overwritten. */
  void write(int[] levels, Output out);

  /** What stands between the line end of one tree and the start of the next. */
  default String separator() {
    return "";
  }

  default int maxNodes() {
    return MAX_NODES;
  }

  /** Writes a tree, unless it is too large to be read back. */
  default void writeChecked(LevelSequence tree, Output out) {
    if (tree.getSize() > maxNodes()) {
      throw new IllegalArgumentException(tooLarge(maxNodes()));
    }
    write(tree.toArray(), out);
  }

  static String tooLarge(int limit) {
    return "the tree has more than " + limit + " nodes, the limit of this format";
  }
}
