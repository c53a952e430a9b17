package org.treestreams.gray;

import java.util.Arrays;

/** Integer variables whose changes can be taken back, newest first. */
final class Trail {
  /** An array of variables. */
  final class Column {
    private final int[] cells = Trail.this.cells;
    private final int offset;

    private Column(int offset) {
      this.offset = offset;
    }

    int get(int index) {
      return cells[offset + index];
    }

    void set(int index, int value) {
      if (logged == log.length) {
        log = Arrays.copyOf(log, 2 * logged);
      }
      log[logged++] = (long) (offset + index) << 32 | Integer.toUnsignedLong(cells[offset + index]);
      cells[offset + index] = value;
    }
  }

  private final int[] cells;
  private final int columnLength;
  private int columns;
  private long[] log;
  private int logged;

  /** Room for so many columns, each with a variable for every node and at least 16. */
  Trail(int nodes, int maxColumns) {
    columnLength = Math.max(nodes + 1, 16);
    cells = new int[columnLength * maxColumns];
    // A family tree is less than 3n deep, and few edges take 16 changes, so this need not grow.
    log = new long[48 * columnLength];
  }

  /** New variables, all 0. */
  Column newColumn() {
    return new Column(columnLength * columns++);
  }

  /** The number of changes in force. */
  int mark() {
    return logged;
  }

  void undoTo(int mark) {
    while (logged > mark) {
      long change = log[--logged];
      cells[(int) (change >>> 32)] = (int) change;
    }
  }
}
