package org.treestreams.format;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.treestreams.LevelSequence;
import org.treestreams.internal.shape.Forest;

/**
 * The edges of one tree. Numbered nodes are in the order of their numbers, and named ones in the
 * order of first mention; children keep that order.
 */
final class EdgeTable {
  private final List<EdgeRow> rows;
  private final String columns;
  private final boolean numbered;
  private final Map<String, Integer> nodes = new HashMap<>();

  private EdgeTable(List<EdgeRow> rows, String columns) {
    this.rows = rows;
    this.columns = columns;
    this.numbered = rows.stream().allMatch(EdgeRow::isNumbered);
    Stream<String> names = rows.stream().flatMap(row -> row.names().stream()).distinct();
    (numbered ? names.sorted(Comparator.comparingLong(Long::parseLong)) : names)
        .forEachOrdered(name -> nodes.put(name, nodes.size()));
  }

  static EdgeTable of(List<EdgeRow> rows) {
    int heading = EdgeHeading.length(rows);
    String columns = heading == 0 ? "" : EdgeHeading.columns(rows.get(heading - 1));
    return new EdgeTable(rows.subList(heading, rows.size()), columns);
  }

  LevelSequence toTree() {
    if (rows.size() == 1 && rows.get(0).names().size() == 1 && numbered) {
      return LevelSequence.of(0);
    }
    if (nodes.size() > Codec.MAX_NODES) {
      throw rows.get(rows.size() - 1).line().fault(Codec.tooLarge(Codec.MAX_NODES));
    }
    Forest forest = new Forest(nodes.size());
    for (EdgeRow row : rows) {
      check(row);
      if (!forest.join(node(row, 0), node(row, 1))) {
        throw row.line().fault(forest.refusal(node(row, 0), node(row, 1)));
      }
    }
    for (EdgeRow row : rows) {
      if (!forest.connects(node(rows.get(0), 0), node(row, 0))) {
        throw row.line().fault(forest.disconnection());
      }
    }
    return LevelSequence.of(forest.toLevels(root()));
  }

  private static void check(EdgeRow row) {
    Line line = row.line();
    for (int index = line.start(); index < line.end(); index++) {
      char c = line.charAt(index);
      // Two names that differ only in undecodable bytes would become one node.
      if (c == '\uFFFD' || (c < ' ' && c != '\t')) {
        throw line.unexpected(index, "a name in UTF-8");
      }
    }
    if (row.names().size() != 2) {
      String found = row.names().size() < 2 ? "one" : "more";
      throw line.fault("expected the two nodes of an edge, but found " + found);
    }
  }

  /** The node that is no child, where the edges have a direction; otherwise the first node. */
  private int root() {
    boolean directed = columns.equals("parent child") || columns.equals("child parent");
    if (numbered && !directed) {
      return 0;
    }
    int childColumn = columns.equals("child parent") ? 0 : 1;
    boolean[] isChild = new boolean[nodes.size()];
    for (EdgeRow row : rows) {
      int child = node(row, childColumn);
      if (isChild[child]) {
        if (directed) {
          throw row.line().fault("the child has a second parent");
        }
        return 0;
      }
      isChild[child] = true;
    }
    return IntStream.range(0, isChild.length).filter(node -> !isChild[node]).min().orElseThrow();
  }

  private int node(EdgeRow row, int column) {
    return Objects.requireNonNull(nodes.get(row.names().get(column)));
  }
}
