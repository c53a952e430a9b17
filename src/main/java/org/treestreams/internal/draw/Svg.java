package org.treestreams.internal.draw;

import java.util.List;

/** Writes figures and text into an SVG document with no styles, scripts or links. */
final class Svg {
  /** The pixels for one unit of a figure. */
  static final int SCALE = 20;

  static final int LINE_HEIGHT = 16;

  /** The width of a column of text. Fixed fonts take about 0.6 of their size. */
  static final double COLUMN_WIDTH = 7.5;

  private static final int FONT_SIZE = 12;
  private static final int NODE_RADIUS = 4;

  private final Document body;

  /** Begins a document of this size. */
  Svg(Document body, double width, double height) {
    this.body = body;
    body.append(
"""
<svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s">
"""
            .formatted(number(Math.ceil(width)), number(Math.ceil(height))));
  }

  /** Adds a figure with its top left corner at a point. */
  void addFigure(Figure figure, double left, double top) {
    body.append("<g transform=\"translate(" + number(left) + " " + number(top) + ")\">\n");
    body.append("<g stroke=\"" + Palette.INK + "\" stroke-width=\"1.5\">\n");
    for (int node = 1; node < figure.size(); node++) {
      body.append("<line");
      addPoint("x1", "y1", figure, figure.parent(node));
      addPoint("x2", "y2", figure, node);
      body.append("/>\n");
    }
    body.append("</g>\n<g fill=\"" + Palette.NODE + "\">\n");
    for (int node = 0; node < figure.size(); node++) {
      body.append("<circle");
      addPoint("cx", "cy", figure, node);
      body.append(" r=\"" + NODE_RADIUS + "\"/>\n");
    }
    body.append("</g>\n</g>\n");
  }

  /**
   * Adds centred lines of text. The viewer picks the font, so their width is only an estimate; a
   * nested viewport clips whatever would stray outside.
   */
  void addText(List<String> lines, double left, double top, double width) {
    if (lines.isEmpty()) {
      return;
    }
    body.append("<svg");
    addAttribute("x", left);
    addAttribute("y", top);
    addAttribute("width", width);
    addAttribute("height", (double) lines.size() * LINE_HEIGHT);
    body.append(" overflow=\"hidden\" fill=\"" + Palette.INK + "\" text-anchor=\"middle\"");
    body.append(" font-family=\"monospace\" font-size=\"" + FONT_SIZE + "\">\n");
    double baseline = FONT_SIZE;
    for (String line : lines) {
      body.append("<text");
      addAttribute("x", width / 2);
      addAttribute("y", baseline);
      body.append(" xml:space=\"preserve\">").append(escaped(line)).append("</text>\n");
      baseline += LINE_HEIGHT;
    }
    body.append("</svg>\n");
  }

  void end() {
    body.append("</svg>\n");
  }

  private void addPoint(String xName, String yName, Figure figure, int node) {
    addAttribute(xName, SCALE * figure.x(node));
    addAttribute(yName, SCALE * figure.y(node));
  }

  private void addAttribute(String name, double value) {
    body.append(" ").append(name).append("=\"").append(number(value)).append("\"");
  }

  /** A length that is not negative, to a tenth of a pixel, with no exponent and in any locale. */
  private static String number(double length) {
    long tenths = Math.round(10 * length);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : (tenths / 10) + "." + (tenths % 10);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
