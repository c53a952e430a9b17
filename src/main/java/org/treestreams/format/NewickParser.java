package org.treestreams.format;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;

/**
 * Reads the shape of one Newick tree. Only the depth is needed in place of a stack.
 *
 * <pre>
 *   tree = node ";"
 *   node = [ "(" node { "," node } ")" ] [ name ] [ ":" length ]
 * </pre>
 */
final class NewickParser {
  private static final int END = -1;
  private static final String DELIMITERS = "()[],:;'\"";
  private static final Pattern LENGTH =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private final Lines lines;
  private Line line;
  private int index;

  NewickParser(Lines lines, Line first) {
    this.lines = lines;
    this.line = first;
    this.index = first.start();
  }

  /** The tree, or null if only comments are left. What follows the tree is put back. */
  @Nullable LevelSequence parse() {
    if (token() == END) {
      return null;
    }
    IntStream.Builder levels = IntStream.builder();
    int depth = 0;
    for (int nodes = 1; nodes <= Codec.MAX_NODES; nodes++) {
      levels.add(depth);
      if (accept('(')) {
        depth++;
        continue;
      }
      skipLabel();
      while (depth > 0 && accept(')')) {
        depth--;
        skipLabel();
      }
      if (depth == 0) {
        finish();
        return LevelSequence.of(levels.build().toArray());
      }
      expect(',', "',' or ')'");
    }
    throw line.fault(index, Codec.tooLarge(Codec.MAX_NODES));
  }

  private void finish() {
    expect(';', "';'");
    Line rest = line.from(index);
    if (line.text().startsWith(";", rest.start())) {
      throw rest.fault("a second ';' is ambiguous; put a tree of one node on a line of its own");
    }
    lines.putBack(rest);
  }

  private void skipLabel() {
    int first = token();
    if (first == '\'' || first == '"') {
      skipQuoted(first);
    } else {
      skipWord();
    }
    if (accept(':')) {
      if (token() == END) {
        throw lines.faultAtEnd("expected a branch length, but the text is cut off");
      }
      int start = index;
      skipWord();
      if (!LENGTH.matcher(line.text()).region(start, index).matches()) {
        throw line.unexpected(start, "a number as the branch length");
      }
    }
  }

  private void skipWord() {
    while (index < line.end() && isNamePart(line.charAt(index))) {
      index++;
    }
  }

  private static boolean isNamePart(char c) {
    return c > ' ' && !Line.isBlank(c) && DELIMITERS.indexOf(c) < 0;
  }

  /** A doubled quote stands for itself, which is the same as one quoted part after another. */
  private void skipQuoted(int quote) {
    Line opening = line.from(index);
    do {
      index++;
      for (int c = peek(); c != quote; c = peek()) {
        if (c == END) {
          throw opening.fault("the quote is never closed");
        }
        index++;
      }
      index++;
    } while (index < line.end() && line.charAt(index) == quote);
  }

  private void skipComment() {
    Line opening = line.from(index);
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

  private void expect(char symbol, String expected) {
    if (token() == END) {
      throw lines.faultAtEnd("expected " + expected + ", but the text is cut off");
    }
    if (!accept(symbol)) {
      throw line.unexpected(index, expected);
    }
  }

  private boolean accept(char symbol) {
    boolean found = token() == symbol;
    if (found) {
      index++;
    }
    return found;
  }

  /** Skips blanks and comments, and returns the next character without taking it. */
  private int token() {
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

  /** Whether the {@code #} here is a word of its own. Names such as {@code #1} are in use. */
  private boolean isLineComment() {
    boolean opensWord = index == 0 || Line.isBlank(line.charAt(index - 1));
    return opensWord && (index + 1 == line.end() || Line.isBlank(line.charAt(index + 1)));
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
}
