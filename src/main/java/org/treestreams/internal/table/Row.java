package org.treestreams.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;

/** The cells of one row of a table. Those past its width are empty. */
public final class Row {
  /** What {@link #number} gives for a cell that holds no whole number. */
  public static final long NO_NUMBER = Long.MIN_VALUE;

  /** This many digits always fit a long. */
  private static final int MAX_DIGITS = 18;

  private static final Pattern REAL =
      Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

  /** How R, pandas, Python, SQL, Julia, spreadsheets and people write that there is no value. */
  private static final Set<String> MISSING =
      Set.of(
          "NA",
          "<NA>",
          "N/A",
          "n/a",
          "#N/A",
          "N.A.",
          "n.a.",
          "NaN",
          "nan",
          "NAN",
          "NaT",
          "None",
          "none",
          "NONE",
          "(none)",
          "<none>",
          "NULL",
          "null",
          "Null",
          "(null)",
          "<null>",
          "<NULL>",
          "[NULL]",
          "nil",
          "NIL",
          "<nil>",
          "\\N",
          "missing",
          "nothing",
          "undefined",
          "no parent",
          "-",
          "--",
          "\u2013",
          "\u2014",
          "?");

  private final Line line;
  private final Separator separator;
  private final boolean isPrinted;

  /** Cell i runs from {@code bounds[2i]} to {@code bounds[2i + 1]}, with its quotes. */
  private int[] bounds = new int[4];

  private int width;
  private boolean isLastOfList;
  private @Nullable IllegalArgumentException fault;

  /** A row with no cells, which stands for a fault or for the end of a list. */
  Row(Line line) {
    this(line, Separator.BLANKS, false);
  }

  Row(Line line, Separator separator, boolean isPrinted) {
    this.isPrinted = isPrinted;
    this.line = line;
    this.separator = separator;
  }

  void add(int start, int end) {
    if (2 * width == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * width] = start;
    bounds[2 * width + 1] = end;
    width++;
  }

  /** Tells whether there were any between the first cell and the last that is filled. */
  boolean dropInnerEmptyCells() {
    int before = width;
    int filled = filledWidth();
    int kept = 0;
    for (int column = 0; column < before; column++) {
      if (column == 0 || column >= filled || !isEmpty(column)) {
        System.arraycopy(bounds, 2 * column, bounds, 2 * kept++, 2);
      }
    }
    width = kept;
    return kept < before;
  }

  /** The numbers that one cell holds, as a printed list or between any separators. */
  public static Row inCell(Line cell) {
    PrintedLists lists = new PrintedLists(1);
    Row row = lists.accept(cell) ? lists.next() : null;
    if (row == null) {
      return betweenAnySeparators(cell);
    }
    for (Row more = lists.next(); more != null; more = lists.next()) {
      if (!more.checked().isLastOfList()) {
        throw more.line().fault("a cell may hold only one tree");
      }
    }
    return row.checked();
  }

  public static Row betweenAnySeparators(Line line) {
    return new CellScanner(line, /* isPrinted= */ false).cut(Separator.BLANKS).checked();
  }

  /** A row of only these cells, in this order. */
  public Row select(List<Integer> columns) {
    Row selected = new Row(line, separator, isPrinted);
    for (int column : columns) {
      selected.add(start(column), column < width ? bounds[2 * column + 1] : line.end());
    }
    return selected;
  }

  Row refused(IllegalArgumentException cause) {
    fault = cause;
    return this;
  }

  Row asLastOfList() {
    isLastOfList = true;
    return this;
  }

  /** Throws if the line could not be cut into cells. */
  public Row checked() {
    if (fault != null) {
      throw fault;
    }
    return this;
  }

  public Line line() {
    return line;
  }

  public Separator separator() {
    return separator;
  }

  /** Whether a printed list of rows closes after this one. */
  public boolean isLastOfList() {
    return isLastOfList;
  }

  /** Whether the row stood in brackets. */
  public boolean isPrinted() {
    return isPrinted;
  }

  public int width() {
    return width;
  }

  /** The width without the empty cells at the end. */
  public int filledWidth() {
    int filled = width;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  public int start(int column) {
    return column < width ? bounds[2 * column] : line.end();
  }

  /** Whether there are only separators, as in an empty row of a spreadsheet. */
  public boolean isVoid() {
    return fault == null && filledWidth() == 0;
  }

  /** Whether the line begins like a comment, though its first cell may be a name. */
  public boolean mayBeComment() {
    return line.opensComment(line.start());
  }

  /** The content of a cell, without its quotes. */
  public Line cell(int column) {
    if (column >= width) {
      return new Line(line.number(), line.text(), line.end(), line.end());
    }
    int quote = isQuoted(column) ? 1 : 0;
    return new Line(
        line.number(), line.text(), bounds[2 * column] + quote, bounds[2 * column + 1] - quote);
  }

  public String text(int column) {
    return cell(column).content();
  }

  public boolean isEmpty(int column) {
    return column >= width
        || bounds[2 * column + 1] - bounds[2 * column] == (isQuoted(column) ? 2 : 0);
  }

  public boolean isQuoted(int column) {
    char first = line.charAt(start(column));
    return first == '"' || (isPrinted && first == '\'');
  }

  /** Whether a cell is empty, or has a word for that. In quotes such a word is a name. */
  public boolean isMissing(int column) {
    return isEmpty(column)
        || (!Line.isDigit(cell(column).first())
            && !isQuoted(column)
            && MISSING.contains(text(column)));
  }

  public static boolean isReal(String text) {
    return REAL.matcher(text).matches();
  }

  public boolean isReal(int column) {
    return isNumber(column) || cell(column).matcher(REAL).matches();
  }

  public boolean isNumber(int column) {
    return number(column) != NO_NUMBER;
  }

  /** The whole number in a cell, which may be written as a real; or {@link #NO_NUMBER}. */
  public long number(int column) {
    long digits = integer(column);
    return digits != NO_NUMBER ? digits : wholeReal(cell(column));
  }

  /** As {@link #number}, but only for plain digits, perhaps after a minus sign. */
  public long integer(int column) {
    if (column >= width) {
      return NO_NUMBER;
    }
    int quote = isQuoted(column) ? 1 : 0;
    int start = bounds[2 * column] + quote;
    int end = bounds[2 * column + 1] - quote;
    boolean isNegative = line.charAt(start) == '-';
    int first = start + (isNegative ? 1 : 0);
    if (first >= end || end - first > MAX_DIGITS) {
      return NO_NUMBER;
    }
    long value = 0;
    for (int index = first; index < end; index++) {
      char c = line.text().charAt(index);
      if (!Line.isDigit(c)) {
        return NO_NUMBER;
      }
      value = 10 * value + (c - '0');
    }
    return isNegative ? -value : value;
  }

  /**
   * Whether the cells are 0, 1, 2 and so on from a column, as pandas heads a table with no names.
   */
  public boolean countsFromZeroAt(int first) {
    return separator != Separator.BLANKS
        && width > first
        && IntStream.range(first, width).allMatch(column -> integer(column) == column - first);
  }

  /**
   * numpy writes 25 characters for a number. A comma counts only before zeros that cannot be
   * thousands.
   */
  private static long wholeReal(Line cell) {
    if (cell.end() - cell.start() > 3 * MAX_DIGITS
        || !cell.matcher(REAL).matches()
        || cell.content().endsWith(",000")) {
      return NO_NUMBER;
    }
    BigDecimal real = new BigDecimal(cell.content().replace(',', '.')).stripTrailingZeros();
    return real.scale() <= 0 && real.precision() - real.scale() <= MAX_DIGITS
        ? real.longValueExact()
        : NO_NUMBER;
  }
}
