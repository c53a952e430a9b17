package examples;

import java.util.List;
import org.treestreams.Folded;
import org.treestreams.Invariants;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.draw.Drawings;
import org.treestreams.search.Search;

/** Draws the most and the least balanced binary shapes with k leaves, by Colless's index. */
public final class Balance {
  /** The shapes of 30 leaves already take minutes to search. */
  private static final int MAX_LEAVES = 30;

  private Balance() {}

  public static void main(String[] args) {
    int leaves = new Usage("Balance LEAVES", args, 1).number(0, 1, MAX_LEAVES);
    TreeFamily shapes = Trees.rootedShapes(leaves).withMaxChildren(2);
    Search<Folded<Long>> search = Search.over(shapes.evaluateInBulk(Invariants.collessIndex()));

    draw("Most balanced", search.minima(Folded::getValue), shapes);
    draw("Least balanced", search.maxima(Folded::getValue), shapes);
  }

  private static void draw(String title, List<Folded<Long>> ties, TreeFamily shapes) {
    System.out.printf(
        "%s, with Colless index %d: %d of %d shapes%n",
        title, ties.get(0).getValue(), ties.size(), shapes.count());
    ties.forEach(tie -> System.out.println(Drawings.text(tie.getTree())));
  }
}
