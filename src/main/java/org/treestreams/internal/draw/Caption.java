package org.treestreams.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's text, as lines of characters that both XML and DOT can hold. */
public final class Caption {
  private static final Pattern LINE_END = Pattern.compile("\\R");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");
  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final String REPLACEMENT = Character.toString(0xFFFD);

  /** Latin, Greek and Cyrillic lie below this code point. Other scripts may be twice as wide. */
  private static final int END_OF_NARROW_SCRIPTS = 0x530;

  private final List<String> lines;

  public Caption(String text) {
    Objects.requireNonNull(text, "caption");
    lines =
        text.isEmpty() ? List.of() : LINE_END.splitAsStream(text).map(Caption::printable).toList();
  }

  List<String> lines() {
    return lines;
  }

  /** An estimate, on the high side, of the columns that the widest line takes in a fixed font. */
  int width() {
    return lines.stream().mapToInt(Caption::columns).max().orElse(0);
  }

  /** The lines, broken to fit a width: after a space if there is one, and never in a grapheme. */
  List<String> wrapped(int width) {
    List<String> pieces = new ArrayList<>();
    for (String line : lines) {
      wrap(line, width, pieces);
    }
    return pieces;
  }

  private static void wrap(String line, int width, List<String> pieces) {
    int pieceStart = 0;
    int wordStart = 0;
    int used = 0;
    for (Matcher grapheme = GRAPHEME.matcher(line); grapheme.find(); ) {
      int needed = columns(grapheme.group());
      while (used + needed > width && pieceStart < grapheme.start()) {
        int cut = wordStart > pieceStart ? wordStart : grapheme.start();
        pieces.add(line.substring(pieceStart, cut));
        pieceStart = cut;
        used = columns(line.substring(cut, grapheme.start()));
      }
      used += needed;
      if (grapheme.group().equals(" ")) {
        wordStart = grapheme.end();
      }
    }
    pieces.add(line.substring(pieceStart));
  }

  private static int columns(String text) {
    return text.codePoints().map(point -> point < END_OF_NARROW_SCRIPTS ? 1 : 2).sum();
  }

  private static String printable(String line) {
    return UNPRINTABLE.matcher(line.replace('\t', ' ')).replaceAll(REPLACEMENT);
  }
}
