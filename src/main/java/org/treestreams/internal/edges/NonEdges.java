package org.treestreams.internal.edges;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.treestreams.internal.shape.Levels;

/** Drops the rows of an edge list that only the whole of it shows to be no edges. */
final class NonEdges {
  /**
   * What is known of the direction of the edges.
   *
   * @param parentEnd the end of a row that is the parent, or -1
   * @param root the node that has a row with no parent, or -1
   */
  record Direction(int parentEnd, int root) {}

  private NonEdges() {}

  /**
   * A first row {@code n n-1} above the edges of n nodes, as contests write it.
   *
   * @throws IllegalArgumentException if it would do as an edge too
   */
  static void dropSize(EdgeTable table) {
    NodeNames names = table.names;
    int rows = table.rows();
    int first = table.node(0, 0);
    int second = table.node(0, 1);
    if (rows < 2
        || !names.isNumber(first)
        || !names.isNumber(second)
        || names.number(first) != rows
        || names.number(second) != rows - 1) {
      return;
    }
    int[] mentions = table.mentions();
    int newNodes = (mentions[first] == 1 ? 1 : 0) + (mentions[second] == 1 ? 1 : 0);
    if (names.count() - newNodes == rows) {
      if (newNodes == 1) {
        throw table.fault(
            0,
            "the line is ambiguous: it could be an edge, or the numbers of nodes and edges; use withHeader(true) for such numbers, or withHeader(false) for an edge");
      }
      table.drop(0);
    }
  }

  /** A row that begins with # is an edge only among named nodes, and if it shares one. */
  static void dropComments(EdgeTable table) {
    if (table.doubtful.isEmpty()) {
      return;
    }
    int[] mentions = table.mentions();
    boolean hasNames =
        table.doubtful.cardinality() == table.rows()
            || table.edges().anyMatch(row -> !table.doubtful.get(row) && hasName(table, row));
    table.doubtful.stream()
        .filter(
            row ->
                !hasNames
                    || (table.rows() > 1
                        && mentions[table.node(row, 0)] == 1
                        && mentions[table.node(row, 1)] == 1))
        .forEach(table::drop);
    if (table.edges().findAny().isEmpty()) {
      throw table.fault(
          0,
          "these rows are ambiguous: they could be comments or edges; put a name that begins with # in quotes");
    }
  }

  /** The row of the root: its parent is missing or, under a heading that names parents, itself. */
  static Direction dropRoot(EdgeTable table) {
    boolean isDirected = table.columns.isDirected();
    Direction direction = new Direction(isDirected ? 0 : -1, Levels.NONE);
    for (int row = 0; row < table.rows() && (isDirected || !table.missing.isEmpty()); row++) {
      if (!table.isEdge(row)) {
        continue;
      }
      int end =
          direction.parentEnd() >= 0
              ? direction.parentEnd()
              : table.missing.get(table.node(row, 0)) ? 0 : 1;
      int parent = table.node(row, end);
      int child = table.node(row, 1 - end);
      boolean isRoot = (isDirected && parent == child) || meansNoParent(table, parent, end);
      if (table.isNameless(child) || (table.isNameless(parent) && !isRoot)) {
        throw table.fault(row, "expected the two nodes of an edge, but found one");
      }
      if (isRoot) {
        if (direction.root() >= 0) {
          throw table.fault(
              row,
              "a second root makes a forest"
                  + (parent == child || table.isNameless(parent) || table.names.isNumber(parent)
                      ? ""
                      : "; if a parent such as NA is a name, put it in quotes"));
        }
        direction = new Direction(end, child);
        table.drop(row);
      }
    }
    refuseDoubtfulRoots(table, direction);
    return direction;
  }

  /** In a table of nodes, a parent 0 or {@code root} with no row may be a node or mean none. */
  private static void refuseDoubtfulRoots(EdgeTable table, Direction direction) {
    if (!table.isOfNodes && table.firstNode != 1) {
      return;
    }
    BitSet children = new BitSet();
    table.edges().forEach(row -> children.set(table.node(row, 1)));
    for (int row : table.edges().toArray()) {
      int parent = table.node(row, 0);
      if (table.firstNode == 1 && (isZero(table, parent) || isZero(table, table.node(row, 1)))) {
        throw table.fault(row, "there is no node 0, counting from 1");
      }
      if (!table.isOfNodes || children.get(parent) || parent == direction.root()) {
        continue;
      }
      if (isZero(table, parent) && table.firstNode != 0) {
        throw table.fault(
            row,
            "the parent 0 is ambiguous: it has no row, and could mark each root of a forest; use withFirstNode(0) if it is a node, or withFirstNode(1) if not");
      }
      if (table.rootWords.get(parent)) {
        throw table.fault(
            row,
            "the parent is ambiguous: it has no row, and could mark each root of a forest; put it in quotes if it is a node, or leave the cell empty if not");
      }
    }
  }

  private static boolean isZero(EdgeTable table, int node) {
    return table.names.isNumber(node) && table.names.number(node) == 0;
  }

  /**
   * A word such as NA is a name if it is ever a child. With no heading to say which end is the
   * parent, it is also one unless each other node then has one parent.
   */
  private static boolean meansNoParent(EdgeTable table, int word, int end) {
    if (!table.missing.get(word)) {
      return false;
    }
    boolean means =
        table.edges().noneMatch(row -> table.node(row, 1 - end) == word)
            && (table.columns.isDirected() || table.secondParent(end, Levels.NONE) < 0);
    table.missing.set(word, means); // so that a name is looked into only once
    return means;
  }

  private static boolean hasName(EdgeTable table, int row) {
    return IntStream.of(table.node(row, 0), table.node(row, 1))
        .anyMatch(node -> !table.names.isNumber(node) && !table.missing.get(node));
  }
}
