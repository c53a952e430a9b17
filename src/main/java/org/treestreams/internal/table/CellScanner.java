package org.treestreams.internal.table;

import org.treestreams.internal.text.Line;

/** Cuts a line into the cells of a {@link Row}. A fault goes into the row, for whoever uses it. */
final class CellScanner {
  /** Two cells for each node of the largest tree, as in the pairs of a tree on one line. */
  private static final int MAX_CELLS = 4_000_000;

  private final Line whole;
  private final boolean isPrinted;

  /** Where the cells end: at a comment, at a dictionary of attributes, or with the line. */
  private int end;

  /** A bit for each separator that the line holds at all, and for each that parts two values. */
  private int held;

  private int parting;

  /** In a printed list, single quotes count as well as double ones. */
  CellScanner(Line line, boolean isPrinted) {
    this.whole = line;
    this.isPrinted = isPrinted;
    survey();
  }

  /** The row, with the separator of the table if the line holds that. */
  Row row(Separator ofTable) {
    if (ofTable != Separator.BLANKS
        && (held & ofTable.bit()) != 0
        && (parting == 0 || (parting & ofTable.bit()) != 0)) {
      return cut(ofTable);
    }
    return cut(Separator.earliest(parting));
  }

  Row cut(Separator separator) {
    Line line =
        end == whole.end() ? whole : new Line(whole.number(), whole.text(), whole.start(), end);
    Row row = new Row(line.upTo(end), separator, isPrinted);
    for (int index = line.start(); ; ) {
      int start = skipPadding(line, index, separator);
      boolean isQuoted = isQuote(line.charAt(start));
      int after = isQuoted ? closingQuote(start) + 1 : bareEnd(line, start, separator);
      if (after > end) {
        return row.refused(line.fault(start, "the quote is never closed"));
      }
      if (row.width() == MAX_CELLS) {
        return row.refused(
            line.fault(start, "the row has more than " + MAX_CELLS + " cells, the limit"));
      }
      row.add(start, separator == Separator.BLANKS ? after : line.between(start, after).end());
      index = skipPadding(line, after, separator);
      if (index == end) {
        return row;
      }
      if (separator.matches(line.charAt(index))) {
        index++;
      } else if (separator != Separator.BLANKS && line.from(index).content().matches("[\\s,;]*")) {
        return row;
      } else if (separator != Separator.BLANKS || index == after) {
        return row.refused(line.unexpected(index, "a separator"));
      }
    }
  }

  private int skipPadding(Line line, int from, Separator separator) {
    int index = from;
    while (index < end
        && Line.isBlank(line.charAt(index))
        && !(separator == Separator.TAB && line.charAt(index) == '\t')) {
      index++;
    }
    return index;
  }

  /**
   * Separators of any kind may trail, as a spreadsheet or a semicolon after each edge leaves them.
   */
  private int bareEnd(Line line, int start, Separator separator) {
    int index = start;
    while (index < end && !separator.matches(line.text().charAt(index))) {
      index++;
    }
    while (index > start && Separator.isPunctuation(line.charAt(index - 1))) {
      index--;
    }
    return index;
  }

  /** Finds the end of the cells, and the separators outside quotes. */
  private void survey() {
    end = whole.end();
    int pending = 0; // the separators since the last value
    boolean isInNumber = false;
    for (int index = whole.start(); index < end; index++) {
      char c = whole.text().charAt(index);
      if (Separator.BLANKS.matches(c)) {
        pending |= Separator.setOf(c);
        held |= pending;
        continue;
      }
      if ((c == '#' || c == '{') && endsCells(index, isInNumber)) {
        end = whole.upTo(index).end();
        return;
      }
      // A tab beside a comma is only padding.
      parting |= pending == Separator.TAB.bit() ? pending : pending & ~Separator.TAB.bit();
      pending = 0;
      isInNumber = Line.isDigit(c);
      if (isQuote(c) && Separator.BLANKS.matches(whole.charAt(index - 1))) {
        index = closingQuote(index);
      }
    }
  }

  /** Where a name may hold blanks, {@code twig #1} is a name. networkx writes {@code {'a': 1}}. */
  private boolean endsCells(int index, boolean isAfterNumber) {
    if (index == whole.start() || !Line.isBlank(whole.charAt(index - 1))) {
      return false;
    }
    char next = whole.charAt(index + 1);
    if (whole.charAt(index) == '{') {
      return next == '}' || next == '\'' || next == '"';
    }
    boolean mayBeInName = held != 0 || runsIntoSeparator(index);
    return whole.opensComment(index) && !(Line.isDigit(next) && !isAfterNumber && mayBeInName);
  }

  /** As in {@code twig #1,oak}. */
  private boolean runsIntoSeparator(int hash) {
    int index = hash + 1;
    while (Line.isDigit(whole.charAt(index))) {
      index++;
    }
    return Separator.isPunctuation(whole.charAt(index)) || whole.charAt(index) == '\t';
  }

  private boolean isQuote(char c) {
    return c == '"' || (isPrinted && c == '\'');
  }

  /** A doubled quote stands for itself. Gives the end of the line if the quote stays open. */
  private int closingQuote(int opening) {
    char quote = whole.charAt(opening);
    int index = opening + 1;
    while (index < whole.end()
        && (whole.charAt(index) != quote || whole.charAt(index + 1) == quote)) {
      index += whole.charAt(index) == quote ? 2 : 1;
    }
    return index;
  }
}
