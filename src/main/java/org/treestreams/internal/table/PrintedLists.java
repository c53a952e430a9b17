package org.treestreams.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;

/**
 * Finds the rows in lists and tuples as programs print them, such as {@code [(0, 1), (1, 2)]},
 * {@code array([0, 1, 1])} or {@code c(0, 1, 1)}. Each innermost pair of brackets is a row, and
 * lies on one line. The lists around the rows may run over many.
 */
final class PrintedLists {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  /** The call in which numpy, R or networkx wraps a list. */
  private static final Pattern CALL =
      Pattern.compile("(array|c|EdgeView|OutEdgeView|EdgeDataView)(?=\\()");

  private final int minWidth;

  /** The lists that have been opened around rows, and not yet closed. */
  private long depth;

  /** What is left of the current line. */
  private Line rest = new Line(0, "");

  /** A line whose first brackets hold fewer cells than this begins with a name in brackets. */
  PrintedLists(int minWidth) {
    this.minWidth = minWidth;
  }

  /** Takes over a line, if it is part of a printed list. */
  boolean accept(Line line) {
    if (Line.isDigit(line.first())) {
      return false; // the common case
    }
    Line list = line;
    if (Character.isLetter(line.first())) {
      Matcher call = line.matcher(CALL);
      list = call.lookingAt() ? line.from(call.end()) : line;
    }
    boolean continues = depth > 0 && isBracketOrComma(list.first());
    if (!continues && (OPENING.indexOf(list.first()) < 0 || beginsWithName(list))) {
      return false;
    }
    rest = list;
    return true;
  }

  /** Whether a list was left open, as in a text that is cut off. It is forgotten. */
  boolean abandonOpenList() {
    boolean wasOpen = depth > 0;
    depth = 0;
    return wasOpen;
  }

  /** The next row of the line that was taken over, or null. */
  @Nullable Row next() {
    while (!rest.isEmpty() && !rest.opensComment(rest.start())) {
      if (opensRow(rest)) {
        return takeRow();
      }
      char c = rest.first();
      if (!isBracketOrComma(c) || (depth == 0 && CLOSING.indexOf(c) >= 0)) {
        return refuse(rest.unexpected(rest.start(), "an opening bracket"));
      }
      depth += OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
      rest = rest.from(rest.start() + 1);
      if (depth == 0 && CLOSING.indexOf(c) >= 0) {
        return new Row(rest.upTo(rest.start())).asLastOfList();
      }
    }
    return null;
  }

  private Row takeRow() {
    int close = closingBracket(rest);
    if (close == rest.end()) {
      return refuse(rest.fault(close, "expected the line to end in '" + closer(rest) + "'"));
    }
    Row row = cells(rest, close);
    rest = rest.from(close + 1);
    return row;
  }

  private Row refuse(IllegalArgumentException fault) {
    Row row = new Row(rest).refused(fault);
    rest = rest.from(rest.end());
    depth = 0;
    return row;
  }

  private boolean beginsWithName(Line line) {
    if (minWidth < 2 || !opensRow(line)) {
      return false;
    }
    int close = closingBracket(line);
    char after = line.from(Math.min(close + 1, line.end())).first();
    return close == line.end()
        || cells(line, close).width() < minWidth
        || !(isBracketOrComma(after) || after == '#' || after == Line.NONE);
  }

  private static Row cells(Line line, int close) {
    return new CellScanner(line.between(line.start() + 1, close), /* isPrinted= */ true)
        .row(Separator.BLANKS);
  }

  private static boolean opensRow(Line line) {
    Line inside = line.from(Math.min(line.start() + 1, line.end()));
    return OPENING.indexOf(line.first()) >= 0
        && !inside.isEmpty()
        && OPENING.indexOf(inside.first()) < 0;
  }

  /** The partner of the line's first bracket, outside quotes; or the end. */
  private static int closingBracket(Line line) {
    char quote = Line.NONE;
    int open = 0;
    for (int index = line.start(); index < line.end(); index++) {
      char c = line.charAt(index);
      if (quote != Line.NONE) {
        quote = c == quote ? Line.NONE : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == line.first()) {
        open++;
      } else if (c == closer(line) && --open == 0) {
        return index;
      }
    }
    return line.end();
  }

  private static char closer(Line line) {
    return CLOSING.charAt(OPENING.indexOf(line.first()));
  }

  private static boolean isBracketOrComma(char c) {
    return OPENING.indexOf(c) >= 0 || CLOSING.indexOf(c) >= 0 || Separator.isPunctuation(c);
  }
}
