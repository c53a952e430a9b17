package org.treestreams.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The header row and the columns of a table, as far as the options give them.
 *
 * @param row the header row, if the options say that there is one
 * @param columns the columns to read, or none if they are left to the format
 * @param width how many columns the header accounts for, or 0 if there is none
 */
public record Heading(@Nullable Row row, List<Integer> columns, int width) {
  /** A header whose names are known may stand below a title and some notes. */
  private static final int MAX_ROWS_ABOVE = 8;

  private static final int MAX_NAMES_SHOWN = 50;

  /** Takes the header row, if any. If it lacks a column, the whole table is refused. */
  public static Heading take(Rows rows, ReadOptions options) {
    try {
      if (!options.names().isEmpty()) {
        return takeNamed(rows, options.names());
      }
      Row header = Boolean.TRUE.equals(options.header()) ? takeFirst(rows) : null;
      return new Heading(header, options.indices(), 0);
    } catch (IllegalArgumentException unknownColumn) {
      rows.abandon();
      throw unknownColumn;
    }
  }

  /** The chosen cells of a row. */
  public Row select(Row cells) {
    check(cells);
    return cells.select(columns);
  }

  /**
   * Refuses a row that lacks a column which the header lacks too, or whose cells may be shifted.
   */
  public void check(Row cells) {
    cells.checked();
    if (width > 0 && cells.filledWidth() > width) {
      throw cells
          .cell(width)
          .fault("the row has more cells than the header; put a cell with separators in quotes");
    }
    for (int column : columns) {
      if (column >= Math.max(cells.width(), row == null ? 0 : Math.max(width, row.width()))) {
        throw cells
            .line()
            .fault("there is no column " + column + "; the row has 0 to " + (cells.width() - 1));
      }
    }
  }

  private static @Nullable Row takeFirst(Rows rows) {
    Row row = rows.next();
    while (row != null && row.mayBeComment()) {
      row = rows.next();
    }
    return row == null ? null : row.checked();
  }

  private static Heading takeNamed(Rows rows, List<String> wanted) {
    Row best = null;
    long bestCount = -1;
    for (int above = 0; above <= MAX_ROWS_ABOVE; above++) {
      Row row = rows.next();
      if (row == null) {
        break;
      }
      long count = wanted.stream().filter(names(row)::contains).count();
      if (count == wanted.size()) {
        return named(row, rows.peek(0), wanted);
      }
      if (best == null || count > bestCount || (count == bestCount && best.filledWidth() == 1)) {
        best = row;
        bestCount = count;
      }
    }
    if (best == null) {
      return new Heading(null, List.of(), 0);
    }
    List<String> names = names(best.checked());
    String unknown = wanted.stream().filter(name -> !names.contains(name)).findFirst().orElse("");
    String known = names.stream().limit(MAX_NAMES_SHOWN).collect(Collectors.joining("', '"));
    throw best.line().fault("there is no column '" + unknown + "'; the header has '" + known + "'");
  }

  private static Heading named(Row header, @Nullable Row first, List<String> wanted) {
    List<String> names = names(header);
    for (String name : wanted) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw header.line().fault("two columns are named '" + name + "'; use withColumnsAt");
      }
    }
    // R gives its column of row names no cell in the header.
    int shift =
        first != null
                && first.filledWidth() == header.width() + 1
                && (first.isQuoted(0) || first.separator() == Separator.BLANKS)
                && (first.integer(0) == 0 || first.integer(0) == 1)
            ? 1
            : 0;
    List<Integer> columns = wanted.stream().map(name -> names.indexOf(name) + shift).toList();
    return new Heading(header, columns, header.width() + shift);
  }

  private static List<String> names(Row row) {
    return IntStream.range(0, row.filledWidth()).mapToObj(row::text).toList();
  }
}
