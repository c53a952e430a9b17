package org.treestreams.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part from {@code start} to {@code end} of a line of text. Lines are numbered from 1. */
public record Line(long number, String text, int start, int end) {
  private static final Pattern WORDS = Pattern.compile("[\"*= ]*+(?=\\p{L}).*?\\p{L}{2}");
  private static final Pattern DATA = Pattern.compile("\\d[\\s,;\"]++-?\\d|\\(\\)|\\[]|\\{}");
  private static final Pattern ERROR_CELL = Pattern.compile("#(N/A|DIV/0!|[A-Z]{3,5}[!?])");

  /** What {@link #charAt} gives outside the part. No line holds it. */
  public static final char NONE = '\n';

  public Line(long number, String text) {
    this(number, text, 0, text.length());
  }

  /** Whether a character is white space, a no-break space or a byte-order mark. */
  public static boolean isBlank(char c) {
    boolean isPrintableAscii = c > ' ' && c <= '~';
    return c == ' '
        || (!isPrintableAscii
            && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF'));
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public boolean isEmpty() {
    return start == end;
  }

  public char charAt(int index) {
    return index >= start && index < end ? text.charAt(index) : NONE;
  }

  public char first() {
    return charAt(start);
  }

  public String content() {
    return text.substring(start, end);
  }

  public boolean startsWith(String prefix) {
    return prefix.length() <= end - start && text.startsWith(prefix, start);
  }

  public Matcher matcher(Pattern pattern) {
    return pattern.matcher(text).region(start, end);
  }

  /** The first index from this one on that holds no blank, or else the end. */
  public int skipBlanks(int from) {
    int index = from;
    while (index < end && isBlank(charAt(index))) {
      index++;
    }
    return index;
  }

  /** The rest from an index, without leading blanks. */
  public Line from(int index) {
    int first = skipBlanks(index);
    return first == start ? this : new Line(number, text, first, end);
  }

  /** The part up to an index, without trailing blanks. */
  public Line upTo(int index) {
    int last = index;
    while (last > start && isBlank(charAt(last - 1))) {
      last--;
    }
    return last == end ? this : new Line(number, text, start, last);
  }

  /** The part between two indices, without blanks at its ends. */
  public Line between(int from, int to) {
    return new Line(number, text, from, to).from(from).upTo(to);
  }

  /** Whether there is a {@code #} here, other than that of a spreadsheet's error value. */
  public boolean opensComment(int index) {
    return charAt(index) == '#' && !ERROR_CELL.matcher(text).region(index, end).lookingAt();
  }

  /** The line up to a {@code #} that follows a blank, if it has one. */
  public Line withoutComment() {
    int hash = text.indexOf('#', start + 1);
    while (hash >= 0 && !(isBlank(charAt(hash - 1)) && opensComment(hash))) {
      hash = text.indexOf('#', hash + 1);
    }
    return upTo(hash < 0 ? end : hash);
  }

  /** Whether the line begins with words and holds nothing that looks like part of a tree. */
  public boolean isProse() {
    return matcher(WORDS).lookingAt() && !matcher(DATA).find();
  }

  public static IllegalArgumentException fault(long number, int index, String cause) {
    return new IllegalArgumentException(
        "line " + number + ", column " + (index + 1) + ": " + cause);
  }

  public IllegalArgumentException fault(String cause) {
    return fault(start, cause);
  }

  public IllegalArgumentException fault(int index, String cause) {
    return fault(number, index, cause);
  }

  public IllegalArgumentException unexpected(int index, String expected) {
    return fault(index, "expected " + expected + ", but " + describe(index));
  }

  private String describe(int index) {
    if (index >= end) {
      return "the line is cut off";
    }
    char c = charAt(index);
    if (c == 0) {
      return "found U+0000, as in UTF-16 without a byte-order mark";
    }
    return c >= ' ' && c <= '~' ? "found '" + c + "'" : String.format("found U+%04X", (int) c);
  }
}
