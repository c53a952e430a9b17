package org.treestreams.internal.format;

import java.util.stream.IntStream;
import org.treestreams.internal.text.Line;

/** Balanced brackets, round, square or curly, with the root's pair outermost. */
public final class BracketsCodec extends LineCodec {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  @Override
  public void write(int[] levels, Output out) {
    for (int node = 0; node < levels.length; node++) {
      out.put('(');
      int nextLevel = node + 1 < levels.length ? levels[node + 1] : 0;
      for (int level = levels[node]; level >= nextLevel; level--) {
        out.put(')');
      }
    }
  }

  @Override
  public int[] decode(Line line) {
    IntStream.Builder levels = IntStream.builder();
    StringBuilder awaited = new StringBuilder(); // a stack of closing brackets
    int nodes = 0;
    int index = line.start();
    do {
      int depth = awaited.length();
      char c = line.charAt(index);
      int kind = OPENING.indexOf(c);
      if (kind >= 0) {
        if (++nodes > MAX_NODES) {
          throw line.fault(index, Codec.tooLarge(MAX_NODES));
        }
        levels.add(depth);
        awaited.append(CLOSING.charAt(kind));
      } else if (depth == 0) {
        throw line.unexpected(index, "an opening bracket");
      } else if (c == awaited.charAt(depth - 1)) {
        awaited.setLength(depth - 1);
      } else if (c != ',') {
        throw line.unexpected(index, "an opening bracket or '" + awaited.charAt(depth - 1) + "'");
      }
      index = line.skipBlanks(index + 1);
    } while (!awaited.isEmpty());
    if (index < line.end()) {
      throw line.unexpected(index, "the end of the line after the root's brackets");
    }
    return levels.build().toArray();
  }
}
