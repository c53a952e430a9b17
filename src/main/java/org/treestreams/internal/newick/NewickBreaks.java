package org.treestreams.internal.newick;

import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;

/**
 * Judges the line breaks of one tree. A break between two words is within a name if the lines were
 * cut at some width. If they were laid out by nodes, a comma may be missing there instead.
 */
final class NewickBreaks {
  /** A line this long was more likely cut at a width than ended after a node. */
  private static final int WIDE = 40;

  private long count;
  private int width;
  private boolean isWidthFixed;
  private boolean isLaidOut;

  /** The end of the first line that may lack a comma. */
  private @Nullable Line doubt;

  void startTree() {
    count = 0;
    isWidthFixed = true;
    isLaidOut = false;
    doubt = null;
  }

  void add(Line before, Line after) {
    isWidthFixed &= count++ == 0 || before.end() == width;
    width = before.end();
    isLaidOut |= before.charAt(width - 1) == ',' || after.first() == ',' || after.start() > 0;
  }

  /** Notes that a name is taken to go on after this line. */
  void join(Line line, boolean isNextIndented) {
    if (doubt == null && (line.end() < WIDE || isNextIndented)) {
      doubt = line.from(line.end());
    }
  }

  /** Refuses the tree, which ends at this column, unless its breaks have one reading. */
  void check(int lastColumn, boolean hasComma) {
    boolean isCutAtWidth = isWidthFixed && lastColumn <= width && (hasComma || count > 1);
    if (doubt != null && !isCutAtWidth && (isLaidOut || !hasComma)) {
      throw ambiguous(doubt);
    }
  }

  static IllegalArgumentException ambiguous(Line line) {
    return line.fault(
        line.end(),
        "the break before line "
            + (line.number() + 1)
            + " is ambiguous: it could be within a label, or a comma is missing; join the lines or add the comma");
  }
}
