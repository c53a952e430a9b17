package org.treestreams.internal.newick;

import static org.treestreams.internal.newick.NewickQuotes.UNCLOSED;
import static org.treestreams.internal.newick.NewickText.BREAK;
import static org.treestreams.internal.newick.NewickText.END;
import static org.treestreams.internal.newick.NewickText.isBlank;
import static org.treestreams.internal.newick.NewickText.isNamePart;

import java.util.regex.Pattern;
import org.treestreams.internal.text.Line;

/** The signs of Newick and NEXUS, and what stands between them: blanks, comments and remarks. */
final class NewickScanner {
  /** Room for a number, with the breaks and blanks around it. */
  static final int SHORT_VIEW = 64;

  /** PAML's label of a branch, or the mark of a hybrid node. Neither is a comment. */
  private static final Pattern MARK =
      Pattern.compile("#(\\s*+|" + NewickHybrids.TYPES + ")\\d++\\s*+[,):;]");

  private final NewickText text;

  /** The sign that was taken last, or 0 if a word has followed it. */
  private char lastSign = ';';

  NewickScanner(NewickText text) {
    this.text = text;
  }

  /** Skips blanks and comments, and returns the next character without taking it. */
  int token() {
    while (true) {
      int c = text.peek();
      if (c == '[') {
        skipComment();
      } else if (c == '#' && isLineComment()) {
        text.moveTo(text.line().end());
      } else if (isBlank(c)) {
        text.skip(1);
      } else {
        return c;
      }
    }
  }

  /** As {@link #token}, but within a tree, where it also skips PAML's remarks. */
  int treeToken() {
    int c = token();
    while (c == '/' && (skipBlockRemark() || skipLineRemark())) {
      c = token();
    }
    if (isNamePart(c)) {
      lastSign = 0;
    }
    return c;
  }

  boolean accept(char sign) {
    boolean isFound = treeToken() == sign;
    if (isFound) {
      text.skip(1);
      lastSign = sign;
    }
    return isFound;
  }

  void expect(char sign, String expected) {
    if (!accept(sign)) {
      throw text.unexpected(expected);
    }
  }

  /** Skips the words of a NEXUS command, or of a refused tree, up to one of these signs. */
  void skipUpTo(String signs) {
    while (token() != END && signs.indexOf(token()) < 0) {
      int close = closingQuote(/* joinsLines= */ false);
      int length = close + 1;
      while (close == UNCLOSED && isNamePart(text.at(length)) && text.at(length) != '=') {
        length++;
      }
      text.skip(Math.max(1, length));
    }
  }

  /**
   * The offset of the quote that closes one here, if any. In Olsen's grammar a double quote is a
   * plain character, so one with no partner is taken so.
   */
  int closingQuote(boolean joinsLines) {
    int c = text.at(0);
    if (c != '\'' && c != '"') {
      return UNCLOSED;
    }
    int close = new NewickQuotes(text, joinsLines).closing();
    if (c == '"') {
      boolean isOnLaterLine = text.index() + close > text.line().end();
      return isOnLaterLine && (!joinsLines || isNamePart(text.at(close + 1))) ? UNCLOSED : close;
    }
    if (close == UNCLOSED) {
      Line opening = text.here();
      skipToFinalSemicolon();
      throw opening.fault("the quote is never closed");
    }
    return close;
  }

  /** Skips a remark in the manner of C, if one starts here and ends before any semicolon. */
  boolean skipBlockRemark() {
    int star = text.after(0);
    if (text.at(star) != '*') {
      return false;
    }
    for (int at = text.after(star); text.at(at) != END && text.at(at) != ';'; at++) {
      if (text.at(at) == '*' && text.at(text.after(at)) == '/') {
        text.skip(text.after(at) + 1);
        return true;
      } else if (text.at(at) == '/' && text.at(text.after(at)) == '*') {
        break;
      }
    }
    return false;
  }

  /** Two slashes may also be in a name, or follow the colon of a web address. */
  boolean skipLineRemark() {
    if (text.at(1) != '/' || lastSign == ':') {
      return false;
    }
    boolean hasSigns = false;
    for (int at = 2; text.at(at) != BREAK; at++) {
      int c = text.at(at);
      if (c == ';' || (c == '/' && text.at(at + 1) == '/' && text.at(at - 1) != ':')) {
        return false;
      }
      hasSigns |= "(),".indexOf(c) >= 0;
    }
    if (hasSigns && !((lastSign == ',' || lastSign == '(') && isBlank(text.at(2)))) {
      throw text.here()
          .fault(
              "'//' is ambiguous: it could open a remark, or be in a name; put a remark in [ ], or the name in quotes");
    }
    text.moveTo(text.line().end());
    return true;
  }

  private void skipToFinalSemicolon() {
    while (text.peek() != END) {
      Line rest = text.here().upTo(text.line().end());
      if (rest.charAt(rest.end() - 1) == ';') {
        text.moveTo(rest.end() - 1);
        return;
      }
      text.moveTo(text.line().end());
    }
  }

  private void skipComment() {
    Line opening = text.here();
    long depth = 0;
    do {
      switch (text.peek()) {
        case END -> throw opening.fault("the comment is never closed");
        case '[' -> depth++;
        case ']' -> depth--;
        default -> {}
      }
      text.skip(1);
    } while (depth > 0);
  }

  /** Whether the {@code #} here is a word of its own. Names such as {@code #1} are in use. */
  private boolean isLineComment() {
    boolean opensWord = text.isAtLineStart() || isBlank(text.at(-1));
    if (!opensWord || !isBlank(text.at(1))) {
      return false;
    }
    boolean isAboveIndent = text.isAtLineStart() && text.at(1) == BREAK && text.at(2) == ' ';
    return lastSign == ';' || isAboveIndent || !MARK.matcher(text.joined(SHORT_VIEW)).lookingAt();
  }
}
