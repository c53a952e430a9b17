package org.treestreams.internal.newick;

import static org.treestreams.internal.newick.NewickQuotes.UNCLOSED;
import static org.treestreams.internal.newick.NewickText.BREAK;
import static org.treestreams.internal.newick.NewickText.END;
import static org.treestreams.internal.newick.NewickText.isNamePart;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;

/**
 * Skips the labels of one tree. Names and lengths are dropped, so nearly anything passes for one.
 *
 * <pre>
 *   label = [ name ] { mark } { ":" [ length ] { mark } }
 * </pre>
 */
final class NewickLabels {
  /** After a whole number, what would be its decimals, or else a leaf with a number for a name. */
  private static final Pattern DECIMALS = Pattern.compile(",\\d++([eE]-?\\d++)?[,)]");

  /** A length that has run into the name on the next line. */
  private static final Pattern LENGTH_AND_NAME =
      Pattern.compile("[-+.\\d]++([eE][-+]?\\d++)?+(?![eE][-+]?$)[\\p{L}'\"]");

  /** States and the time spent in each, as SIMMAP and phytools write them. */
  private static final Pattern STATES = Pattern.compile("\\{(?:[^,:}]*+,[-+.\\deE\\s]++[:}])++");

  /** A label can span any number of lines, so no more than this much of it is looked at. */
  private static final int MAX_KEPT = 1 << 16;

  private final NewickText text;
  private final NewickScanner signs;
  private final NewickBreaks breaks;
  private @Nullable NewickHybrids hybrids;

  /** The current name with its marks, or the current length with its marks, without breaks. */
  private final StringBuilder words = new StringBuilder();

  private boolean hasHash;
  private boolean isInLength;
  private int lengths;
  private int lengthsBeforeDecimals;

  NewickLabels(NewickText text, NewickScanner signs, NewickBreaks breaks) {
    this.text = text;
    this.signs = signs;
    this.breaks = breaks;
  }

  void skip(boolean isLeaf) {
    isInLength = false;
    skipName();
    skipMarks(isLeaf);
    isInLength = true;
    while (signs.accept(':')) {
      skipLength();
      skipMarks(isLeaf);
    }
  }

  boolean mayHaveDecimalCommas() {
    return lengthsBeforeDecimals > 1 && lengthsBeforeDecimals > lengths / 2;
  }

  /** A name may be empty, and may hold quotes and blanks. */
  private void skipName() {
    if (!isNamePart(signs.treeToken())) {
      return;
    }
    int close = signs.closingQuote(/* joinsLines= */ true);
    if (close != UNCLOSED) {
      skipQuoted(close, /* isSure= */ text.at(0) == '\'');
      return;
    }
    skipWord();
    for (Line line = text.line(); goesOnAfter(line); line = text.line()) {
      keep(' ');
      boolean isQuote = text.at(0) == '\'' || text.at(0) == '"';
      close = isQuote ? new NewickQuotes(text, /* joinsLines= */ true).closing() : UNCLOSED;
      if (close != UNCLOSED && !isNamePart(text.at(close + 1))) {
        skipQuoted(close, /* isSure= */ false);
      } else {
        skipWord();
      }
    }
  }

  /** Whether a further word of the name follows. A cut leaves at most one blank before it. */
  private boolean goesOnAfter(Line line) {
    int c = signs.treeToken();
    if (!isNamePart(c) || text.line().number() == line.number()) {
      return isNamePart(c);
    }
    boolean isCut =
        !isMark(c)
            && (text.index() == 0 || (text.index() == 1 && text.line().text().charAt(0) != '\t'));
    if (isCut) {
      breaks.join(line, text.index() > 0);
    }
    return isCut;
  }

  /** A length is one word, so a comma that is missing after it does not go unseen. */
  private void skipLength() {
    signs.treeToken();
    Line line = text.line();
    skipWord();
    if (text.line().number() > line.number() && LENGTH_AND_NAME.matcher(words).lookingAt()) {
      throw NewickBreaks.ambiguous(line);
    }
    lengths++;
    if (isWholeNumber()
        && Character.isDigit(text.at(text.after(text.after(-1))))
        && DECIMALS.matcher(text.joined(NewickScanner.SHORT_VIEW)).lookingAt()) {
      lengthsBeforeDecimals++;
    }
  }

  private boolean isWholeNumber() {
    int digits = 0;
    while (digits < words.length() && Character.isDigit(words.charAt(digits))) {
      digits++;
    }
    return digits > 0 && digits == words.length() && text.at(text.after(-1)) == ',';
  }

  /** Skips what some programs put after a name or a length, such as PAML's {@code #1}. */
  private void skipMarks(boolean isLeaf) {
    while (isMark(signs.treeToken())) {
      int start = words.length();
      skipWord();
      int next = words.length() == start + 1 ? text.at(text.afterBlanks(0)) : END;
      if (isNamePart(next) && !isMark(next)) {
        Line line = text.line();
        text.skip(text.afterBlanks(0));
        if (text.line().number() > line.number()) {
          breaks.join(line, text.index() > 0);
        }
        skipWord();
      }
    }
    if (hasHash) {
      hybrids = hybrids == null ? new NewickHybrids() : hybrids;
      // The blank keeps a length from being taken for the name of a hybrid node.
      String label = isInLength ? ": " + words.substring(words.lastIndexOf("#")) : words.toString();
      hybrids.add(label, isLeaf, text.here());
    }
    words.setLength(0);
    hasHash = false;
  }

  /** Takes a run of characters with no blank or delimiter, across the ends of lines. */
  private void skipWord() {
    while (true) {
      int c = text.at(0);
      if (c == BREAK && isNamePart(text.at(1)) && !isMark(text.at(1)) && !isRemark(1)) {
        breaks.join(text.line(), /* isNextIndented= */ false);
      } else if (!isNamePart(c)) {
        return;
      } else if ((c == '{' && skipBraces())
          || (c == '/' && (signs.skipBlockRemark() || (isRemark(0) && signs.skipLineRemark())))) {
        continue;
      } else {
        keep(c);
      }
      text.skip(1);
    }
  }

  /** Unless it is sure to be a quote, each of its breaks is in doubt; else one after a quote. */
  private void skipQuoted(int close, boolean isSure) {
    int quote = text.at(0);
    int previous = END;
    for (int at = 0; at <= close; at++) {
      int c = text.at(at);
      if (c != BREAK) {
        keep(c);
      } else if (!isSure || (previous == quote && at > 1 && isNamePart(text.at(at + 1)))) {
        breaks.join(text.line(), /* isNextIndented= */ false);
      }
      previous = c;
    }
    text.skip(close + 1);
  }

  private void keep(int c) {
    if (words.length() < MAX_KEPT) {
      hasHash |= c == '#';
      words.append((char) c);
    }
  }

  /**
   * Skips a list in braces, if one starts here. A brace is stray, and so part of a name, unless its
   * partner ends a word among the same siblings.
   */
  private boolean skipBraces() {
    int close = 1;
    boolean hasComma = false;
    for (; text.at(close) != END && "{}();".indexOf(text.at(close)) < 0; close++) {
      hasComma |= text.at(close) == ',';
    }
    if (!hasComma) {
      return false;
    }
    boolean isWholeLength = isInLength && words.isEmpty();
    if (text.at(close) != '}') {
      if (isWholeLength) {
        throw text.here().fault("the brace is never closed");
      }
      return false;
    }
    String list = text.joined(close + 1);
    if (!isWholeLength) {
      int next = text.at(text.after(close));
      if (list.startsWith("{,") || list.endsWith(",}") || (isNamePart(next) && !isMark(next))) {
        return false;
      }
      if (!isInLength || (list.contains(":") && !STATES.matcher(list).matches())) {
        throw text.here()
            .fault(
                "the braces are ambiguous: their commas could part nodes, or be within one label; put the names in quotes");
      }
    }
    text.skip(close + 1);
    return true;
  }

  /** Next to a word, two slashes open a remark only if a blank follows. */
  private boolean isRemark(int offset) {
    return text.at(offset) == '/' && text.at(offset + 1) == '/' && text.at(offset + 2) == ' ';
  }

  private static boolean isMark(int c) {
    return c == '#' || c == '$' || c == '@' || c == '{';
  }
}
