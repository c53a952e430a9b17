package org.treestreams.internal.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.format.RecordReader;
import org.treestreams.internal.table.Heading;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Row;
import org.treestreams.internal.table.Rows;

/** Finds where each tree of an edge list ends, and how it is laid out. */
final class EdgeListReader implements RecordReader {
  /** The layout is told from this many rows, or from fewer if they have this many characters. */
  private static final int SAMPLE_ROWS = 256;

  private static final int SAMPLE_CHARACTERS = 1 << 20;

  private static final Pattern NAUTY_TITLE = Pattern.compile("Graph \\d++, order \\d++\\.");

  private final Rows rows;
  private final ReadOptions options;
  private Heading told = new Heading(null, List.of(), 0);
  private boolean isAtStart = true;

  /** Whether each row is a whole tree, until the next divider. */
  private boolean isTreePerRow;

  /** Whether nauty's title has just announced a row with the numbers of nodes and edges. */
  private boolean isSizeNext;

  /** Whether rows of the tree that is being read may be left. */
  private boolean isInTree;

  EdgeListReader(Rows rows, ReadOptions options) {
    this.rows = rows;
    this.options = options;
  }

  @Override
  public @Nullable Found next() {
    if (isAtStart) {
      isAtStart = false;
      told = Heading.take(rows, options);
    }
    while (true) {
      isInTree = false;
      Row first = rows.peek(0);
      if (first == null) {
        return null;
      }
      if (endsTree(first)) {
        isTreePerRow = false;
        isSizeNext = first.line().first() == 'G';
        rows.next();
        continue;
      }
      int[] levels = readTree(first);
      if (levels != null) {
        return new Found(first.line(), levels);
      }
    }
  }

  @Override
  public void skipRefused() {
    if (isInTree) {
      skipRestOfTree();
    }
  }

  private void skipRestOfTree() {
    while (peek(0) != null) {
      rows.next();
    }
  }

  /** Null if there were only comments, or only a header. */
  private int @Nullable [] readTree(Row first) {
    if (first.mayBeComment() && (isTreePerRow || !isEdgeAhead(0))) {
      rows.next();
      return null;
    }
    if (isTreePerRow) {
      rows.next();
      return first.width() == 1 && first.integer(0) >= 0
          ? new int[] {0}
          : EdgePairs.toLevels(first, options.firstNode());
    }
    isInTree = true;
    if (!options.guessesLayout()) {
      return readAsTold(first);
    }
    Row second = peek(1);
    if (second != null
        && !first.isNumber(0)
        && second.isNumber(0)
        && first.line().isProse()
        && EdgeColumns.namedBy(first) == null
        && (givesSize(second, peek(2)) || (second.filledWidth() == 1 && peek(2) == null))) {
      rows.next(); // a title, above a size or a single node
      return null;
    }
    if (isSizeNext || givesSize(first, second)) {
      return readSized(first);
    }
    List<Row> sample = new ArrayList<>();
    boolean isWhole = takeSample(sample);
    isTreePerRow = EdgePairs.areTrees(sample);
    if (isTreePerRow) {
      isInTree = false;
      if (first.line().isProse()) {
        rows.next();
      }
      return null;
    }
    return isSingleNode(sample, isWhole)
        ? takeSingleNode()
        : readRows(EdgeLayout.of(sample, isWhole), sample);
  }

  /** Each row is then an edge: no line gives a size, or a whole tree. */
  private int @Nullable [] readAsTold(Row first) {
    Row header = told.row();
    if (header != null
        && !header.isNumber(0)
        && first.line().content().equals(header.line().content())) {
      rows.next(); // the header again, above a further tree
      return null;
    }
    List<Row> sample = new ArrayList<>();
    boolean isWhole = takeSample(sample);
    if (sample.isEmpty()) {
      sample.add(first);
    }
    return isSingleNode(sample, isWhole)
        ? takeSingleNode()
        : readRows(EdgeLayout.asTold(told, options.guessesHeader(), sample, isWhole), sample);
  }

  private static boolean isSingleNode(List<Row> sample, boolean isWhole) {
    return isWhole
        && sample.size() == 1
        && sample.get(0).filledWidth() == 1
        && sample.get(0).number(0) >= 0;
  }

  private int[] takeSingleNode() {
    skipRestOfTree();
    return new int[] {0};
  }

  private int @Nullable [] readRows(EdgeLayout layout, List<Row> sample) {
    if (layout.heading().size() == sample.size()) {
      skipRestOfTree();
      Row divider = rows.peek(0);
      Row below = rows.peek(1);
      if (divider != null && below != null && EdgeColumns.namedBy(below) == null) {
        throw divider
            .line()
            .fault(
                "the dashes are ambiguous: they could underline the header, or end an empty table; use withHeader(true)");
      }
      return null;
    }
    EdgeTable table = new EdgeTable(layout.columns(), options.firstNode());
    table.keepsOrder = !told.columns().isEmpty();
    table.isOfNodes = layout.listsNodes(told);
    table.mayHaveHeader = options.guessesHeader() && layout.heading().isEmpty();
    List<Row> heading = layout.heading();
    Row firstEdge = sample.get(heading.size());

    int headingLeft = heading.size();
    for (Row row = peek(0); row != null; row = peek(0)) {
      rows.next();
      if (row.mayBeComment()) {
        if (headingLeft == 0
            && row.width() == firstEdge.width()
            && row.separator() == firstEdge.separator()) {
          table.add(row);
        }
      } else if (headingLeft > 0) {
        headingLeft--;
      } else {
        if (told.columns().isEmpty()) {
          layout.checkWidth(row.checked(), firstEdge);
        } else {
          told.check(row);
        }
        table.add(row);
      }
    }
    for (Row row : heading) {
      if (table.sharesNameWith(told.columns().isEmpty() ? row : row.select(told.columns()))) {
        throw EdgeLayout.headingOrEdge(row);
      }
    }
    if (options.guessesLayout() && !layout.namesColumns() && !firstEdge.isPrinted()) {
      NonEdges.dropSize(table);
    }
    return EdgeTree.levels(table);
  }

  /** Whether a row can only be the number of nodes, or that and the number of edges. */
  private static boolean givesSize(Row row, @Nullable Row next) {
    long nodes = row.integer(0);
    if (row.width() == 1) {
      return nodes > 1 && next != null && next.width() > 1;
    }
    return row.width() == 2
        && nodes > 1
        && row.integer(1) == nodes - 1
        && next != null
        && next.width() > 2;
  }

  /** The tree ends after its edges, so another may follow with no divider. */
  private int[] readSized(Row size) {
    rows.next();
    isSizeNext = false;
    if (size.checked().integer(0) < 1 || size.width() > 2) {
      throw size.line().fault("expected the numbers of nodes and edges, as listg -e writes them");
    }
    EdgeTable table = new EdgeTable(EdgeColumns.FIRST_TWO, options.firstNode());
    long edges = size.integer(0) - 1;
    boolean hasPairs = false;
    for (Row row = peek(0); row != null && table.rows() < edges; row = peek(0)) {
      rows.next();
      hasPairs |= EdgePairs.areGrouped(row.checked());
      if (hasPairs) {
        EdgePairs.addAll(row, table);
      } else {
        table.add(row);
      }
    }
    Row after = peek(0);
    if (table.rows() != edges || (after != null && !givesSize(after, peek(1)))) {
      throw size.line()
          .fault(
              "this gives the number of nodes, but a tree of so many has "
                  + edges
                  + " edges, and the rows below have not");
    }
    isInTree = false;
    return edges == 0 ? new int[] {0} : EdgeTree.levels(table);
  }

  /** Looks ahead at rows that are surely no comments, and tells whether the tree has no more. */
  private boolean takeSample(List<Row> sample) {
    long characters = 0;
    for (int offset = 0;
        sample.size() < SAMPLE_ROWS && (characters < SAMPLE_CHARACTERS || sample.isEmpty());
        offset++) {
      Row row = peek(offset);
      if (row == null) {
        return true;
      }
      characters += row.line().end() - row.line().start() + 1;
      // Below a heading, a first edge may begin with #.
      if (!row.mayBeComment()
          || (sample.size() == 1
              && offset == 1
              && !isEdgeAhead(offset)
              && EdgeColumns.namedBy(sample.get(0)) != null)) {
        sample.add(row);
      }
    }
    return false;
  }

  /** Whether a sample from this offset on would reach a row that is surely no comment. */
  private boolean isEdgeAhead(int from) {
    long characters = 0;
    for (int offset = from;
        offset < from + SAMPLE_ROWS && characters < SAMPLE_CHARACTERS;
        offset++) {
      Row row = peek(offset);
      if (row == null || !row.mayBeComment()) {
        return row != null;
      }
      characters += row.line().end();
    }
    return false;
  }

  /** A row of the current tree, or null past its end. All rows before it must belong to it. */
  private @Nullable Row peek(int offset) {
    Row row = rows.peek(offset);
    return row == null || endsTree(row) ? null : row;
  }

  private static boolean endsTree(Row row) {
    return switch (row.line().first()) {
      case '-' -> row.filledWidth() == 1 && row.text(0).equals(EdgeListCodec.DIVIDER);
      case 'G' -> row.line().matcher(NAUTY_TITLE).matches();
      default -> row.isLastOfList();
    };
  }
}
