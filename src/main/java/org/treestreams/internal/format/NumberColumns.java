package org.treestreams.internal.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.table.Row;
import org.treestreams.internal.table.Separator;

/**
 * The columns that hold the numbers of a tree, as a heading tells. The others are an index, a name
 * or a further value.
 *
 * @param headingWidth the cells in the heading, or 0 if there is none
 * @param lacksIndex whether the heading may leave an index column unnamed, as R's does
 */
record NumberColumns(int from, int to, int headingWidth, boolean lacksIndex) {
  static final NumberColumns ALL = new NumberColumns(0, Integer.MAX_VALUE, 0, false);

  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,7})");
  private static final Pattern INDEX = Pattern.compile("(?i)|X|index|id|rank|name|tree|Unnamed: 0");
  private static final Pattern WHOLE_TREE =
      Pattern.compile(
          "(?i)(level|parent|pr(u|ue|\u00fc)fer)s?([ _.](sequence|array|code))?|code|sequence");

  private static final Pattern FURTHER_VALUE =
      Pattern.compile(
          "(?i)count|weight|value|score|size|height|diameter|leaves|label|note|comment");

  /** What a row says about the rows from {@code next} on, or null if it is no heading. */
  static @Nullable NumberColumns under(Row heading, Row next) {
    int width = heading.filledWidth();
    boolean isIndexed = heading.cell(0).matcher(INDEX).matches();
    if (width == 0 || (isIndexed && heading.isEmpty(0) && next.isEmpty(0) && heading.isNumber(1))) {
      return null; // two trees whose roots have an empty parent, or two indented ones
    }
    boolean isTable = heading.separator() == next.separator();
    for (int from = 0; isTable && from < width; from++) {
      int to = endOfNumbered(heading, from);
      // Bare numbers name columns only beside another name. Without that they are a tree.
      boolean isNamed =
          !heading.isNumber(from)
              || (from > 0
                  && isIndexed
                  && heading.integer(from) == 0
                  && heading.separator() != Separator.BLANKS);
      if (isNamed && (to - from > 1 || (to > from && heading.isQuoted(from)))) {
        return new NumberColumns(from, to, width, from == 0 && !heading.isNumber(from));
      }
      if (heading.isReal(from)) {
        return null;
      }
    }
    boolean isAsWide = width == next.width() || width == next.filledWidth();
    if (!isTable || heading.separator() == Separator.BLANKS || !isAsWide) {
      return null;
    }
    for (int column = 0; column < width; column++) {
      if (heading.cell(column).matcher(WHOLE_TREE).matches()) {
        return new NumberColumns(column, column + 1, width, false);
      }
    }
    int from = isIndexed ? 1 : 0;
    int to = from;
    while (to < width && !heading.cell(to).matcher(FURTHER_VALUE).matches()) {
      to++;
    }
    return to > from && (isIndexed || areWords(heading))
        ? new NumberColumns(from, to, width, false)
        : null;
  }

  /** Names of the user's own, such as {@code root,a,b}. */
  private static boolean areWords(Row heading) {
    return IntStream.range(0, heading.filledWidth())
        .allMatch(
            column ->
                Character.isLetter(heading.cell(column).first()) && !heading.isMissing(column));
  }

  /** The numbers of a row. If one cell holds them all, that is read as a row of its own. */
  NumberRow of(Row row) {
    boolean hasUnnamedIndex =
        lacksIndex
            && row.width() == headingWidth + 1
            && (row.isQuoted(0) || (row.integer(0) > 1 && !row.isEmpty(headingWidth)));
    boolean isIndented = headingWidth == 0 && row.separator() == Separator.TAB && row.isEmpty(0);
    int first = from + (hasUnnamedIndex || isIndented ? 1 : 0);
    // A tree may be larger than the heading foresaw, if no further column follows its own.
    int end = to >= headingWidth ? row.width() : Math.min(row.width(), first + to - from);
    if (first + 1 == Math.min(end, row.filledWidth()) && !row.isReal(first)) {
      return new NumberRow(Row.inCell(row.cell(first)));
    }
    NumberRow numbers = new NumberRow(row, first, end);
    return headingWidth == 0
            && row.separator() != Separator.BLANKS
            && row.separator() != Separator.BAR
            && !numbers.areAllNumbersOrMissing()
        ? new NumberRow(Row.betweenAnySeparators(row.line()))
        : numbers;
  }

  /** The end of a run of names such as V1, V2, V3. */
  private static int endOfNumbered(Row heading, int from) {
    Matcher first = heading.cell(from).matcher(NUMBERED);
    if (!first.matches() || Integer.parseInt(first.group(2)) > 1) {
      return from;
    }
    int to = from + 1;
    while (heading
        .text(to)
        .equals(first.group(1) + (Integer.parseInt(first.group(2)) + to - from))) {
      to++;
    }
    return to;
  }
}
