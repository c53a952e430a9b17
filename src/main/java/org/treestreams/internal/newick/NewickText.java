package org.treestreams.internal.newick;

import java.util.ArrayDeque;
import java.util.Deque;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** A position in a text, with a view of what follows it. Offsets count from that position. */
final class NewickText {
  static final int END = -1;
  static final char BREAK = '\n';

  /** How far one can see beyond the current line. It bounds the memory that a stray quote takes. */
  private static final int MAX_AHEAD = 1 << 16;

  private final Lines lines;
  private final NewickBreaks breaks;
  private Line line = new Line(0, "");
  private int index;

  /** The lines that have been seen but not reached. */
  private final Deque<Line> waiting = new ArrayDeque<>();

  /** From {@link #aheadStart} on, the waiting lines, each with a break after it. */
  private final StringBuilder ahead = new StringBuilder();

  private int aheadStart;

  NewickText(Lines lines, NewickBreaks breaks) {
    this.lines = lines;
    this.breaks = breaks;
  }

  /** Whether a character can be part of a name that has no quotes. */
  static boolean isNamePart(int c) {
    return switch (c) {
      case '(', ')', '[', ']', ',', ':', ';' -> false;
      default -> c > ' ' && !Line.isBlank((char) c);
    };
  }

  static boolean isBlank(int c) {
    return c != END && Line.isBlank((char) c);
  }

  /** The rest of the current line. */
  Line here() {
    return line.from(index);
  }

  Line line() {
    return line;
  }

  int index() {
    return index;
  }

  boolean isAtLineStart() {
    return index == line.start();
  }

  /** Moves within the current line. */
  void moveTo(int position) {
    index = position;
  }

  /** The next character, after moving on to the next line if this one is used up. */
  int peek() {
    return index < line.end() || nextLine() ? line.text().charAt(index) : END;
  }

  /** The character at an offset, a {@link #BREAK}, or {@link #END} if it is out of sight. */
  int at(int offset) {
    int beyond = index + offset - line.end() - 1;
    if (beyond < 0) {
      return line.charAt(index + offset);
    }
    if (beyond >= MAX_AHEAD) {
      return END;
    }
    while (aheadStart + beyond >= ahead.length()) {
      Line next = lines.next();
      if (next == null) {
        return END;
      }
      waiting.add(next);
      ahead.append(next.text()).append(BREAK);
    }
    return ahead.charAt(aheadStart + beyond);
  }

  /** The offset of the next character after this one, were the lines joined. */
  int after(int offset) {
    return at(offset + 1) == BREAK ? offset + 2 : offset + 1;
  }

  /** The first offset from this one on that holds neither a blank nor a break. */
  int afterBlanks(int offset) {
    int at = offset;
    while (isBlank(at(at))) {
      at++;
    }
    return at;
  }

  /** What follows, without breaks, up to an offset. It ends early with a semicolon. */
  String joined(int end) {
    StringBuilder joined = new StringBuilder();
    for (int at = 0, c = 0; at < end && c != ';' && at(at) != END; at++) {
      c = at(at);
      if (c != BREAK) {
        joined.append((char) c);
      }
    }
    return joined.toString();
  }

  /** Moves to an offset that has been seen. */
  void skip(int offset) {
    int target = index + offset;
    while (target > line.end()) {
      target -= line.end() + 1;
      nextLine();
    }
    index = Math.max(target, line.start());
  }

  IllegalArgumentException unexpected(String expected) {
    return peek() == END
        ? lines.faultAtEnd("expected " + expected + ", but the text is cut off")
        : line.unexpected(index, expected);
  }

  private boolean nextLine() {
    Line next = waiting.poll();
    if (next == null) {
      next = lines.next();
      if (next == null) {
        return false;
      }
    } else {
      aheadStart += next.text().length() + 1;
      if (aheadStart > ahead.length() / 2) {
        ahead.delete(0, aheadStart);
        aheadStart = 0;
      }
    }
    breaks.add(line, next);
    line = next;
    index = next.start();
    return true;
  }
}
