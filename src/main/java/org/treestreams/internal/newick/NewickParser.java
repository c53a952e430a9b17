package org.treestreams.internal.newick;

import java.util.stream.IntStream;
import org.treestreams.internal.format.Codec;
import org.treestreams.internal.text.Line;

/**
 * Reads the shape of one Newick tree. Only the depth is needed in place of a stack.
 *
 * <pre>
 *   tree = node ";"
 *   node = [ "(" node { "," node } ")" ] label
 * </pre>
 */
final class NewickParser {
  private NewickParser() {}

  static int[] parse(NewickText text, NewickScanner signs, NewickBreaks breaks) {
    Line start = text.here();
    signs.token();
    breaks.startTree();
    NewickLabels labels = new NewickLabels(text, signs, breaks);
    IntStream.Builder levels = IntStream.builder();
    int depth = 0;
    boolean hasComma = false;
    for (int nodes = 1; nodes <= Codec.MAX_NODES; nodes++) {
      levels.add(depth);
      if (signs.accept('(')) {
        depth++;
        continue;
      }
      labels.skip(/* isLeaf= */ true);
      while (depth > 0 && signs.accept(')')) {
        depth--;
        labels.skip(/* isLeaf= */ false);
      }
      if (depth == 0) {
        if (labels.mayHaveDecimalCommas()) {
          throw start.fault(
              "the tree is ambiguous: its lengths could have decimal commas, or be followed by numbered leaves; write lengths with a point");
        }
        breaks.check(text.index() + 1, hasComma);
        signs.expect(';', "';'");
        return levels.build().toArray();
      }
      signs.expect(',', "',' or ')'");
      hasComma = true;
    }
    throw text.here().fault(Codec.tooLarge(Codec.MAX_NODES));
  }
}
