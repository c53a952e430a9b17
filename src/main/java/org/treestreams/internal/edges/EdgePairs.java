package org.treestreams.internal.edges;

import java.util.List;
import java.util.stream.IntStream;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Row;

/** Rows of several edges, as nauty's {@code listg -e} and McKay's lists of trees have them. */
final class EdgePairs {
  private EdgePairs() {}

  /** Whether a row is pairs of numbers, set apart by wider gaps than those within them. */
  static boolean areGrouped(Row row) {
    return row.width() >= 4
        && arePairs(row)
        && gapAfter(row, 1) > gapAfter(row, 0)
        && gapAfter(row, 1) > gapAfter(row, 2);
  }

  static boolean arePairs(Row row) {
    return row.width() % 2 == 0
        && !row.isPrinted()
        && IntStream.range(0, row.width()).allMatch(column -> row.integer(column) >= 0);
  }

  /** Whether each row of a sample is a tree of its own. */
  static boolean areTrees(List<Row> sample) {
    boolean hasSeveralEdges = false;
    for (Row row : sample) {
      if (areGrouped(row) && isTree(row)) {
        return true;
      }
      hasSeveralEdges |= row.width() > 2;
    }
    if (!hasSeveralEdges || !sample.stream().allMatch(EdgePairs::isTree)) {
      return false;
    }
    if (sample.stream().allMatch(row -> row.width() == 4)) {
      throw sample
          .get(0)
          .line()
          .fault(
              "the line is ambiguous: it could be an edge with two values, or two edges; use withColumnsAt(0, 1) for the first, or put two blanks between the edges");
    }
    return true;
  }

  static void addAll(Row row, EdgeTable table) {
    if (!arePairs(row.checked())) {
      throw row.line().fault("expected pairs of numbers, as in the other rows");
    }
    for (int column = 0; column < row.width(); column += 2) {
      table.add(row, column, column + 1);
    }
  }

  static int[] toLevels(Row row, int firstNode) {
    EdgeTable table = new EdgeTable(EdgeColumns.FIRST_TWO, firstNode);
    addAll(row, table);
    return EdgeTree.levels(table);
  }

  private static boolean isTree(Row row) {
    try {
      return row.width() > 0 && toLevels(row, ReadOptions.UNKNOWN).length > 1;
    } catch (IllegalArgumentException noTree) {
      return false;
    }
  }

  private static int gapAfter(Row row, int column) {
    return row.cell(column + 1).start() - row.cell(column).end();
  }
}
