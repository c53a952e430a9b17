package org.treestreams.benchmark;

import io.vavr.Lazy;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.treestreams.LevelSequence;
import org.treestreams.TreeCursor;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;

/** The rows on shapes, on the ends of restricted families, and on random trees. */
final class RestrictedRows {
  private static final int WALKED = 2_000_000;

  private RestrictedRows() {}

  static List<Row> all() {
    return List.of(
        new Row(Comparisons.stream(() -> Trees.rootedShapes(26).withMaxChildren(2))),
        new Row(Comparisons.stream(() -> Trees.rootedShapes(18))),
        new Row(Comparisons.stream(() -> Trees.freeShapes(20))),
        startBesideMiddle(Trees.free(100).withMaxDegree(4)),
        startBesideMiddle(Trees.free(64).withLeaves(20).withMaxDegree(4)),
        new Row(samples(200, 10_000)),
        new Row(samples(1000, 2000)));
  }

  /** Both sides begin at a cursor, so that neither times a count or a look-up. */
  private static Row startBesideMiddle(TreeFamily family) {
    Supplier<TreeCursor> middle = Lazy.of(() -> family.split(2).get(1).cursor());
    return new Row(
        walk("the start of " + family, Lazy.of(family::cursor)),
        walk("the middle of " + family, middle));
  }

  private static Work walk(String label, Supplier<TreeCursor> start) {
    return Work.of(label, WALKED, () -> leavesAfter(start.get()));
  }

  private static long leavesAfter(TreeCursor start) {
    long leaves = 0;
    TreeCursor cursor = start;
    for (int i = 0; i < WALKED; i++, cursor = cursor.next()) {
      leaves += cursor.getTree().getLeafCount();
    }
    return leaves;
  }

  private static Work samples(int n, int draws) {
    return Work.of(
        "free(" + n + ").samples",
        draws,
        () -> leaves(Trees.free(n).samples(new Random(1)).limit(draws)));
  }

  private static long leaves(Stream<LevelSequence> trees) {
    return trees.mapToLong(LevelSequence::getLeafCount).sum();
  }
}
