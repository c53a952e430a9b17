package org.treestreams.internal.draw;

import org.treestreams.internal.shape.Levels;

/**
 * Writes a tree in box-drawing characters. A first child continues its parent's line, so the text
 * of a path is linear in its size, where a line for each node would make it quadratic.
 */
public final class BoxText {
  private static final int MAX_LENGTH = 50_000_000;
  private static final int JOINT_WIDTH = 3;

  private BoxText() {}

  public static void write(int[] levels, Document text) {
    int[] parents = Levels.parents(levels);
    int[] sizes = Levels.subtreeSizes(levels);
    checkLength(parents);
    text.append("0");
    // What a new line needs to the left of the latest node: blanks, and the bars of open branches.
    StringBuilder margin = new StringBuilder(" ");
    int[] labelEnds = new int[levels.length];
    labelEnds[0] = margin.length();
    for (int node = 1; node < levels.length; node++) {
      int parent = parents[node];
      boolean last = node + sizes[node] == parent + sizes[parent];
      margin.setLength(labelEnds[parent]);
      if (node == parent + 1) {
        text.append(last ? "───" : "─┬─");
      } else {
        text.append("\n" + margin).append(last ? " └─" : " ├─");
      }
      text.append(Integer.toString(node));
      margin.append(last ? "   " : " │ ").append(" ".repeat(digits(node)));
      labelEnds[node] = margin.length();
    }
    text.append("\n");
  }

  /** The length of the text is known beforehand: a leaf's line ends where its label does. */
  private static void checkLength(int[] parents) {
    long[] labelEnds = new long[parents.length];
    long length = 0;
    for (int node = 0; node < parents.length; node++) {
      labelEnds[node] = digits(node) + (node == 0 ? 0 : labelEnds[parents[node]] + JOINT_WIDTH);
      boolean leaf = node + 1 == parents.length || parents[node + 1] != node;
      length += leaf ? labelEnds[node] + 1 : 0;
    }
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the text would have "
              + length
              + " characters, but the limit is "
              + MAX_LENGTH
              + "; draw this tree as SVG or DOT");
    }
    HeapLimits.checkCharacters(length * 6 / 5); // here the pieces take two bytes a character too
  }

  private static int digits(int node) {
    return Integer.toString(node).length();
  }
}
