package org.treestreams.internal.draw;

import java.util.ArrayList;
import java.util.List;

/** Arranges captioned figures in columns of one width, and rows as tall as their contents. */
public final class Sheet {
  /** The pixels around the contents of each cell. */
  private static final int PADDING = 12;

  /** A caption widens the cells up to this many characters. Past that it is wrapped. */
  private static final int MAX_CAPTION_DEMAND = 32;

  public record Cell(Figure figure, boolean isRadial, Caption caption) {
    double width() {
      return Math.max(
          Svg.SCALE * figure.width(),
          Svg.COLUMN_WIDTH * Math.min(caption.width(), MAX_CAPTION_DEMAND));
    }

    /** The space above the figure. Roots line up at the top; radial figures are centred. */
    double headroom(double rowHeight) {
      return isRadial ? (rowHeight - figureHeight()) / 2 : 0;
    }

    double figureHeight() {
      return Svg.SCALE * figure.height();
    }
  }

  private final double contentWidth;
  private final double cellWidth;

  private Sheet(List<Cell> cells) {
    contentWidth = cells.stream().mapToDouble(Cell::width).max().orElse(0);
    cellWidth = contentWidth + 2 * PADDING;
  }

  public static void write(List<Cell> cells, int maxColumns, Document document) {
    Sheet sheet = new Sheet(cells);
    int columns = Math.max(1, Math.min(maxColumns, cells.size()));
    List<List<Cell>> rows = new ArrayList<>();
    double height = 0;
    for (int start = 0; start < cells.size(); start += columns) {
      rows.add(cells.subList(start, Math.min(start + columns, cells.size())));
      height = sheet.bottom(rows.get(rows.size() - 1), height);
    }
    Svg svg = new Svg(document, columns * sheet.cellWidth, Math.max(height, 2 * PADDING));
    double top = 0;
    for (List<Cell> row : rows) {
      sheet.addRow(row, top, svg);
      top = sheet.bottom(row, top);
    }
    svg.end();
  }

  private void addRow(List<Cell> row, double top, Svg svg) {
    double figuresHeight = figuresHeight(row);
    double left = 0;
    for (Cell cell : row) {
      svg.addFigure(
          cell.figure(),
          left + (cellWidth - Svg.SCALE * cell.figure().width()) / 2,
          top + PADDING + cell.headroom(figuresHeight));
      svg.addText(captionLines(cell), left, top + figuresHeight + 2 * PADDING, cellWidth);
      left += cellWidth;
    }
  }

  /** Where a row ends that begins at this height. */
  private double bottom(List<Cell> row, double top) {
    double figuresEnd = top + figuresHeight(row) + 2 * PADDING;
    int lines = row.stream().mapToInt(cell -> captionLines(cell).size()).max().orElseThrow();
    return lines == 0 ? figuresEnd : figuresEnd + (double) lines * Svg.LINE_HEIGHT + PADDING;
  }

  private List<String> captionLines(Cell cell) {
    return cell.caption().wrapped((int) (contentWidth / Svg.COLUMN_WIDTH));
  }

  private static double figuresHeight(List<Cell> row) {
    return row.stream().mapToDouble(Cell::figureHeight).max().orElseThrow();
  }
}
