package org.treestreams.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/**
 * The one reader of tables, under levels, parents, Prüfer codes, edges and SMILES. It gives the
 * rows of a text, and lets its user look some rows ahead.
 */
public final class Rows {
  /** What the cells hold, which tells what a bracket or a hash at the start of a line means. */
  public enum Content {
    NUMBERS,
    /** A first cell may look like a comment or a list. */
    NAMES,
    /** Brackets never make a list. */
    MOLECULES
  }

  /** A title and a header. */
  private static final int MAX_HEADING_ROWS = 2;

  private static final Pattern DASHES =
      Pattern.compile("(?=(.*?[-=\u2013\u2014]){2})[-=\u2013\u2014:+|,;\"\\s]++");

  /** The rule of a table in Markdown, or as a database prints it. */
  private static final Pattern FRAME = Pattern.compile("(?=.*?[+|])(?=.*?[-=]{2})[-=:+|\\s]++");

  /** What R prints before a vector and a row of a matrix, and above the columns of one. */
  private static final Pattern R_LABELS =
      Pattern.compile("\\[(1|\\d++,)] ++(?=[-\\d\"N])|(\\[,\\d++] *+)++$");

  /** The rest of a comment that may be a row whose first name begins with {@code #}. */
  private static final Pattern NAME_WITH_HASH = Pattern.compile("#[^\\s#,;][^,;\\t]*+[,;\\t]");

  /** Rows that have been taken are let go in groups, as each time moves those still ahead. */
  private static final int MAX_TAKEN = 32;

  private static final Line NO_LINE = new Line(0, "");

  private final Lines lines;
  private final Content content;
  private final boolean hasToldColumns;
  private final PrintedLists lists;
  private final List<Row> ahead = new ArrayList<>();

  /** How many of the rows in {@link #ahead} have been taken. */
  private int taken;

  private Separator separator = Separator.BLANKS;
  private boolean hasTabbedHeading;
  private boolean isAbandoned;

  /** How many rows have been read, or more than a heading has once one began with a number. */
  private int headingRows;

  public Rows(Lines lines, Content content, ReadOptions options) {
    this.lines = lines;
    this.content = content;
    this.hasToldColumns = options.columnCount() > 0;
    this.lists = new PrintedLists(content == Content.NAMES ? 2 : 1);
  }

  /** Ends the table here. */
  public void abandon() {
    isAbandoned = true;
    ahead.clear();
    taken = 0;
  }

  /**
   * The row {@code offset} places ahead, or null if the text ends before. A line that is too long
   * may never end, so nothing past it is seen until it has been taken.
   */
  public @Nullable Row peek(int offset) {
    while (ahead.size() <= taken + offset) {
      boolean isBlocked =
          ahead.size() > taken && ahead.get(ahead.size() - 1).line().equals(NO_LINE);
      Row row = isBlocked || isAbandoned ? null : read();
      if (row == null) {
        return null;
      }
      ahead.add(row);
    }
    return ahead.get(taken + offset);
  }

  public @Nullable Row next() {
    Row row = taken < ahead.size() ? ahead.get(taken) : peek(0);
    if (row != null && ++taken == ahead.size()) {
      ahead.clear();
      taken = 0;
    } else if ((taken >= MAX_TAKEN && 2 * taken >= ahead.size())
        || (row != null && row.line().text().length() > Lines.BUFFER)) {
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
        if (row != null && !row.isVoid() && !isRule(row)) {
          if (headingRows <= MAX_HEADING_ROWS && !row.mayBeComment()) {
            headingRows += row.isNumber(0) ? MAX_HEADING_ROWS + 1 : 1;
          }
          return row;
        }
      }
    } catch (IllegalArgumentException fault) {
      return new Row(NO_LINE).refused(fault);
    }
  }

  /** Whether a row only draws a line: a frame anywhere, or dashes under the heading. */
  private boolean isRule(Row row) {
    Line line = row.line();
    if (Character.isLetterOrDigit(line.first())) {
      return false;
    }
    boolean dividesTrees =
        content == Content.NAMES && row.filledWidth() == 1 && row.text(0).equals("---");
    return line.matcher(FRAME).matches()
        || (headingRows > 0
            && headingRows <= MAX_HEADING_ROWS
            && !dividesTrees
            && line.matcher(DASHES).matches());
  }

  /** Null for a comment, and for a line that is left to the printed lists. */
  private @Nullable Row plainRow(Line whole) {
    Line line = whole;
    if (line.first() == '[') {
      Matcher labels = line.matcher(R_LABELS);
      line = labels.lookingAt() ? line.from(labels.end()) : line;
    }
    boolean mayBeComment = line.opensComment(line.start());
    if (mayBeComment
        ? !(content == Content.NAMES && line.matcher(NAME_WITH_HASH).lookingAt())
        : content != Content.MOLECULES && lists.accept(line)) {
      return null;
    }
    Row row = new CellScanner(withEmptyFirstCell(line), /* isPrinted= */ false).row(separator);
    if (line.text().indexOf('|') >= 0 && !mayBeComment && isPartedByBars(row)) {
      Line cells = line.first() == '|' ? line.from(line.start() + 1) : line;
      boolean isRule = line.matcher(FRAME).matches();
      row = new CellScanner(isRule ? line : cells, /* isPrinted= */ false).cut(Separator.BAR);
    }
    if (row.separator() == Separator.TAB && !hasTabbedHeading && !hasToldColumns) {
      // Without a heading to count the columns by, several tabs only align them.
      hasTabbedHeading = !row.dropInnerEmptyCells() && row.width() > 2 && !row.isNumber(0);
    }
    if (!mayBeComment && !(separator == Separator.BAR && line.matcher(FRAME).matches())) {
      separator = row.separator();
    }
    return row;
  }

  /** A bar within a name, as in {@code gi|42,oak}, parts nothing. */
  private boolean isPartedByBars(Row row) {
    Line line = row.line();
    return separator == Separator.BAR
        || row.width() == 1
        || (line.first() == '|' && line.charAt(line.end() - 1) == '|')
        || IntStream.range(0, row.width())
            .anyMatch(column -> !row.isQuoted(column) && row.text(column).equals("|"));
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
