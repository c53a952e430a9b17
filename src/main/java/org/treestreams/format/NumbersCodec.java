package org.treestreams.format;

import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;

/** A format with a row of numbers for each tree. */
abstract class NumbersCodec implements Codec {
  /** The number on the line before, if it was alone there. */
  private @Nullable Integer lone;

  abstract NumberRow split(Line line);

  abstract LevelSequence decode(NumberRow row);

  @Override
  public final @Nullable LevelSequence read(Lines lines) {
    Line line = lines.nextAfterTitle(Line::isProse);
    while (line != null && Fields.isEmptyRow(line)) {
      line = lines.nextContent();
    }
    if (line == null) {
      return null;
    }
    NumberRow row = split(line.withoutComment());
    refuseColumn(row);
    return decode(row);
  }

  /** A star written down a column, as 0, 1, 1, would otherwise pass for trees of one node. */
  private void refuseColumn(NumberRow row) {
    int[] numbers = row.toArray();
    if (numbers.length == 1 && lone != null && lone != numbers[0]) {
      throw row.fault(0, "a column of numbers is ambiguous; put each tree on one line");
    }
    lone = numbers.length == 1 ? numbers[0] : null;
  }
}
