package org.treestreams.format;

/**
 * A cursor over the fields of a line. Blanks, or one comma or semicolon, stand between them. A
 * field may be in double quotes, and separators may trail, as in a row of a spreadsheet.
 */
final class Fields {
  private final Line line;
  private final int end;
  private final boolean spacesSeparate;
  private int next;
  private int start;
  private String value = "";

  Fields(Line line, boolean spacesSeparate) {
    this.line = line;
    this.spacesSeparate = spacesSeparate;
    this.next = line.start();
    this.end = endOfFields(line);
  }

  /** Whether a line holds only separators, as an empty row of a spreadsheet does. */
  static boolean isEmptyRow(Line line) {
    return endOfFields(line) == line.start();
  }

  boolean hasNext() {
    return next < end;
  }

  /** Moves to the next field, and returns its text. */
  String next() {
    start = next;
    int after = hasNext() && line.charAt(start) == '"' ? readQuoted() : readBare();
    if (value.isEmpty()) {
      throw line.unexpected(start, "a value");
    }
    next = line.skipBlanks(after);
    if (hasNext() && isPunctuation(line.charAt(next))) {
      next = line.skipBlanks(next + 1);
    } else if (hasNext() && next == after) {
      throw line.unexpected(next, "a separator");
    }
    return value;
  }

  /** The index at which the current field starts. */
  int start() {
    return start;
  }

  private int readBare() {
    int after = start;
    while (after < end && !separates(line.charAt(after))) {
      after++;
    }
    value = line.text().substring(start, after).strip();
    return after;
  }

  private int readQuoted() {
    int close = line.text().indexOf('"', start + 1);
    while (close >= 0 && line.text().startsWith("\"\"", close)) {
      close = line.text().indexOf('"', close + 2);
    }
    if (close < 0) {
      throw line.fault(start, "the quote is never closed");
    }
    value = line.text().substring(start + 1, close);
    return close + 1;
  }

  private boolean separates(char c) {
    return isPunctuation(c) || (spacesSeparate ? Line.isBlank(c) : c == '\t');
  }

  private static int endOfFields(Line line) {
    int end = line.end();
    while (end > line.start()
        && (isPunctuation(line.charAt(end - 1)) || Line.isBlank(line.charAt(end - 1)))) {
      end--;
    }
    return end;
  }

  private static boolean isPunctuation(char c) {
    return c == ',' || c == ';';
  }
}
