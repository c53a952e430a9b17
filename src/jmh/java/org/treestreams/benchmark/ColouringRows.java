package org.treestreams.benchmark;

import java.util.List;
import org.treestreams.Colourings;
import org.treestreams.Equivalence;
import org.treestreams.Families;
import org.treestreams.Family;
import org.treestreams.Trees;

/** The row on colourings. Each coloured tree counts as a tree. */
final class ColouringRows {
  /** As {@code vcolg} reports it. To count here would slow the start of every other row. */
  private static final long TWO_COLOURED = 21_198_962;

  private ColouringRows() {}

  static List<Row> all() {
    return List.of(
        new Row(
            Work.of("the two-colourings of free(14)", TWO_COLOURED, ColouringRows::readAll),
            new Command("nauty-gentreeg 14 | nauty-vcolg -m2 -u", TWO_COLOURED)));
  }

  private static long readAll() {
    Family<List<Integer>> all =
        Families.concat(
            Trees.free(14).stream()
                .map(tree -> Colourings.ofNodes(tree, Equivalence.FREE, 2))
                .toList());
    return all.stream().mapToLong(ColouringRows::sum).sum();
  }

  private static long sum(List<Integer> colours) {
    long sum = 0;
    for (int colour : colours) {
      sum += colour;
    }
    return sum;
  }
}
