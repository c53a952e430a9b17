package org.treestreams.draw;

import java.util.List;

/** Arranges captioned figures in columns of one width, and rows as tall as their contents. */
final class Sheet {
  /** The pixels around the contents of each cell. */
  private static final int PADDING = 12;

  /** A caption widens the cells up to this many characters. Past that it is wrapped. */
  private static final int MAX_CAPTION_DEMAND = 32;

  record Cell(Figure figure, Layout layout, Caption caption) {
    double width() {
      return Math.max(
          Svg.SCALE * figure.width(),
          Svg.COLUMN_WIDTH * Math.min(caption.width(), MAX_CAPTION_DEMAND));
    }

    /** The space above the figure. Roots line up at the top; radial figures are centred. */
    double headroom(double rowHeight) {
      return layout == Layout.LAYERED ? 0 : (rowHeight - figureHeight()) / 2;
    }

    double figureHeight() {
      return Svg.SCALE * figure.height();
    }
  }

  private final Svg svg = new Svg();
  private final double contentWidth;
  private final double cellWidth;

  private Sheet(List<Cell> cells) {
    contentWidth = cells.stream().mapToDouble(Cell::width).max().orElse(0);
    cellWidth = contentWidth + 2 * PADDING;
  }

  static String of(List<Cell> cells, int maxColumns) {
    Sheet sheet = new Sheet(cells);
    int columns = Math.max(1, Math.min(maxColumns, cells.size()));
    double height = 0;
    for (int start = 0; start < cells.size(); start += columns) {
      height = sheet.addRow(cells.subList(start, Math.min(start + columns, cells.size())), height);
    }
    return sheet.svg.toDocument(columns * sheet.cellWidth, Math.max(height, 2 * PADDING));
  }

  /** Adds a row below a line, and returns where it ends. */
  private double addRow(List<Cell> row, double top) {
    double figuresHeight = row.stream().mapToDouble(Cell::figureHeight).max().orElseThrow();
    double figuresEnd = top + figuresHeight + 2 * PADDING;
    double bottom = figuresEnd;
    double left = 0;
    for (Cell cell : row) {
      svg.addFigure(
          cell.figure(),
          left + (cellWidth - Svg.SCALE * cell.figure().width()) / 2,
          top + PADDING + cell.headroom(figuresHeight));
      List<String> lines = cell.caption().wrapped((int) (contentWidth / Svg.COLUMN_WIDTH));
      svg.addText(lines, left, figuresEnd, cellWidth);
      if (!lines.isEmpty()) {
        bottom = Math.max(bottom, figuresEnd + (double) lines.size() * Svg.LINE_HEIGHT + PADDING);
      }
      left += cellWidth;
    }
    return bottom;
  }
}
