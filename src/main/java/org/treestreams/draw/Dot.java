package org.treestreams.draw;

import org.treestreams.LevelSequence;
import org.treestreams.internal.shape.Levels;

/** Writes a tree in Graphviz's DOT language. */
final class Dot {
  private static final int POINTS_PER_UNIT = 24;

  /** Some versions of Graphviz refuse a quoted string past 16 kB, but join shorter ones. */
  private static final int MAX_STRING_LENGTH = 2_000;

  private static final String STYLE =
      """
        graph [bgcolor=transparent, fontname=monospace, fontsize=12, fontcolor="%1$s"];
        node [shape=point, width=0.11, color="%2$s"];
        edge [dir=none, color="%1$s"];
      """
          .formatted(Palette.INK, Palette.NODE);

  private Dot() {}

  static String of(LevelSequence tree, Layout layout, Caption caption) {
    return switch (layout) {
      case LAYERED -> layered(tree, caption);
      case RADIAL -> pinned(tree, Figure.of(tree, layout), caption);
    };
  }

  private static String layered(LevelSequence tree, Caption caption) {
    StringBuilder dot = open("digraph", caption);
    dot.append("  graph [ordering=out, ranksep=0.25, splines=line];\n  0;\n");
    return close(dot, tree, " -> ");
  }

  private static String pinned(LevelSequence tree, Figure figure, Caption caption) {
    StringBuilder dot = open("graph", caption);
    dot.append("  graph [layout=neato, inputscale=72];\n");
    for (int node = 0; node < figure.size(); node++) {
      long x = Math.round(POINTS_PER_UNIT * figure.x(node));
      long y = Math.round(POINTS_PER_UNIT * (figure.height() - figure.y(node))); // y grows upwards
      dot.append("  " + node + " [pos=\"" + x + "," + y + "!\"];\n");
    }
    return close(dot, tree, " -- ");
  }

  private static StringBuilder open(String kind, Caption caption) {
    StringBuilder dot = new StringBuilder(kind).append(" {\n").append(STYLE);
    if (!caption.lines().isEmpty()) {
      dot.append("  label=").append(quoted(String.join("\n", caption.lines()))).append(";\n");
    }
    return dot;
  }

  private static String close(StringBuilder dot, LevelSequence tree, String edge) {
    int[] parents = Levels.parents(tree.toArray());
    for (int node = 1; node < parents.length; node++) {
      dot.append("  " + parents[node] + edge + node + ";\n");
    }
    return dot.append("}\n").toString();
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    int stringStart = 0;
    for (int point : text.codePoints().toArray()) {
      if (quoted.length() - stringStart > MAX_STRING_LENGTH) {
        quoted.append("\"\n    + \"");
        stringStart = quoted.length();
      }
      switch (point) {
        case '"' -> quoted.append("\\\"");
        case '\\' -> quoted.append("\\\\");
        case '\n' -> quoted.append("\\n");
        case '&' -> quoted.append("&amp;"); // Graphviz expands entities even in plain labels
        default -> quoted.appendCodePoint(point);
      }
    }
    return quoted.append('"').toString();
  }
}
