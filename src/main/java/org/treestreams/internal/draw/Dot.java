package org.treestreams.internal.draw;

/**
 * Writes a figure in Graphviz's DOT language. The nodes are pinned, because Graphviz's own layouts
 * lose the embedding or run the edges of a wide fan through nodes.
 */
public final class Dot {
  private static final int POINTS_PER_UNIT = 24;

  /** Some versions of Graphviz refuse a quoted string past 16 kB, but join shorter ones. */
  private static final int MAX_STRING_LENGTH = 2_000;

  private static final String STYLE =
      """
        graph [layout=neato, inputscale=72];
        graph [bgcolor=transparent, fontname=monospace, fontsize=12, fontcolor="%1$s"];
        node [shape=point, width=0.11, color="%2$s"];
        edge [dir=none, color="%1$s"];
      """
          .formatted(Palette.INK, Palette.NODE);

  private Dot() {}

  public static void write(Figure figure, boolean directed, Caption caption, Document dot) {
    dot.append(directed ? "digraph {\n" : "graph {\n").append(STYLE);
    if (!caption.lines().isEmpty()) {
      dot.append("  label=").append(quoted(String.join("\n", caption.lines()))).append(";\n");
    }
    for (int node = 0; node < figure.size(); node++) {
      long x = Math.round(POINTS_PER_UNIT * figure.x(node));
      long y = Math.round(POINTS_PER_UNIT * (figure.height() - figure.y(node))); // y grows upwards
      dot.append("  " + node + " [pos=\"" + x + "," + y + "!\"];\n");
    }
    for (int node = 1; node < figure.size(); node++) {
      dot.append("  " + figure.parent(node) + (directed ? " -> " : " -- ") + node + ";\n");
    }
    dot.append("}\n");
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
