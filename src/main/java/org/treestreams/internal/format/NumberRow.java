package org.treestreams.internal.format;

import org.treestreams.internal.table.Row;
import org.treestreams.internal.text.Line;

/** The cells of a row that stand for one tree: those from {@code first} up to {@code end}. */
record NumberRow(Row row, int first, int end) {
  /** What {@link #toArray} gives for a cell with no value, if those are allowed. */
  static final int MISSING = Integer.MIN_VALUE;

  private static final int MAX_MAGNITUDE = 999_999_999;

  NumberRow(Row row) {
    this(row, 0, row.width());
  }

  /** Whether a cell has this number. */
  boolean holds(long number) {
    for (int column = first; column < end; column++) {
      if (row.number(column) == number) {
        return true;
      }
    }
    return false;
  }

  boolean areAllNumbersOrMissing() {
    for (int column = first; column < end; column++) {
      if (!row.isNumber(column) && !row.isMissing(column)) {
        return false;
      }
    }
    return true;
  }

  /** The number of cells, without the missing values that pad a short row in a wide table. */
  int size() {
    int last = end;
    while (last > first && row.isMissing(last - 1)) {
      last--;
    }
    return Math.max(0, last - first);
  }

  /** Whether there is just one cell, with several digits and nothing else. */
  boolean isRunOfDigits() {
    return size() == 1
        && cell(0).end() - cell(0).start() > 1
        && cell(0).content().chars().allMatch(c -> Line.isDigit((char) c));
  }

  boolean isPadded() {
    return first + size() < end;
  }

  /** The first {@code size} values. */
  int[] toArray(int size, boolean mayBeMissing) {
    if (size > Codec.MAX_NODES) {
      throw fault(Codec.MAX_NODES, Codec.tooLarge(Codec.MAX_NODES));
    }
    int[] values = new int[size];
    for (int position = 0; position < size; position++) {
      long number = row.number(first + position);
      if (number != Row.NO_NUMBER && Math.abs(number) <= MAX_MAGNITUDE) {
        values[position] = (int) number;
      } else if (mayBeMissing && row.isMissing(first + position)) {
        values[position] = MISSING;
      } else {
        throw whyNoNumber(position);
      }
    }
    return values;
  }

  long number(int position) {
    return row.number(first + position);
  }

  Line cell(int position) {
    return row.cell(first + position);
  }

  IllegalArgumentException fault(int position, String cause) {
    return cell(position).fault(cause);
  }

  private IllegalArgumentException whyNoNumber(int position) {
    Line cell = cell(position);
    if (cell.isEmpty()) {
      return row.line().unexpected(cell.start(), "a value");
    }
    int index = cell.start() + (cell.first() == '-' && cell.end() > cell.start() + 1 ? 1 : 0);
    while (Line.isDigit(cell.charAt(index))) {
      index++;
    }
    if (index == cell.end() || row.isNumber(first + position)) {
      return cell.fault("the number is too large");
    }
    return row.isReal(first + position)
        ? cell.fault("the number is not whole")
        : cell.unexpected(index, "a digit");
  }
}
