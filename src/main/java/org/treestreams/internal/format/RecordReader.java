package org.treestreams.internal.format;

import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;
import org.treestreams.internal.text.Line;

/** Takes the trees from one text. */
public interface RecordReader {
  /** A tree, and the place where its text begins. */
  record Found(Line start, LevelSequence tree) {
    public Found(Line start, int[] levels) {
      this(start, LevelSequence.of(levels));
    }
  }

  /**
   * The next tree, or null at the end of the text.
   *
   * @throws IllegalArgumentException if the next record is no tree; some text has then been taken
   */
  @Nullable Found next();

  /** Passes over what is left of a record that has just been refused. */
  default void skipRefused() {}
}
