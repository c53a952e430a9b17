package org.treestreams.internal.format;

import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** A format with one tree on each line. */
abstract class LineCodec implements Codec {
  /** The levels of the tree on a line that has neither a comment nor blanks at its end. */
  abstract int[] decode(Line line);

  boolean isTitle(Line line) {
    return line.isProse();
  }

  /** What may stand before a tree, or alone on a line. */
  String header() {
    return "";
  }

  @Override
  public final RecordReader reader(Lines lines) {
    return () -> {
      for (Line line = lines.nextAfterTitle(this::isTitle);
          line != null;
          line = lines.nextContent()) {
        Line tree =
            (line.startsWith(header()) ? line.from(line.start() + header().length()) : line)
                .withoutComment();
        if (!tree.isEmpty()) {
          return new RecordReader.Found(line, decode(tree));
        }
      }
      return null;
    };
  }
}
