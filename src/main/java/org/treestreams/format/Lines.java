package org.treestreams.format;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Splits text into lines of bounded length. A line ends in LF, CR or CR LF. */
final class Lines {
  static final int BUFFER = 8192;
  static final int MAX_LENGTH = 16_000_000;

  private final Reader reader;
  private final char[] buffer;
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean titleAllowed = true;
  private Line last = new Line(0, "", 0);
  private @Nullable Line putBack;

  Lines(Reader reader, int bufferSize) {
    this.reader = reader;
    this.buffer = new char[bufferSize];
  }

  /** The next line, or null at the end. */
  @Nullable Line next() {
    Line line = putBack;
    putBack = null;
    return line != null ? line : readLine();
  }

  /** The next line that is neither blank nor a comment, without its leading blanks. */
  @Nullable Line nextContent() {
    for (Line line = next(); line != null; line = next()) {
      Line rest = line.from(line.start());
      if (rest.start() < rest.end() && !rest.opensComment(rest.start())) {
        return rest;
      }
    }
    return null;
  }

  /** As {@link #nextContent}, but skips the first such line of the text if it is a title. */
  @Nullable Line nextAfterTitle(Predicate<Line> isTitle) {
    Line line = nextContent();
    boolean first = titleAllowed;
    titleAllowed = false;
    if (line == null || !first || !isTitle.test(line)) {
      return line;
    }
    Line following = nextContent();
    if (following == null) {
      throw line.fault("this is no tree, and no tree follows it");
    }
    return following;
  }

  /** Makes the unread rest of a line the next line. */
  void putBack(Line rest) {
    putBack = rest;
  }

  IllegalArgumentException faultAtEnd(String cause) {
    return last.number() == 0 ? new Line(1, "", 0).fault(cause) : last.fault(last.end(), cause);
  }

  void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable Line readLine() {
    if (afterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    if (!fill()) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    do {
      int from = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      if (text.length() + position - from > MAX_LENGTH) {
        throw new Line(last.number() + 1, "", MAX_LENGTH)
            .fault("the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
      text.append(buffer, from, position - from);
    } while (position == limit && fill());
    if (position < limit) {
      afterReturn = buffer[position++] == '\r';
    }
    last = new Line(last.number() + 1, text.toString(), 0);
    return last;
  }

  /** Whether a character is left, after reading more if need be. */
  private boolean fill() {
    if (position == limit) {
      try {
        limit = reader.read(buffer);
        position = 0;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return position < limit;
  }
}
