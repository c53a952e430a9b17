package org.treestreams.internal.edges;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.treestreams.internal.format.Codec;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.table.Row;
import org.treestreams.internal.text.Line;

/**
 * The rows of one edge list as pairs of nodes, kept compactly, with the place of each in the text.
 */
final class EdgeTable {
  /** Besides the edges there may be a row for the root, and one with the size. */
  private static final int MAX_ROWS = Codec.MAX_NODES + 1;

  /** A place is a line and a column in one number. No column has more bits than this. */
  private static final int COLUMN_BITS = 25;

  /** The numbers that programs write for no parent. */
  private static final Set<Long> NO_PARENT = Set.of(-1L, -99L, -999L, -9999L);

  private static final Pattern ROOT_WORD = Pattern.compile("(?i)[<(_]*+(root|top)[>)_]*+");

  final EdgeColumns columns;
  final int firstNode;

  /** Whether each node is due a row of its own, the root too. */
  boolean isOfNodes;

  /** Whether numbered nodes too are in the order of first mention. */
  boolean keepsOrder;

  /** Whether the first row was taken for an edge by a guess. */
  boolean mayHaveHeader;

  /** The nodes with a name such as {@code root}, which may stand for no node. */
  final BitSet rootWords = new BitSet();

  final NodeNames names = new NodeNames();

  /** The rows that may be comments. */
  final BitSet doubtful = new BitSet();

  /** The nodes whose names may mean that there is no node. */
  final BitSet missing = new BitSet();

  /** The rows that have turned out to be no edges. */
  private final BitSet dropped = new BitSet();

  /** The two ends of row i are at 2i and 2i + 1. */
  private int[] ends = new int[64];

  private long[] places = new long[32];
  private int rows;
  private int nameless = Levels.NONE;

  EdgeTable(EdgeColumns columns, int firstNode) {
    this.columns = columns;
    this.firstNode = firstNode;
  }

  void add(Row row) {
    if (row.width() <= columns.last() && !columns.isDirected()) {
      throw row.line().fault("expected the two nodes of an edge, but found one");
    }
    if (row.mayBeComment()) {
      doubtful.set(rows);
    }
    add(row, columns.first(), columns.second());
  }

  void add(Row row, int first, int second) {
    // Those two rows may bring names of their own.
    if (rows == MAX_ROWS || names.count() > Codec.MAX_NODES + 3) {
      throw row.line().fault(Codec.tooLarge(Codec.MAX_NODES));
    }
    if (rows == places.length) {
      places = Arrays.copyOf(places, 2 * rows);
      ends = Arrays.copyOf(ends, 4 * rows);
    }
    ends[2 * rows] = enter(row, first);
    ends[2 * rows + 1] = enter(row, second);
    places[rows++] = row.line().number() << COLUMN_BITS | row.start(Math.min(first, second));
  }

  /** Whether a line that is no row, such as a blank one, stands between two of the rows. */
  boolean skipsLines() {
    return (places[rows - 1] >> COLUMN_BITS) - (places[0] >> COLUMN_BITS) >= rows;
  }

  int rows() {
    return rows;
  }

  /** The node at end 0 or 1 of a row. Under a heading that names a parent, that is end 0. */
  int node(int row, int end) {
    return ends[2 * row + end];
  }

  boolean isNameless(int node) {
    return node == nameless;
  }

  boolean isEdge(int row) {
    return !dropped.get(row);
  }

  void drop(int row) {
    dropped.set(row);
  }

  IntStream edges() {
    return IntStream.range(0, rows).filter(this::isEdge);
  }

  /** In how many rows each node stands, dropped ones too. */
  int[] mentions() {
    int[] mentions = new int[names.count()];
    for (int end = 0; end < 2 * rows; end++) {
      mentions[ends[end]]++;
    }
    return mentions;
  }

  /** Whether a row above the edges shares one of its two names with them. */
  boolean sharesNameWith(Row heading) {
    int known = names.count();
    return heading.filledWidth() == 2
        && !heading.isNumber(0)
        && Math.min(names.node(heading, 0), names.node(heading, 1)) < known;
  }

  /** The first edge whose child is the root, or has had a parent before; or -1. */
  int secondParent(int parentEnd, int root) {
    BitSet children = new BitSet();
    for (int row = 0; row < rows; row++) {
      int child = node(row, 1 - parentEnd);
      if (isEdge(row)) {
        if (children.get(child) || child == root) {
          return row;
        }
        children.set(child);
      }
    }
    return -1;
  }

  IllegalArgumentException fault(int row, String cause) {
    return Line.fault(
        places[row] >>> COLUMN_BITS, (int) (places[row] & ((1 << COLUMN_BITS) - 1)), cause);
  }

  private int enter(Row row, int column) {
    int node = names.node(row, column);
    if (!names.isNumber(node)) {
      if (!doubtful.get(rows)) {
        checkName(row.cell(column));
      }
      if (row.isMissing(column)
          || (row.cell(column).first() == '-' && NO_PARENT.contains(row.number(column)))) {
        missing.set(node);
        nameless = row.isEmpty(column) ? node : nameless;
      } else if (isOfNodes
          && !row.isQuoted(column)
          && row.cell(column).matcher(ROOT_WORD).matches()) {
        rootWords.set(node);
      }
    } else if (firstNode == 1 && names.number(node) == 0) {
      missing.set(node);
    }
    return node;
  }

  /** Two names that differ only in undecodable bytes would become one node. */
  private static void checkName(Line name) {
    for (int index = name.start(); index < name.end(); index++) {
      char c = name.charAt(index);
      if (c == '\uFFFD' || (c < ' ' && c != '\t')) {
        throw name.unexpected(index, "a name in UTF-8");
      }
    }
  }
}
