package org.treestreams.internal.format;

import java.util.regex.Pattern;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** The characters of Newick and NEXUS, across lines: blanks, comments, quotes and names. */
final class NewickScanner {
  static final int END = -1;

  private static final String DELIMITERS = "()[],:;";

  /** A program that wraps its lines inside a name does not do so before this column. */
  private static final int MIN_WRAP_COLUMN = 40;

  /** PAML's label of a branch, which is no comment. */
  private static final Pattern BRANCH_LABEL = Pattern.compile("#\\s*+\\d++\\s*+[,):;]");

  private final Lines lines;
  private Line line = new Line(0, "");
  private int index;

  NewickScanner(Lines lines) {
    this.lines = lines;
  }

  /** The rest of the current line. */
  Line here() {
    return line.from(index);
  }

  boolean isAtLineStart() {
    return index == line.start();
  }

  void moveTo(int position) {
    index = position;
  }

  /** Skips blanks and comments, and returns the next character without taking it. */
  int token() {
    while (true) {
      int c = peek();
      if (c == '[') {
        skipComment();
      } else if (c == '#' && isLineComment()) {
        index = line.end();
      } else if (c != END && Line.isBlank((char) c)) {
        index++;
      } else {
        return c;
      }
    }
  }

  boolean accept(char symbol) {
    boolean isFound = token() == symbol;
    index += isFound ? 1 : 0;
    return isFound;
  }

  void expect(char symbol, String expected) {
    if (!accept(symbol)) {
      throw token() == END
          ? lines.faultAtEnd("expected " + expected + ", but the text is cut off")
          : line.unexpected(index, expected);
    }
  }

  /** Skips a name, which may be empty, and may hold quotes and blanks. It ends with its line. */
  void skipName() {
    boolean isQuoted = token() != END && opensQuote();
    if (isQuoted) {
      skipQuoted();
    } else {
      skipWord();
      for (long number = line.number();
          isNamePart(token()) && line.number() == number;
          number = line.number()) {
        skipWordOrQuoted();
      }
    }
  }

  /** Skips the marks that some programs put after a name or a length, such as PAML's {@code #1}. */
  void skipMarks() {
    while (token() != END && "#$@{".indexOf(token()) >= 0) {
      index = line.skipBlanks(index + 1);
      skipWord();
    }
  }

  /**
   * Takes a run of characters with no blank or delimiter, and returns its part on the last line.
   */
  Line skipWord() {
    int start = index;
    while (true) {
      while (isNamePart(line.charAt(index))) {
        index++;
      }
      Line word = line.between(start, index);
      boolean mayBeWrapped = index == line.end() && index > start && index >= MIN_WRAP_COLUMN;
      if (!mayBeWrapped || !isNamePart(peek()) || index > 0 || line.first() == '#') {
        return word;
      }
      start = index;
    }
  }

  /** Takes the next word of a NEXUS command, or one sign. */
  void skipToken() {
    if (opensQuote()) {
      skipQuoted();
      return;
    }
    boolean isWord = isNamePart(line.charAt(index)) && line.charAt(index) != '=';
    do {
      index++;
    } while (isWord && isNamePart(line.charAt(index)) && line.charAt(index) != '=');
  }

  private void skipWordOrQuoted() {
    int close =
        isQuote(line.charAt(index)) ? closingQuote(index + 1, line.charAt(index)) : line.end();
    if (close < line.end() && !isNamePart(line.charAt(close + 1))) {
      index = close + 1;
    } else {
      skipWord();
    }
  }

  /** In Olsen's grammar a double quote is a plain character, so one with no partner is taken so. */
  private boolean opensQuote() {
    char c = line.charAt(index);
    return c == '\'' || (c == '"' && closingQuote(index + 1, c) < line.end());
  }

  /** A line that ends a tree ends the search, lest the quote swallow the next tree. */
  private void skipQuoted() {
    Line opening = here();
    index = closingQuote(index + 1, opening.first());
    while (index == line.end()) {
      Line trimmed = line.upTo(line.end());
      if (trimmed.charAt(trimmed.end() - 1) == ';') {
        index = trimmed.end() - 1;
        throw opening.fault("the quote is never closed");
      }
      if (peek() == END) {
        throw opening.fault("the quote is never closed");
      }
      index = closingQuote(index, opening.first());
    }
    index++;
  }

  /** A doubled quote stands for itself, and so does an apostrophe between two letters. */
  private int closingQuote(int from, char quote) {
    for (int at = from; at < line.end(); at++) {
      if (line.charAt(at) == quote) {
        if (line.charAt(at + 1) == quote) {
          at++;
        } else if (!Character.isLetter(line.charAt(at - 1))
            || !Character.isLetter(line.charAt(at + 1))) {
          return at;
        }
      }
    }
    return line.end();
  }

  private void skipComment() {
    Line opening = here();
    long depth = 0;
    do {
      switch (peek()) {
        case END -> throw opening.fault("the comment is never closed");
        case '[' -> depth++;
        case ']' -> depth--;
        default -> {}
      }
      index++;
    } while (depth > 0);
  }

  /** Whether the {@code #} here is a word of its own. Names such as {@code #1} are in use. */
  private boolean isLineComment() {
    boolean opensWord = isAtLineStart() || Line.isBlank(line.charAt(index - 1));
    return opensWord
        && Line.isBlank(line.charAt(index + 1))
        && !here().matcher(BRANCH_LABEL).lookingAt();
  }

  /** The next character, on this line or a later one. */
  private int peek() {
    while (index == line.end()) {
      Line next = lines.next();
      if (next == null) {
        return END;
      }
      line = next;
      index = next.start();
    }
    return line.charAt(index);
  }

  private static boolean isQuote(char c) {
    return c == '\'' || c == '"';
  }

  private static boolean isNamePart(int c) {
    return c > ' ' && !Line.isBlank((char) c) && DELIMITERS.indexOf(c) < 0;
  }
}
