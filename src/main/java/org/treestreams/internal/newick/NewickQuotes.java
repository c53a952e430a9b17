package org.treestreams.internal.newick;

import static org.treestreams.internal.newick.NewickText.BREAK;
import static org.treestreams.internal.newick.NewickText.END;
import static org.treestreams.internal.newick.NewickText.isNamePart;

import java.util.stream.IntStream;
import org.treestreams.internal.text.Line;

/**
 * Finds the end of the quoted name that starts at the current position. A doubled quote stands for
 * itself, and so does an apostrophe between two letters.
 */
final class NewickQuotes {
  static final int UNCLOSED = -1;

  /** What a backslash before a quote means. */
  private enum Backslash {
    /** As in Olsen's grammar. */
    IS_PLAIN,
    /** As Biopython writes. */
    ESCAPES,
    /** As Biopython writes a name that also ends in a backslash. */
    ESCAPES_UNLESS_LAST
  }

  private final NewickText text;

  /** Only in a tree can a break be within a word. In a NEXUS command it parts two. */
  private final boolean joinsLines;

  private boolean hasBackslash;

  NewickQuotes(NewickText text, boolean joinsLines) {
    this.text = text;
    this.joinsLines = joinsLines;
  }

  /** The offset of the closing quote, or {@link #UNCLOSED}. */
  int closing() {
    int plain = closing(Backslash.IS_PLAIN);
    if (!hasBackslash) {
      return plain;
    }
    int escaped = closing(Backslash.ESCAPES);
    if (endsName(plain)) {
      if (escaped > plain
          && endsName(escaped)
          && IntStream.rangeClosed(plain + 1, escaped).noneMatch(this::opensName)) {
        Line opening = text.here();
        text.skip(plain + 1);
        throw opening.fault(
            "the name is ambiguous: a backslash could end it, or escape a quote; write a quote within a name as two quotes");
      }
      return plain;
    }
    if (endsName(escaped)) {
      return escaped;
    }
    int last = closing(Backslash.ESCAPES_UNLESS_LAST);
    if (endsName(last)) {
      return last;
    }
    boolean isWithinWord = plain == UNCLOSED || isNamePart(text.at(plain + 1));
    return isWithinWord && escaped != UNCLOSED ? escaped : plain;
  }

  /** A line that ends a tree ends the search, lest the quote swallow the next tree. */
  private int closing(Backslash backslash) {
    int quote = text.at(0);
    int previous = quote;
    boolean endsInSemicolon = false;
    boolean hasBracket = false;
    boolean isPastSemicolon = false;
    for (int at = 1; ; at++) {
      int c = text.at(at);
      if (c == END || (c == BREAK && endsInSemicolon && hasBracket)) {
        return UNCLOSED;
      } else if (c == BREAK) {
        isPastSemicolon |= endsInSemicolon;
        continue;
      } else if (c == '\\') {
        int next = text.after(at);
        hasBackslash |= text.at(next) == quote;
        boolean escapes =
            backslash != Backslash.IS_PLAIN
                && (text.at(next) == quote || text.at(next) == '\\')
                && (backslash == Backslash.ESCAPES || !endsName(next));
        at = escapes ? next : at;
      } else if (c == quote) {
        int next = joinsLines ? text.after(at) : at + 1;
        if (text.at(next) == quote) {
          at = next;
        } else if (!Character.isLetter(previous) || !Character.isLetter(text.at(next))) {
          return isPastSemicolon && isNamePart(text.at(next)) ? UNCLOSED : at;
        }
      }
      previous = c;
      hasBracket |= c == ')';
      endsInSemicolon = c == ';' || (endsInSemicolon && NewickText.isBlank(c));
    }
  }

  /** Whether what follows this quote can follow a name. */
  private boolean endsName(int quote) {
    return quote != UNCLOSED && ",):;[=#$@{".indexOf(text.at(text.afterBlanks(quote + 1))) >= 0;
  }

  /** Whether there is a quote at this offset, in a place where a name can start. */
  private boolean opensName(int quote) {
    if (text.at(quote) != text.at(0)) {
      return false;
    }
    int before = quote - 1;
    while (NewickText.isBlank(text.at(before))) {
      before--;
    }
    return "(,)".indexOf(text.at(before)) >= 0 || (before < quote - 1 && !endsName(quote));
  }
}
