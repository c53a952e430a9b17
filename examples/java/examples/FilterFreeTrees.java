package examples;

import java.util.List;
import java.util.Locale;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;

/** Looks at every free tree with n nodes, in parallel, for those with 4 leaves and diameter n/2. */
public final class FilterFreeTrees {
  private FilterFreeTrees() {}

  public static void main(String[] args) {
    int n = new Usage("FilterFreeTrees NODES", args, 1).number(0, 5, 40);
    TreeFamily trees = Trees.free(n);
    int diameter = n / 2;
    System.out.printf(
        Locale.ROOT, "Searching the %,d free trees with %d nodes%n", trees.count(), n);

    long start = System.nanoTime();
    List<LevelSequence> found =
        trees.parallelStream()
            .filter(tree -> tree.getLeafCount() == 4 && tree.getDiameter() == diameter)
            .toList();
    double seconds = (System.nanoTime() - start) / 1e9;

    System.out.printf(
        Locale.ROOT, "Found %,d with 4 leaves and diameter %d%n", found.size(), diameter);
    found.stream().limit(5).forEach(tree -> System.out.println("  " + tree));
    System.out.printf(
        Locale.ROOT,
        "%.2f s, %,.0f trees a second%n",
        seconds,
        trees.count().doubleValue() / seconds);
  }
}
