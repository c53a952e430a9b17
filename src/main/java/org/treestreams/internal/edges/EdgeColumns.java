package org.treestreams.internal.edges;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.table.Row;
import org.treestreams.internal.table.Separator;

/**
 * The two columns of a table that hold the ends of an edge.
 *
 * @param isDirected whether the first is known to hold the parent
 * @param headingWidth how many columns the heading accounts for, or 0 if there is none
 */
record EdgeColumns(int first, int second, boolean isDirected, int headingWidth) {
  static final EdgeColumns FIRST_TWO = new EdgeColumns(0, 1, false, 0);

  private static final String SUFFIX = "(?:[ _.-]?(id|name|node|label|key|code|index|tax_?id))?";
  private static final Pattern PARENT =
      Pattern.compile("(?:parents?|ancestor|manager|reports[ _]?to)" + SUFFIX + "|pid");
  private static final Pattern CHILD = Pattern.compile("(?:child|descendant)" + SUFFIX);
  private static final Pattern OWN =
      Pattern.compile("ids?|(?:node|vertex|employee)" + SUFFIX + "|.*_id|names?|labels?");
  private static final Pattern INDEX = Pattern.compile("|x|index|unnamed: 0");

  /** The usual names of the two ends, where neither is the parent. */
  private static final List<List<Pattern>> ENDS =
      Stream.of(
              "from/to",
              "source|src/target|destination|dest|dst",
              "(node|vertex)[ _]?[1a]/(node|vertex)[ _]?[2b]",
              "u/v",
              "[vx]1/[vx]2")
          .map(
              pair ->
                  Stream.of(pair.split("/", -1))
                      .map(end -> Pattern.compile("(?:" + end + ")" + SUFFIX))
                      .toList())
          .toList();

  /** No table of edges has more columns, but a line of text might. */
  private static final int MAX_HEADING_WIDTH = 1000;

  /** The columns that a row names, or null if it has none of the usual names. */
  static @Nullable EdgeColumns namedBy(Row heading) {
    List<String> names = names(heading);
    int parent = find(names, PARENT);
    int child = parent < 0 ? -1 : childBeside(parent, names, heading.separator());
    if (child >= 0) {
      return new EdgeColumns(parent, child, true, names.size());
    }
    for (List<Pattern> ends : ENDS) {
      int first = find(names, ends.get(0));
      int second = find(names, ends.get(1));
      if (first >= 0 && second >= 0) {
        return new EdgeColumns(first, second, false, names.size());
      }
    }
    return null;
  }

  /** Whether a header has a parent and an id or a name, but no child. */
  static boolean listsNodes(Row heading) {
    List<String> names = names(heading);
    int parent = find(names, PARENT);
    return parent >= 0 && find(names, CHILD) < 0 && find(names, OWN, parent) >= 0;
  }

  /** The first two columns after any index, under a heading whose names mean nothing to us. */
  static EdgeColumns under(Row heading) {
    int first =
        heading.filledWidth() > 2
                && INDEX.matcher(names(heading).get(0)).matches()
                && !heading.text(1).equalsIgnoreCase("y")
            ? 1
            : 0;
    return new EdgeColumns(first, first + 1, false, heading.filledWidth());
  }

  /** The same columns, after an index that has no name in the heading. */
  EdgeColumns afterIndex() {
    return new EdgeColumns(
        first + 1, second + 1, isDirected, headingWidth == 0 ? 0 : headingWidth + 1);
  }

  int last() {
    return Math.max(first, second);
  }

  /** The column that says so; or the one that the parent's refers to; or the likeliest. */
  private static int childBeside(int parent, List<String> names, Separator separator) {
    int referred = names.indexOf(names.get(parent).replaceFirst("^parent[ _.-]?(?=.)", ""));
    for (int child : new int[] {find(names, CHILD), referred, find(names, OWN, parent)}) {
      if (child >= 0 && child != parent) {
        return child;
      }
    }
    // Between blanks, an unknown word beside "parent" is more likely part of a title.
    return separator == Separator.BLANKS
        ? -1
        : IntStream.range(0, names.size())
            .filter(column -> column != parent && !INDEX.matcher(names.get(column)).matches())
            .findFirst()
            .orElse(-1);
  }

  private static List<String> names(Row heading) {
    return IntStream.range(0, Math.min(heading.filledWidth(), MAX_HEADING_WIDTH))
        .mapToObj(column -> heading.text(column).toLowerCase(Locale.ROOT))
        .toList();
  }

  private static int find(List<String> names, Pattern pattern) {
    return find(names, pattern, -1);
  }

  private static int find(List<String> names, Pattern pattern, int except) {
    return IntStream.range(0, names.size())
        .filter(column -> column != except && pattern.matcher(names.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }
}
