package org.treestreams.internal.format;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.treestreams.internal.text.Line;

/**
 * Reads the shape of one Newick tree. Only the depth is needed in place of a stack. Names and
 * lengths are dropped, so nearly anything passes for one.
 *
 * <pre>
 *   tree = node ";"
 *   node = [ "(" node { "," node } ")" ] [ name ] { ":" [ length ] }
 * </pre>
 */
final class NewickParser {
  /** After a whole number, what would be its decimals, or else a leaf with a number for a name. */
  private static final Pattern DECIMALS = Pattern.compile(",\\d++([eE]-?\\d++)?[,)]");

  private final NewickScanner text;
  private int lengths;
  private int lengthsBeforeDecimals;

  NewickParser(NewickScanner text) {
    this.text = text;
  }

  int[] parse() {
    Line start = text.here();
    IntStream.Builder levels = IntStream.builder();
    int depth = 0;
    for (int nodes = 1; nodes <= Codec.MAX_NODES; nodes++) {
      levels.add(depth);
      if (text.accept('(')) {
        depth++;
        continue;
      }
      skipLabel();
      while (depth > 0 && text.accept(')')) {
        depth--;
        skipLabel();
      }
      if (depth == 0) {
        refuseDecimalCommas(start);
        text.expect(';', "';'");
        return levels.build().toArray();
      }
      text.expect(',', "',' or ')'");
    }
    throw text.here().fault(Codec.tooLarge(Codec.MAX_NODES));
  }

  /** A length is one word, so a comma that is missing after it does not go unseen. */
  private void skipLabel() {
    text.skipName();
    text.skipMarks();
    while (text.accept(':')) {
      text.token();
      Line length = text.skipWord();
      lengths++;
      if (text.here().matcher(DECIMALS).lookingAt()
          && !length.isEmpty()
          && length.content().chars().allMatch(Character::isDigit)) {
        lengthsBeforeDecimals++;
      }
      text.skipMarks();
    }
  }

  private void refuseDecimalCommas(Line start) {
    if (lengthsBeforeDecimals > 1 && lengthsBeforeDecimals > lengths / 2) {
      throw start.fault(
          "the tree is ambiguous: its lengths could have decimal commas, or be followed by numbered leaves; write lengths with a point");
    }
  }
}
