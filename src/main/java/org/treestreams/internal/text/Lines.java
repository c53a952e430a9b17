package org.treestreams.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into lines of bounded length. A line ends in LF, CR or CR LF. What nauty's generators
 * say about their work is left out.
 */
public final class Lines {
  public static final int BUFFER = 8192;

  /** Enough for a star of the most nodes in Newick with names, the longest line that we write. */
  public static final int MAX_LENGTH = 20_000_000;

  private static final String NAUTY_GREETING = ">A ";

  /** nauty writes this before it flushes its last trees, so it lands in the middle of a line. */
  private static final Pattern NAUTY_SUMMARY =
      Pattern.compile(">Z \\d++ \\w++ generated in [\\d.]++ sec$");

  /** Enough to tell a format by. */
  private static final int HEAD_LENGTH = 1024;

  private final Reader reader;
  private final char[] buffer;
  private String head = "";
  private int position;
  private int limit;
  private boolean isAfterReturn;
  private boolean isInOverlongLine;
  private boolean isTitleAllowed = true;
  private long number;
  private int lastLength;

  public Lines(Reader reader, int bufferSize) {
    this.reader = reader;
    this.buffer = new char[bufferSize];
  }

  /** The next line that is not blank, without leading blanks; or null at the end. */
  public @Nullable Line next() {
    for (String text = readText(); text != null; text = readText()) {
      Line line = new Line(number, withoutSummary(text)).from(0);
      if (!line.isEmpty() && !line.startsWith(NAUTY_GREETING)) {
        return line;
      }
    }
    return null;
  }

  /** As {@link #next}, but passes over comments. */
  public @Nullable Line nextContent() {
    Line line = next();
    while (line != null && line.opensComment(line.start())) {
      line = next();
    }
    return line;
  }

  /** As {@link #nextContent}, but skips the first such line of the text if it is a title. */
  public @Nullable Line nextAfterTitle(Predicate<Line> isTitle) {
    Line line = nextContent();
    boolean isFirst = isTitleAllowed;
    isTitleAllowed = false;
    if (line == null || !isFirst || !isTitle.test(line)) {
      return line;
    }
    Line following = nextContent();
    if (following == null) {
      throw noTreeAfter(line);
    }
    return following;
  }

  public static IllegalArgumentException noTreeAfter(Line title) {
    return title.fault("this is no tree, and no tree follows it");
  }

  public IllegalArgumentException faultAtEnd(String cause) {
    return Line.fault(Math.max(1, number), lastLength, cause);
  }

  /** The first characters of the text, as far as they have been read. */
  public String head() {
    return head;
  }

  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String withoutSummary(String text) {
    Matcher summary = text.endsWith(" sec") ? NAUTY_SUMMARY.matcher(text) : null;
    if (summary == null || !summary.find()) {
      return text;
    }
    return text.substring(0, summary.start()) + Objects.requireNonNullElse(readText(), "");
  }

  private @Nullable String readText() {
    if (isInOverlongLine) {
      isInOverlongLine = false;
      while (fill() && !skipToLineEnd()) {
        // The rest of a refused line is dropped.
      }
      takeLineEnd();
    }
    if (isAfterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    isAfterReturn = false;
    if (!fill()) {
      return null;
    }
    number++;
    int from = position;
    String text =
        skipToLineEnd() ? new String(buffer, from, position - from) : readAcrossBuffers(from);
    takeLineEnd();
    lastLength = text.length();
    return text;
  }

  private String readAcrossBuffers(int start) {
    StringBuilder text = new StringBuilder().append(buffer, start, position - start);
    for (boolean isWhole = false; !isWhole && fill(); ) {
      int from = position;
      isWhole = skipToLineEnd();
      if (text.length() + position - from > MAX_LENGTH) {
        isInOverlongLine = true;
        throw Line.fault(
            number,
            MAX_LENGTH,
            "the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
      text.append(buffer, from, position - from);
    }
    return text.toString();
  }

  /** Moves on within the buffer, and tells whether the line ends there. */
  private boolean skipToLineEnd() {
    while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
      position++;
    }
    return position < limit;
  }

  private void takeLineEnd() {
    isAfterReturn = position < limit && buffer[position++] == '\r';
  }

  /** Whether a character is left, after reading more if need be. */
  private boolean fill() {
    if (position == limit) {
      try {
        limit = reader.read(buffer);
        position = 0;
        if (limit > 0 && head.length() < HEAD_LENGTH) {
          head = head.concat(new String(buffer, 0, Math.min(limit, HEAD_LENGTH - head.length())));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return position < limit;
  }
}
