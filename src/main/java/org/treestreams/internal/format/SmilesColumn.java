package org.treestreams.internal.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.table.Heading;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Row;
import org.treestreams.internal.table.Rows;
import org.treestreams.internal.table.Separator;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** The molecules of a table: in the column that is told, is headed so, or alone holds them. */
final class SmilesColumn {
  private static final Pattern HEADER = Pattern.compile("(?i).*smiles.*|smi");
  private static final Pattern ALKANE = Pattern.compile("[C()]++");

  private static final String ATOM = "Cl|Br|[BCNOPSFIbcnops*]|\\[[^]]++]";
  private static final Pattern MOLECULE =
      Pattern.compile("(?:" + ATOM + ")(?:" + ATOM + "|[-\\d()=#@+/\\\\.%:])*+");

  /** A word that holds only the letters of atoms, or begins as a chain does. */
  private static final Pattern NO_TITLE =
      Pattern.compile("C[C(]|\\[|[BCNOPSFIbcnopslr\\d\\p{Punct}]*+(\\s|$)|[^\\s\\[]*+\\[");

  private final Rows rows;
  private final ReadOptions options;
  private Heading heading = new Heading(null, List.of(), 0);
  private boolean isAtStart = true;

  SmilesColumn(Rows rows, ReadOptions options) {
    this.rows = rows;
    this.options = options;
  }

  /** The text of the next molecule, or null at the end. */
  @Nullable Line next() {
    if (isAtStart) {
      isAtStart = false;
      heading = Heading.take(rows, options);
      takeHeading();
    }
    Row row = rows.next();
    if (row == null) {
      return null;
    }
    // Whatever follows a molecule in the first column is its name, and need not be well formed.
    boolean isFirst = heading.columns().isEmpty() || heading.columns().get(0) == 0;
    return word(isFirst && row.width() > 0 ? row : heading.select(row), 0);
  }

  private void takeHeading() {
    Row header = heading.row();
    if (options.guessesHeader()) {
      for (int taken = 0; taken < 2 && header == null; taken++) {
        Row row = rows.peek(0);
        if (row == null || !(namesSmiles(row) || isTitle(row, taken))) {
          break;
        }
        rows.next();
        header = namesSmiles(row) ? row : null;
        if (header == null && rows.peek(0) == null) {
          throw Lines.noTreeAfter(row.line());
        }
      }
    }
    Row first = rows.peek(0);
    if (first != null && heading.columns().isEmpty()) {
      heading = guessColumn(header, first);
    }
  }

  private Heading guessColumn(@Nullable Row header, Row first) {
    // A title may mention SMILES too, and then the molecules stand first.
    boolean isHeaded =
        header != null
            && namesSmiles(header)
            && header.separator() == first.separator()
            && (!isMolecule(first, 0)
                || IntStream.range(1, first.width())
                    .anyMatch(
                        c ->
                            header.cell(c).matcher(HEADER).matches()
                                && isMolecule(first, c)
                                && first.separator() != Separator.BLANKS));
    List<Integer> columns =
        IntStream.range(0, Math.max(first.width(), header == null ? 0 : header.width()))
            .filter(
                c ->
                    (header != null && isHeaded)
                        ? header.cell(c).matcher(HEADER).matches()
                        : isMolecule(first, c))
            .boxed()
            .toList();
    if (columns.isEmpty() || columns.get(0) == 0) {
      return heading;
    }
    if (columns.size() > 1) {
      rows.abandon();
      throw first
          .line()
          .fault(
              "the table is ambiguous: the molecules could be in any of the columns "
                  + columns
                  + ", counting from 0; use withColumns or withColumnsAt");
    }
    return new Heading(header, columns, header != null && isHeaded ? header.width() : 0);
  }

  private static boolean namesSmiles(Row row) {
    return !word(row, 0).matcher(ALKANE).matches()
        && IntStream.range(0, row.width()).anyMatch(c -> row.cell(c).matcher(HEADER).matches());
  }

  /** Words with a molecule among them are a title only above a row that begins with one. */
  private boolean isTitle(Row row, int above) {
    Line line = row.line();
    if (!line.isProse() || line.matcher(NO_TITLE).lookingAt()) {
      return false;
    }
    if (!heading.columns().isEmpty()) {
      return !isMolecule(row, heading.columns().get(0));
    }
    Row next = rows.peek(1);
    boolean hasMolecule = IntStream.range(0, row.width()).anyMatch(c -> isMolecule(row, c));
    return (next != null && isMolecule(next, 0)) ? above == 0 : !hasMolecule;
  }

  private static boolean isMolecule(Row row, int column) {
    return word(row, column).matcher(MOLECULE).matches();
  }

  /** A name may follow the molecule in its cell, after a blank or a comma. */
  private static Line word(Row row, int column) {
    Line cell = row.cell(column);
    int end = cell.start();
    while (end < cell.end()
        && !Separator.BLANKS.matches(cell.charAt(end))
        && cell.charAt(end) != '"') {
      end++;
    }
    return cell.between(cell.start(), end);
  }
}
