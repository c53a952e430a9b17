package org.treestreams.internal.edges;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.treestreams.internal.table.Row;

/** Refuses an edge list whose columns were guessed, if its cells suggest another reading. */
final class RivalColumns {
  /** Pairs of columns are tried among the first so many. */
  private static final int MAX_COLUMNS = 12;

  private static final String SHORT_NAME = "(\\d++|\\p{L}\\d*+)";
  private static final Pattern SHORT_EDGE =
      Pattern.compile(
          SHORT_NAME + "(\\h*+[-\u2013,:]\\h*+|\\h++)" + SHORT_NAME + "|.+(->|--|\u2192).+");
  private static final Pattern HYPHENATED = Pattern.compile("\\p{L}++\\h?-\\h?\\p{L}++");

  /** How much two columns look like the ends of edges, from least to most. */
  private enum Likeness {
    NONE,
    SAME_KIND,
    SHARED_VALUE
  }

  private RivalColumns() {}

  /** Cells such as {@code 0-1, 0-2}. In several rows of two they may well be names. */
  static void refuseWholeEdges(List<Row> edges) {
    Row first = edges.get(0);
    int width = first.filledWidth();
    boolean areEdges =
        width > 0
            && (edges.size() == 1 || width != 2)
            && IntStream.range(0, width)
                .allMatch(
                    column ->
                        !first.isNumber(column)
                            && !first.isQuoted(column)
                            && (first.cell(column).matcher(SHORT_EDGE).matches()
                                || (width != 2
                                    && first.cell(column).matcher(HYPHENATED).matches())));
    if (areEdges) {
      throw first
          .line()
          .fault(
              "the cells look like whole edges; write one edge a line, as '0 1', or if they are names use withColumnsAt(0, 1)");
    }
  }

  /** Another pair of columns is a rival if it is more alike than the guessed one. */
  static void refuseRival(List<Row> edges, EdgeColumns guessed, boolean isWhole) {
    int width = Math.min(MAX_COLUMNS, edges.get(0).width());
    if (width < 3 || edges.size() < 2) {
      return;
    }
    List<Set<String>> values = IntStream.range(0, width).mapToObj(c -> values(edges, c)).toList();
    Likeness own = likeness(values.get(guessed.first()), values.get(guessed.second()));
    // An index that has been passed over is no candidate.
    for (int first = guessed.first(); first < width; first++) {
      for (int second = first + 1; second < width; second++) {
        Likeness rival = likeness(values.get(first), values.get(second));
        if (rival.compareTo(own) <= 0) {
          continue;
        }
        boolean areNames = kind(values.get(first)) == Kind.WORDS;
        EdgeColumns columns = new EdgeColumns(first, second, false, 0);
        // Two weights meet two numbered nodes too easily by chance.
        if ((areNames && rival == Likeness.SHARED_VALUE)
            || ((edges.size() > 2 || own == Likeness.NONE)
                && EdgeTree.tryOut(edges, columns, isWhole) != null)) {
          throw ambiguous(edges.get(0), guessed, columns, values);
        }
      }
    }
  }

  private static IllegalArgumentException ambiguous(
      Row row, EdgeColumns guessed, EdgeColumns rival, List<Set<String>> values) {
    String constant =
        IntStream.of(guessed.first(), guessed.second())
            .filter(c -> values.get(c).size() == 1 && c != rival.first() && c != rival.second())
            .mapToObj(c -> "column " + c + " is always '" + row.text(c) + "', and ")
            .collect(Collectors.joining());
    return row.line()
        .fault(
            "the table is ambiguous: "
                + constant
                + "the nodes could be in columns "
                + rival.first()
                + " and "
                + rival.second()
                + ", counting from 0; use withColumnsAt(parent, child)");
  }

  private static Set<String> values(List<Row> edges, int column) {
    return edges.stream()
        .filter(row -> !row.isMissing(column))
        .map(row -> row.isNumber(column) ? Long.toString(row.number(column)) : row.text(column))
        .collect(Collectors.toSet());
  }

  private static Likeness likeness(Set<String> first, Set<String> second) {
    if (kind(first) == Kind.FRACTIONS && kind(second) == Kind.FRACTIONS) {
      return Likeness.SAME_KIND; // two measurements may be equal, and are still no nodes
    }
    if (first.stream().anyMatch(second::contains)) {
      return Likeness.SHARED_VALUE;
    }
    return kind(first) == kind(second) ? Likeness.SAME_KIND : Likeness.NONE;
  }

  private enum Kind {
    WHOLE_NUMBERS,
    FRACTIONS,
    WORDS
  }

  private static Kind kind(Set<String> values) {
    if (values.stream().anyMatch(value -> !Row.isReal(value))) {
      return Kind.WORDS;
    }
    return values.stream().allMatch(value -> value.indexOf('.') < 0 && value.indexOf(',') < 0)
        ? Kind.WHOLE_NUMBERS
        : Kind.FRACTIONS;
  }
}
