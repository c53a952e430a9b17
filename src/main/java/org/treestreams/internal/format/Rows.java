package org.treestreams.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/**
 * The one reader of tables, under levels, parents, Prüfer codes and edges. It gives the rows of a
 * text, and lets its user look some rows ahead.
 */
final class Rows {
  /** What R prints before a vector and a row of a matrix, and above the columns of one. */
  private static final Pattern R_LABELS =
      Pattern.compile("\\[(1|\\d++,)] ++(?=[-\\d\"N])|(\\[,\\d++] *+)++$");

  /** The rest of a comment that may be a row whose first name begins with {@code #}. */
  private static final Pattern NAME_WITH_HASH = Pattern.compile("#[^\\s#,;][^,;\\t]*+[,;\\t]");

  /** Rows that have been taken are let go in groups, as each time moves those still ahead. */
  private static final int MAX_TAKEN = 32;

  private static final Line NO_LINE = new Line(0, "");

  private final Lines lines;
  private final boolean hasNames;
  private final PrintedLists lists;
  private final List<Row> ahead = new ArrayList<>();

  /** How many of the rows in {@link #ahead} have been taken. */
  private int taken;

  private Separator separator = Separator.BLANKS;
  private boolean hasTabbedHeading;

  /** In a table of names, a first cell may look like a comment or a list. */
  Rows(Lines lines, boolean hasNames) {
    this.lines = lines;
    this.hasNames = hasNames;
    this.lists = new PrintedLists(hasNames ? 2 : 1);
  }

  /**
   * The row {@code offset} places ahead, or null if the text ends before. A line that is too long
   * may never end, so nothing past it is seen until it has been taken.
   */
  @Nullable Row peek(int offset) {
    while (ahead.size() <= taken + offset) {
      boolean isBlocked =
          ahead.size() > taken && ahead.get(ahead.size() - 1).line().equals(NO_LINE);
      Row row = isBlocked ? null : read();
      if (row == null) {
        return null;
      }
      ahead.add(row);
    }
    return ahead.get(taken + offset);
  }

  @Nullable Row next() {
    Row row = taken < ahead.size() ? ahead.get(taken) : peek(0);
    if (row != null && ++taken == ahead.size()) {
      ahead.clear();
      taken = 0;
    } else if (taken == MAX_TAKEN || (row != null && row.line().text().length() > Lines.BUFFER)) {
      ahead.subList(0, taken).clear();
      taken = 0;
    }
    return row;
  }

  /** A fault becomes a row too, so that looking ahead refuses nothing early. */
  private @Nullable Row read() {
    try {
      while (true) {
        Row row = lists.next();
        if (row != null) {
          return row;
        }
        Line line = lines.next();
        if (line == null) {
          if (lists.abandonOpenList()) {
            throw lines.faultAtEnd("a list is never closed; the text is cut off");
          }
          return null;
        }
        row = plainRow(line);
        if (row != null && !row.isVoid()) {
          return row;
        }
      }
    } catch (IllegalArgumentException fault) {
      return new Row(NO_LINE).refused(fault);
    }
  }

  /** Null for a comment, and for a line that is left to the printed lists. */
  private @Nullable Row plainRow(Line content) {
    Line line = content;
    if (line.first() == '[') {
      Matcher labels = line.matcher(R_LABELS);
      line = labels.lookingAt() ? line.from(labels.end()) : line;
    }
    boolean mayBeComment = line.opensComment(line.start());
    if (mayBeComment
        ? !(hasNames && line.matcher(NAME_WITH_HASH).lookingAt())
        : lists.accept(line)) {
      return null;
    }
    Row row = new CellScanner(withEmptyFirstCell(line), /* isPrinted= */ false).row(separator);
    if (row.separator() == Separator.TAB && !hasTabbedHeading) {
      // Without a heading to count the columns by, several tabs only align them.
      hasTabbedHeading = !row.dropInnerEmptyCells() && row.width() > 2 && !row.isNumber(0);
    }
    if (!mayBeComment) {
      separator = row.separator();
    }
    return row;
  }

  /** One tab before a row is an empty first cell, above a table of tabs or in one. */
  private Line withEmptyFirstCell(Line line) {
    if (line.start() != 1 || line.text().charAt(0) != '\t') {
      return line;
    }
    boolean isInTabs =
        separator == Separator.TAB || line.upTo(line.end()).content().indexOf('\t') >= 0;
    return isInTabs ? new Line(line.number(), line.text()) : line;
  }
}
