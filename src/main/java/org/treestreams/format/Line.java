package org.treestreams.format;

import java.util.regex.Pattern;

/** A line of text, numbered from 1, of which the part from {@code start} on is yet to be read. */
record Line(long number, String text, int start) {
  private static final Pattern WORDS = Pattern.compile("[\"*= ]*+(?=\\p{L}).*?\\p{L}{2}");
  private static final Pattern DATA = Pattern.compile("\\d[\\s,;\"]++-?\\d|\\(\\)|\\[]|\\{}");
  private static final Pattern ERROR_CELL = Pattern.compile("#(N/A|DIV/0!|[A-Z]{3,5}[!?])");

  /** Whether a character is white space, a no-break space or a byte-order mark. */
  static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }

  int end() {
    return text.length();
  }

  char charAt(int index) {
    return text.charAt(index);
  }

  String content() {
    return text.substring(start);
  }

  /** The first index from this one on that holds no blank, or else the end. */
  int skipBlanks(int from) {
    int index = from;
    while (index < end() && isBlank(charAt(index))) {
      index++;
    }
    return index;
  }

  /** The rest of the line, without leading blanks. */
  Line from(int index) {
    return new Line(number, text, skipBlanks(index));
  }

  /** The line up to an index, without trailing blanks. */
  Line upTo(int index) {
    int end = index;
    while (end > start && isBlank(charAt(end - 1))) {
      end--;
    }
    return new Line(number, text.substring(0, end), start);
  }

  /** Whether there is a {@code #} here, other than that of a spreadsheet's error value. */
  boolean opensComment(int index) {
    return charAt(index) == '#' && !ERROR_CELL.matcher(text).region(index, end()).lookingAt();
  }

  /** The line up to a {@code #} that follows a blank, if it has one. */
  Line withoutComment() {
    int hash = text.indexOf('#', start + 1);
    while (hash >= 0 && !(isBlank(charAt(hash - 1)) && opensComment(hash))) {
      hash = text.indexOf('#', hash + 1);
    }
    return upTo(hash < 0 ? end() : hash);
  }

  /** Whether the line begins with words and holds nothing that looks like part of a tree. */
  boolean isProse() {
    String content = content();
    return WORDS.matcher(content).lookingAt() && !DATA.matcher(content).find();
  }

  IllegalArgumentException fault(String cause) {
    return fault(start, cause);
  }

  IllegalArgumentException fault(int index, String cause) {
    return new IllegalArgumentException(
        "line " + number + ", column " + (index + 1) + ": " + cause);
  }

  IllegalArgumentException unexpected(int index, String expected) {
    return fault(index, "expected " + expected + ", but " + describe(index));
  }

  private String describe(int index) {
    if (index >= end()) {
      return "the line is cut off";
    }
    char c = charAt(index);
    if (c == 0) {
      return "found U+0000, as in UTF-16 without a byte-order mark";
    }
    return c >= ' ' && c <= '~' ? "found '" + c + "'" : String.format("found U+%04X", (int) c);
  }
}
