package org.treestreams.internal.edges;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.format.Codec;
import org.treestreams.internal.shape.AcyclicEdges;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Row;

/**
 * Makes the tree of an edge list. Numbered nodes are in the order of their numbers, and named ones
 * in the order of first mention; children keep that order.
 */
final class EdgeTree {
  private final EdgeTable table;
  private final NonEdges.Direction direction;

  /** The place of each node in that order, or -1 for one that only dropped rows mention. */
  private final int[] positions;

  private int size;
  private boolean isNumbered = true;

  private EdgeTree(EdgeTable table, NonEdges.Direction direction) {
    this.table = table;
    this.direction = direction;
    this.positions = new int[table.names.count()];
    order();
  }

  static int[] levels(EdgeTable table) {
    NonEdges.dropComments(table);
    return new EdgeTree(table, NonEdges.dropRoot(table)).levels();
  }

  /**
   * The levels of the tree in some rows under a reading, or null if there is none. For the
   * beginning of a tree, an empty array if it has no cycle so far.
   */
  static int @Nullable [] tryOut(List<Row> sample, EdgeColumns columns, boolean isWhole) {
    try {
      EdgeTable table = new EdgeTable(columns, ReadOptions.UNKNOWN);
      sample.forEach(table::add);
      if (isWhole) {
        return levels(table);
      }
      new EdgeTree(table, new NonEdges.Direction(-1, Levels.NONE)).join();
      return new int[0];
    } catch (IllegalArgumentException noTree) {
      return null;
    }
  }

  private int[] levels() {
    AcyclicEdges graph = join();
    if (!graph.isTree()) {
      int start =
          direction.root() >= 0
              ? positions[direction.root()]
              : position(table.edges().min().orElseThrow(), 0);
      int apart =
          table.edges().filter(row -> !graph.connects(start, position(row, 0))).min().orElseThrow();
      if (isFirstRowApart()) {
        throw table.fault(
            0,
            graph.disconnection()
                + ". This line shares no node with the others; "
                + (table.mayHaveHeader
                    ? "it may be a header, for which use withHeader(true)"
                    : "if it gives units or names columns, put # before it"));
      }
      throw noTree(apart, graph.disconnection());
    }
    return graph.toLevels(root());
  }

  /** Each fault of this kind also comes of several trees that only blank lines separate. */
  private IllegalArgumentException noTree(int row, String cause) {
    return table.fault(
        row,
        table.skipsLines()
            ? cause + "; a line --- separates two trees, and a blank line does not"
            : cause);
  }

  private boolean isFirstRowApart() {
    int[] mentions = table.mentions();
    return table.rows() > 2
        && table.isEdge(0)
        && IntStream.of(table.node(0, 0), table.node(0, 1))
            .allMatch(node -> mentions[node] == 1 && !table.names.isNumber(node));
  }

  private void order() {
    Arrays.fill(positions, Levels.NONE);
    long[] numbers = new long[positions.length];
    int leftEnd = table.columns.first() < table.columns.second() ? 0 : 1;
    for (int mention = 0; mention < 2 * table.rows(); mention++) {
      int node = table.node(mention / 2, (mention % 2) ^ leftEnd);
      if (positions[node] < 0 && (table.isEdge(mention / 2) || node == direction.root())) {
        isNumbered &= table.names.isNumber(node);
        numbers[size] = table.names.number(node);
        positions[node] = size++;
      }
    }
    if (isNumbered && !table.keepsOrder) {
      Arrays.sort(numbers, 0, size);
      boolean hasGaps = numbers[size - 1] - numbers[0] >= size;
      for (int node = 0; node < positions.length; node++) {
        if (positions[node] >= 0) {
          long number = table.names.number(node);
          positions[node] =
              hasGaps ? Arrays.binarySearch(numbers, 0, size, number) : (int) (number - numbers[0]);
        }
      }
    }
  }

  private AcyclicEdges join() {
    if (size > Codec.MAX_NODES) {
      throw table.fault(table.rows() - 1, Codec.tooLarge(Codec.MAX_NODES));
    }
    AcyclicEdges graph = new AcyclicEdges(size);
    for (int row = 0; row < table.rows(); row++) {
      if (table.isEdge(row) && !graph.join(position(row, 0), position(row, 1))) {
        throw noTree(row, graph.refusal(position(row, 0), position(row, 1)));
      }
    }
    return graph;
  }

  /** The node that is no child, where the edges have a direction; otherwise the first node. */
  private int root() {
    boolean isDirected = direction.parentEnd() >= 0;
    if (isNumbered && !isDirected) {
      return 0;
    }
    int parentEnd = isDirected ? direction.parentEnd() : 0;
    int repeated = table.secondParent(parentEnd, direction.root());
    if (repeated >= 0) {
      if (isDirected) {
        throw noTree(repeated, "the child has a second parent");
      }
      return 0;
    }
    BitSet children = new BitSet();
    table.edges().forEach(row -> children.set(position(row, 1 - parentEnd)));
    return children.nextClearBit(0);
  }

  private int position(int row, int end) {
    return positions[table.node(row, end)];
  }
}
