package org.treestreams.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.table.Heading;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Row;
import org.treestreams.internal.table.Rows;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** A format with a row of numbers for each tree. */
abstract class NumbersCodec implements Codec {
  /** A larger matrix would not fit the memory of a reader that looks ahead. */
  private static final int MAX_MATRIX_ROWS = 1000;

  private final ReadOptions options;

  NumbersCodec(ReadOptions options) {
    this.options = options;
  }

  /** The levels of the tree that a row stands for, if it counts from this base. */
  abstract int[] decode(NumberRow numbers, int base);

  /** The base that a row shows at a glance, or {@link ReadOptions#UNKNOWN}. */
  abstract int markedBase(NumberRow numbers);

  /** The base of a text whose only row is a different tree in each; or unknown. */
  int baseOfLoneRow(NumberRow numbers) {
    return ReadOptions.UNKNOWN;
  }

  /** Whether a row that is a tree from 0 is just what {@link #write} makes of that tree. */
  boolean isAsWritten(NumberRow numbers) {
    return false;
  }

  /** Whether the rows of an adjacency matrix would all pass for trees. */
  boolean acceptsMatrixRows() {
    return false;
  }

  /**
   * Whether this first tree shows that a row 0,1,2,... above it numbers the columns. Most of the
   * time nothing does, as that row is a tree too.
   */
  boolean provesNumberedHeading(NumberRow firstTree) {
    return false;
  }

  /** Whether trees of one number can differ. If not, such rows are one tree down a column. */
  boolean hasDifferentLoneNumbers() {
    return false;
  }

  @Override
  public final RecordReader reader(Lines lines) {
    return new RowReader(new Rows(lines, Rows.Content.NUMBERS, options));
  }

  private final class RowReader implements RecordReader {
    private final Rows rows;
    private final Numbering numbering =
        new Numbering(NumbersCodec.this, options.firstNode(), this::peek);
    private @Nullable Heading told;
    private NumberColumns columns = NumberColumns.ALL;

    /** The cell of the row before, if it was alone there and so a single node. */
    private @Nullable Long lone;

    RowReader(Rows rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable Found next() {
      if (told == null) {
        told = new Heading(null, List.of(), 0); // in case it is refused
        told = Heading.take(rows, options);
        takeHeading(told);
        refuseMatrix();
      }
      Row row = rows.next();
      while (row != null && row.isLastOfList()) {
        row = rows.next();
      }
      if (row == null) {
        return null;
      }
      NumberRow numbers = numbersOf(row);
      refuseColumn(numbers);
      return new Found(row.line(), numbering.decode(numbers));
    }

    private NumberRow numbersOf(Row row) {
      if (told == null || told.columns().isEmpty()) {
        return columns.of(row.checked());
      }
      Row cells = told.select(row);
      return new NumberRow(
          cells.width() == 1 && !cells.isReal(0) ? Row.inCell(cells.cell(0)) : cells);
    }

    /** A row that will be refused, or that ends a list, has no numbers yet. */
    private @Nullable NumberRow peek(int offset) {
      Row row = rows.peek(offset);
      try {
        return row == null ? null : numbersOf(row);
      } catch (IllegalArgumentException refusedLater) {
        return new NumberRow(Objects.requireNonNull(row), 0, 0);
      }
    }

    private void takeHeading(Heading heading) {
      Row names = heading.row();
      Row first = rows.peek(0);
      if (first == null) {
        return;
      }
      if (options.guessesLayout()) {
        columns = guessHeading();
      } else if (options.guessesHeader()) {
        for (int taken = 0; taken < 2 && isAboveNumbers(rows.peek(0), heading); taken++) {
          rows.next(); // a title and a header
        }
      } else if (names != null && heading.columns().isEmpty()) {
        columns = Objects.requireNonNullElse(NumberColumns.under(names, first), columns);
      }
    }

    /** Words in all the chosen columns, or pandas' numbers after an empty corner. */
    private boolean isAboveNumbers(@Nullable Row row, Heading heading) {
      return row != null
          && ((row.isEmpty(0) && row.countsFromZeroAt(1) && !heading.columns().contains(0))
              || (row.line().isProse() && row.filledWidth() == 1)
              || heading.columns().stream()
                  .allMatch(
                      column ->
                          Character.isLetter(row.cell(column).first()) && !row.isMissing(column)));
    }

    /** A symmetric square of 0 and 1, with 0 on its diagonal. */
    private void refuseMatrix() {
      NumberRow first = acceptsMatrixRows() && options.equals(ReadOptions.NONE) ? peek(0) : null;
      int size = first == null ? 0 : first.size();
      if (first == null || size < 3 || size > MAX_MATRIX_ROWS || !first.holds(1)) {
        return;
      }
      List<NumberRow> matrix = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        NumberRow row = peek(i);
        if (row == null || row.size() != size) {
          return;
        }
        matrix.add(row);
        for (int j = 0; j < size; j++) {
          long entry = row.number(j);
          if (entry < 0
              || entry > (i == j ? 0 : 1)
              || (j < i && entry != matrix.get(j).number(i))) {
            return;
          }
        }
      }
      rows.abandon();
      throw first.fault(
          0,
          "the rows look like an adjacency matrix, which is not read; if they are codes, use withFirstNode(0)");
    }

    /** A title, a heading, or the one above the other. */
    private NumberColumns guessHeading() {
      NumberColumns headed = takeRowOfNames();
      Row first = rows.peek(0);
      if (headed == null && first != null && first.line().isProse()) {
        rows.next();
        if (rows.peek(0) == null) {
          throw Lines.noTreeAfter(first.line());
        }
        headed = takeRowOfNames();
      }
      return headed != null ? headed : NumberColumns.ALL;
    }

    private @Nullable NumberColumns takeRowOfNames() {
      Row heading = rows.peek(0);
      // Any other row of numbers is a tree, and must not wait for the line after it.
      if (heading == null || (heading.isNumber(0) && !heading.countsFromZeroAt(0))) {
        return null;
      }
      Row next = rows.peek(1);
      if (next == null) {
        // A table with no rows. A lone line of other words is more likely a mistake.
        NumberColumns empty =
            heading.isPrinted()
                    || heading.filledWidth() < 2
                    || heading.isReal(heading.filledWidth() - 1)
                    || heading.isMissing(heading.filledWidth() - 1)
                ? null
                : NumberColumns.under(heading, heading);
        if (empty != null) {
          rows.next();
        }
        return empty;
      }
      boolean isNumbered =
          heading.countsFromZeroAt(0)
              && !heading.isPrinted()
              && next.width() == heading.width()
              && provesNumberedHeading(new NumberRow(next));
      NumberColumns headed = isNumbered ? NumberColumns.ALL : NumberColumns.under(heading, next);
      if (headed != null) {
        rows.next();
      }
      return headed;
    }

    /** A star written down a column, as 0, 1, 1, would otherwise pass for trees of one node. */
    private void refuseColumn(NumberRow numbers) {
      Long before = lone;
      Line cell = numbers.cell(0);
      boolean isLone =
          numbers.size() <= 1
              && !hasDifferentLoneNumbers()
              && !numbers.isRunOfDigits()
              && numbers.areAllNumbersOrMissing();
      lone = isLone ? Long.valueOf(numbers.row().number(numbers.first())) : null;
      if (lone != null && before != null && !lone.equals(before)) {
        throw cell.fault(
            "a column of numbers is ambiguous: it could be one tree or many; put each tree on one line, or read a table of nodes and parents as EDGE_LIST");
      }
    }
  }
}
