package org.treestreams.internal.format;

import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** A format with a row of numbers for each tree. */
abstract class NumbersCodec implements Codec {
  /** The levels of the tree that a row stands for. */
  abstract int[] decode(NumberRow numbers);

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
    return new RowReader(new Rows(lines, /* hasNames= */ false));
  }

  private final class RowReader implements RecordReader {
    private final Rows rows;
    private @Nullable NumberColumns columns;

    /** The cell of the row before, if it was alone there and so a single node. */
    private @Nullable Long lone;

    RowReader(Rows rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable Found next() {
      if (columns == null) {
        columns = NumberColumns.ALL;
        columns = takeHeading();
      }
      Row row = rows.next();
      while (row != null && row.isLastOfList()) {
        row = rows.next();
      }
      if (row == null) {
        return null;
      }
      NumberRow numbers = columns.of(row.checked());
      refuseColumn(numbers);
      return new Found(row.line(), decode(numbers));
    }

    /** A title, a heading, or the one above the other. */
    private NumberColumns takeHeading() {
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
        return null;
      }
      boolean isNumbered =
          heading.countsFromZeroAt(0)
              && !heading.isPrinted()
              && next.width() == heading.width()
              && provesNumberedHeading(new NumberRow(next, 0, next.width()));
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
