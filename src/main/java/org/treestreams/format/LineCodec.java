package org.treestreams.format;

import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;

/** A format with one tree on each line. */
abstract class LineCodec implements Codec {
  /** The tree on a line that has neither a comment nor blanks at its end. */
  abstract LevelSequence decode(Line line);

  boolean isTitle(Line line) {
    return line.isProse();
  }

  @Override
  public final @Nullable LevelSequence read(Lines lines) {
    Line line = lines.nextAfterTitle(this::isTitle);
    return line == null ? null : decode(line.withoutComment());
  }
}
