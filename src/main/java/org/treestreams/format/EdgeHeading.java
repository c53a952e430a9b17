package org.treestreams.format;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells the title and the header row of an edge list from edges between named nodes. */
final class EdgeHeading {
  private static final Pattern COLUMNS =
      Pattern.compile(
          "parent child|child parent|from to|(source|src) (target|destination|dest|dst)"
              + "|(node|vertex)[ _]?[1a] (node|vertex)[ _]?[2b]");

  private EdgeHeading() {}

  /** The number of rows before the first edge: 0, 1 or 2. */
  static int length(List<EdgeRow> rows) {
    for (int count = 1; count <= 2 && count <= rows.size(); count++) {
      EdgeRow last = rows.get(count - 1);
      List<EdgeRow> rest = rows.subList(count, rows.size());
      boolean namesColumns = COLUMNS.matcher(columns(last)).matches();
      if (namesColumns && (rest.isEmpty() || sharesName(last, rest))) {
        throw last.line().fault("the line is ambiguous: it could be a header row or an edge");
      }
      boolean aboveNumbers = !rest.isEmpty() && rest.stream().allMatch(EdgeRow::isNumbered);
      if ((namesColumns || aboveNumbers) && isHeading(rows.subList(0, count), rest)) {
        return count;
      }
    }
    return 0;
  }

  /** The names in a header row, in lower case with a space between them. */
  static String columns(EdgeRow header) {
    return String.join(" ", header.names()).toLowerCase(Locale.ROOT);
  }

  private static boolean isHeading(List<EdgeRow> heading, List<EdgeRow> edges) {
    for (EdgeRow row : heading) {
      boolean words = row.names().get(0).chars().anyMatch(Character::isLetter);
      boolean couldBeEdge = row.names().size() == 2 && sharesName(row, edges);
      if (!words || couldBeEdge) {
        return false;
      }
    }
    // Two rows that share a name are two edges, not a title and a header.
    EdgeRow first = heading.get(0);
    return first.names().size() != 2 || !sharesName(first, heading.subList(1, heading.size()));
  }

  private static boolean sharesName(EdgeRow row, List<EdgeRow> others) {
    return others.stream().anyMatch(other -> !Collections.disjoint(row.names(), other.names()));
  }
}
