package org.treestreams.internal.edges;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.table.Heading;
import org.treestreams.internal.table.Row;
import org.treestreams.internal.table.Separator;

/**
 * What the first rows of an edge list tell about it.
 *
 * @param heading the rows above the first edge: a title, a row of names, or both
 */
record EdgeLayout(List<Row> heading, EdgeColumns columns) {
  private static final int MAX_HEADING_ROWS = 2;

  /** A weight and a time. More numbers in a row with no heading are hardly an edge. */
  private static final int MAX_FURTHER_NUMBERS = 2;

  private static final Set<String> ARROWS = Set.of("->", "--", "-", ":");

  /** Names that can only be meant as those of columns. */
  private static final Pattern PLAIN_HEADING =
      Pattern.compile("(?i)parent child|child parent|from to|source target");

  private static final Pattern LIKE_A_NODE = Pattern.compile(".|.*[ _\\d].?");

  /** From a sample, which is either the whole tree or its beginning. */
  static EdgeLayout of(List<Row> sample, boolean isWhole) {
    EdgeLayout headed = headed(sample);
    List<Row> heading = headed == null ? List.of() : headed.heading();
    List<Row> edges = sample.subList(heading.size(), sample.size());
    return withColumns(
        heading,
        headed == null ? EdgeColumns.FIRST_TWO : headed.columns(),
        headed != null && headed.namesColumns(),
        edges,
        isWhole);
  }

  /** With the header, the columns or both given. A header that is given has been taken. */
  static EdgeLayout asTold(Heading told, boolean guessesHeader, List<Row> sample, boolean isWhole) {
    List<Integer> chosen = told.columns();
    if (!chosen.isEmpty()) {
      EdgeLayout headed =
          guessesHeader ? headed(sample.stream().map(row -> row.select(chosen)).toList()) : null;
      return new EdgeLayout(
          sample.subList(0, headed == null ? 0 : headed.heading().size()),
          new EdgeColumns(chosen.get(0), chosen.get(1), true, 0));
    }
    Row header = told.row();
    EdgeColumns named = header == null ? null : EdgeColumns.namedBy(header);
    EdgeColumns columns =
        named != null
            ? named
            : header != null && header.separator() == sample.get(0).separator()
                ? EdgeColumns.under(header)
                : EdgeColumns.FIRST_TWO;
    return withColumns(List.of(), columns, named != null, sample, isWhole);
  }

  /** Null if the first row is an edge. */
  private static @Nullable EdgeLayout headed(List<Row> sample) {
    if (sample.get(0).separator() != Separator.BLANKS || !sample.get(0).isNumber(0)) {
      for (int count = Math.min(MAX_HEADING_ROWS, sample.size()); count > 0; count--) {
        List<Row> heading = sample.subList(0, count);
        EdgeColumns columns = columnsUnder(heading, sample.subList(count, sample.size()));
        if (columns != null) {
          return new EdgeLayout(heading, columns);
        }
      }
    }
    return null;
  }

  private static EdgeLayout withColumns(
      List<Row> heading, EdgeColumns plain, boolean areNamed, List<Row> edges, boolean isWhole) {
    if (edges.isEmpty()) {
      return new EdgeLayout(heading, plain);
    }
    EdgeColumns columns = withUnnamedIndex(plain, edges, isWhole);
    if (!areNamed && !isArrow(edges.get(0))) {
      RivalColumns.refuseWholeEdges(edges);
      RivalColumns.refuseRival(edges, columns, isWhole);
    }
    return new EdgeLayout(heading, columns);
  }

  static IllegalArgumentException headingOrEdge(Row row) {
    return row.line()
        .fault(
            "the line is ambiguous: it could be a header row or an edge; use withHeader(true) or withHeader(false)");
  }

  /** Whether the header is like {@code id,parent_id}, where each node is due a row of its own. */
  boolean listsNodes(Heading told) {
    Row header = heading.isEmpty() ? told.row() : heading.get(heading.size() - 1);
    return header != null && columns.isDirected() && EdgeColumns.listsNodes(header);
  }

  /** Whether a row of the usual names says that all below it is edges. */
  boolean namesColumns() {
    return !heading.isEmpty() && EdgeColumns.namedBy(heading.get(heading.size() - 1)) != null;
  }

  /** Refuses a row whose further cells may well be nodes, or parts of their names. */
  void checkWidth(Row row, Row firstEdge) {
    int known = Math.max(columns.last() + 1, columns.headingWidth());
    if (row.width() <= known && firstEdge.width() <= known) {
      return;
    }
    boolean isRagged =
        row.width() != firstEdge.width()
            && Math.max(known, row.filledWidth()) != Math.max(known, firstEdge.filledWidth());
    boolean mayBeParts =
        row.separator() == Separator.BLANKS
            && !(row.isNumber(columns.first()) && row.isNumber(columns.second()));
    int numbers = 0;
    for (int column = known; column < row.filledWidth(); column++) {
      numbers += row.isNumber(column) ? 1 : 0;
      isRagged |=
          numbers > MAX_FURTHER_NUMBERS
              || (mayBeParts && !row.isReal(column) && !row.isMissing(column));
    }
    if (isRagged) {
      throw row.line()
          .fault(
              "the row is ambiguous: it could be an edge with further values, or hold more nodes; "
                  + (mayBeParts ? "put names with blanks in quotes, or " : "")
                  + "choose two columns with withColumnsAt. An adjacency list is not read");
    }
  }

  /** Null unless these rows are a heading. */
  private static @Nullable EdgeColumns columnsUnder(List<Row> heading, List<Row> edges) {
    Row last = heading.get(heading.size() - 1);
    if (heading.size() > 1 && !isTitle(heading.get(0), heading.subList(1, 2), edges)) {
      return null;
    }
    boolean isPlain =
        last.filledWidth() == 2
            && PLAIN_HEADING.matcher(last.text(0) + " " + last.text(1)).matches();
    if (isPlain && couldBeEdge(last, edges)) {
      throw headingOrEdge(last);
    }
    if (edges.isEmpty()) {
      return columnsOfEmptyTable(heading);
    }
    if (numbersColumns(last, edges)) {
      return EdgeColumns.under(last);
    }
    if (!beginsWithWord(last) || couldBeEdge(last, edges)) {
      return null;
    }
    int width = edges.stream().mapToInt(Row::width).max().orElseThrow();
    EdgeColumns named = EdgeColumns.namedBy(last);
    boolean fits = last.filledWidth() <= width || last.separator() != Separator.BLANKS;
    if (named != null && fits && named.last() < Math.max(2, width)) {
      return named;
    }
    if (!standsAboveNumbers(last, edges)) {
      return null;
    }
    boolean namesColumns =
        last.filledWidth() == width && last.separator() == edges.get(0).separator();
    return namesColumns ? EdgeColumns.under(last) : EdgeColumns.FIRST_TWO;
  }

  /** Null unless rows with none below them are a heading. {@code u v} is as likely an edge. */
  private static @Nullable EdgeColumns columnsOfEmptyTable(List<Row> heading) {
    Row row = heading.get(heading.size() - 1);
    EdgeColumns named = row.isPrinted() ? null : EdgeColumns.namedBy(row);
    boolean isAlone = heading.size() == 1;
    if (named == null
        || IntStream.range(0, row.width()).anyMatch(row::isReal)
        || (!isAlone && EdgeColumns.namedBy(heading.get(0)) != null)) {
      return null;
    }
    if (named.isDirected() || !row.cell(named.first()).matcher(LIKE_A_NODE).matches()) {
      return named;
    }
    if (isAlone && !row.isQuoted(0) && (row.separator() != Separator.BLANKS || row.width() > 2)) {
      throw headingOrEdge(row);
    }
    return null;
  }

  /** Two rows that share a name are two edges, not a title and a header. */
  private static boolean isTitle(Row row, List<Row> header, List<Row> edges) {
    return !row.isEmpty(0)
        && beginsWithWord(row)
        && !couldBeEdge(row, header)
        && !couldBeEdge(row, edges)
        && (EdgeColumns.namedBy(row) == null || EdgeColumns.namedBy(header.get(0)) != null);
  }

  /**
   * pandas numbers the columns that have no names. After an empty corner that is plain. Otherwise
   * the row is an edge too, and goes only if that changes nothing, or if it is no part of the tree.
   */
  private static boolean numbersColumns(Row row, List<Row> edges) {
    if (row.isEmpty(0)) {
      return row.width() > 2 && row.countsFromZeroAt(1) && !edges.get(0).isEmpty(0);
    }
    return row.countsFromZeroAt(0)
        && !row.isPrinted()
        && (edges.stream().noneMatch(edge -> edge.isNumber(0) || edge.isNumber(1))
            || edges.stream()
                .anyMatch(
                    edge ->
                        edge.integer(0) + edge.integer(1) == 1
                            && edge.integer(0) * edge.integer(1) == 0));
  }

  private static boolean beginsWithWord(Row row) {
    int column = row.isEmpty(0) && row.filledWidth() > 2 ? 1 : 0;
    return !row.isMissing(column)
        && !row.isReal(column)
        && row.text(column).chars().anyMatch(Character::isLetter);
  }

  private static boolean couldBeEdge(Row row, List<Row> others) {
    if (others.isEmpty()
        || row.filledWidth() < 2
        || (row.filledWidth() > 2 && row.width() != others.get(0).width())) {
      return false;
    }
    Set<String> names = new HashSet<>(List.of(row.text(0), row.text(1)));
    names.remove("");
    return others.stream()
        .anyMatch(other -> names.contains(other.text(0)) || names.contains(other.text(1)));
  }

  /** Whether the nodes below a row are all numbers, or a column below one of its further words. */
  private static boolean standsAboveNumbers(Row row, List<Row> edges) {
    IntPredicate holdsNumbers =
        column -> edges.stream().allMatch(edge -> edge.isReal(column) || edge.isMissing(column));
    return (holdsNumbers.test(0) && (holdsNumbers.test(1) || isArrow(edges.get(0))))
        || (row.width() == edges.get(0).width()
            && IntStream.range(2, row.filledWidth())
                .anyMatch(
                    column ->
                        !row.isReal(column)
                            && !row.isMissing(column)
                            && holdsNumbers.test(column)));
  }

  private static boolean isArrow(Row row) {
    return row.filledWidth() == 3
        && row.separator() == Separator.BLANKS
        && ARROWS.contains(row.text(1));
  }

  /** A first column that counts the rows may be an index, or the nodes of a weighted tree. */
  private static EdgeColumns withUnnamedIndex(EdgeColumns plain, List<Row> edges, boolean isWhole) {
    Row first = edges.get(0);
    EdgeColumns indexed = plain.afterIndex();
    int known = Math.max(indexed.last(), plain.headingWidth());
    if (first.width() <= known || edges.stream().allMatch(edge -> edge.filledWidth() <= known)) {
      return plain;
    }
    if (isArrow(first)) {
      return new EdgeColumns(plain.first() * 2, plain.second() * 2, plain.isDirected(), 0);
    }
    boolean hasRowNames =
        plain.headingWidth() > 0
            && first.isQuoted(0)
            && first.isNumber(0)
            && !(first.isQuoted(1) && !first.isQuoted(2));
    if (edges.stream().allMatch(edge -> edge.isEmpty(0)) || (hasRowNames && countsRows(edges))) {
      return indexed;
    }
    int third = indexed.last();
    if (!countsRows(edges)
        || edges.stream().anyMatch(edge -> edge.isReal(third) && !edge.isNumber(third))
        || (first.isNumber(third - 1) && !first.isNumber(third) && !first.isMissing(third))) {
      return plain;
    }
    int[] withIndex = EdgeTree.tryOut(edges, indexed, isWhole);
    int[] without = EdgeTree.tryOut(edges, plain, isWhole);
    boolean isNamed = !first.isReal(third - 1) && !first.isReal(third);
    if (withIndex != null
        && without != null
        && !isNamed
        && !(isWhole && Arrays.equals(withIndex, without))) {
      throw first
          .line()
          .fault(
              "the table is ambiguous: its first column could be an index or a node; use withColumnsAt, or add a header row such as index,from,to");
    }
    return withIndex != null && (without == null || isNamed) ? indexed : plain;
  }

  private static boolean countsRows(List<Row> edges) {
    long start = edges.get(0).integer(0);
    return (start == 0 || start == 1)
        && IntStream.range(0, edges.size()).allMatch(i -> edges.get(i).integer(0) == start + i);
  }
}
