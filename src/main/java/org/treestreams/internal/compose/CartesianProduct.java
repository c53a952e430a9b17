package org.treestreams.internal.compose;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.Consumers;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.CappedCounts;
import org.treestreams.internal.source.Place;
import org.treestreams.internal.source.Slice;

/**
 * A function of each pair from two parts. Think of a table with a row for each member of the first
 * and a column for each of the second, read row by row. Backwards, it is the table of the two
 * reversed parts.
 */
public final class CartesianProduct<A, B, T> extends Composite<T> {
  private static final String NULL_PAIR = "the function of a product returned null";

  private final Slice<A> rows;
  private final Slice<B> columns;
  private final BiFunction<? super A, ? super B, ? extends T> combine;

  public CartesianProduct(
      Slice<A> rows, Slice<B> columns, BiFunction<? super A, ? super B, ? extends T> combine) {
    super(List.of(rows, columns));
    this.rows = rows;
    this.columns = columns;
    this.combine = combine;
  }

  @Override
  BigInteger computeCount() {
    return rows.count().multiply(columns.count());
  }

  @Override
  long computeCappedCount() {
    return CappedCounts.times(rows.cappedCount(), columns.cappedCount());
  }

  @Override
  boolean isSurelyCountable() {
    return false;
  }

  @Override
  public T get(BigInteger rank) {
    BigInteger[] cell = rank.divideAndRemainder(columns.count());
    return requireNonNull(combine.apply(rows.get(cell[0]), columns.get(cell[1])), NULL_PAIR);
  }

  @Override
  public Batch<T> walk(BigInteger skipped, boolean descending) {
    Slice<A> directedRows = rows.directed(descending);
    Slice<B> directedColumns = columns.directed(descending);
    Place<B> firstColumn = Remembered.ifShort(directedColumns.start());
    if (skipped.signum() == 0) {
      return new Cells(new Row(directedRows.start(), firstColumn), firstColumn);
    }
    BigInteger[] cell = skipped.divideAndRemainder(columns.count());
    return new Cells(
        new Row(directedRows.startingAt(cell[0]).start(), firstColumn),
        directedColumns.startingAt(cell[1]).start());
  }

  /** A row, whose member is made once for all its cells. */
  private final class Row {
    private final Place<A> place;
    private final Place<B> firstColumn;
    private volatile @Nullable A member;

    Row(Place<A> place, Place<B> firstColumn) {
      this.place = place;
      this.firstColumn = firstColumn;
    }

    A member() {
      A known = member;
      if (known == null) {
        known = place.get(0);
        member = known;
      }
      return known;
    }

    Cells next() {
      return new Cells(new Row(place.skip(1), firstColumn), firstColumn);
    }
  }

  /** The cells of one row and one batch of columns. */
  private final class Cells implements Batch<T> {
    private final Row row;
    private final Place<B> column;

    Cells(Row row, Place<B> column) {
      this.row = row;
      this.column = column;
    }

    @Override
    public int length() {
      return column.inBatch();
    }

    @Override
    public T get(int index) {
      return requireNonNull(combine.apply(row.member(), column.get(index)), NULL_PAIR);
    }

    @Override
    public Batch<T> next() {
      Place<B> later = column.nextBatch();
      return later.isEnd() ? row.next() : new Cells(row, later);
    }

    @Override
    public void forEach(int from, long members, Consumer<? super T> action) {
      Consumer<T> checking = Consumers.refusingNull(NULL_PAIR, action, members);
      Consumers.Rows<A, B> pairing = Consumers.<A, B, T>pairing(combine, checking, members);
      Cells cells = new Cells(row, column.skip(from));
      for (long wanted = members; ; cells = cells.row.next()) {
        long inRow = Math.min(wanted, cells.column.remaining());
        pairing.beginRow(cells.row.member());
        cells.column.forEach(inRow, pairing);
        wanted -= inRow;
        if (wanted == 0) {
          return;
        }
      }
    }
  }
}
