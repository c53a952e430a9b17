package org.treestreams.gray;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.treestreams.Equivalence;
import org.treestreams.Trees;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.gray.Definition;
import org.treestreams.internal.gray.Ishikawa;
import org.treestreams.internal.gray.NakanoUno;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.support.Checks;
import org.treestreams.internal.unordered.FreeListing;
import org.treestreams.internal.unordered.LeafCounts;

/**
 * The Gray codes of free and rooted trees.
 *
 * <p>The argument n counts nodes, and may be at most 1,000. A negative argument or a greater n
 * throws {@link IllegalArgumentException}; arguments that no tree meets give an empty code.
 */
public final class GrayCodes {
  private GrayCodes() {}

  /** The free trees of diameter d, in the order of Nakano and Uno. */
  public static GrayCode freeByDiameter(int n, int d) {
    boolean possible = size(n) > Checks.atLeast("d", d, 0) && d >= leastDiameter(n);
    Constraints diameter = Constraints.NONE.withHeightOrDiameter(new Range(d, d));
    return free(
        "freeByDiameter(" + n + "," + d + ")",
        n,
        d,
        possible ? 1 : 0,
        () -> FreeListing.of(n, diameter).count());
  }

  /** All free trees, by rising diameter. */
  public static GrayCode free(int n) {
    int first = leastDiameter(size(n));
    return free("free(" + n + ")", n, first, n - first, () -> Trees.free(n).count());
  }

  /** The rooted trees with k leaves, in the order of Ishikawa, Yamanaka, Otachi and Nakano. */
  public static GrayCode rootedByLeaves(int n, int k) {
    boolean possible = mostLeaves(size(n)) >= Checks.atLeast("k", k, 0) && k > 0;
    return rooted(
        "rootedByLeaves(" + n + "," + k + ")",
        n,
        k,
        possible ? 1 : 0,
        () -> n == 1 ? BigInteger.ONE : LeafCounts.rooted(n, k));
  }

  /** All rooted trees, by rising number of leaves. */
  public static GrayCode rooted(int n) {
    return rooted("rooted(" + n + ")", n, 1, mostLeaves(size(n)), () -> Trees.rooted(n).count());
  }

  private static GrayCode free(String call, int n, int d, int roots, Supplier<BigInteger> count) {
    return new GrayCode(
        new Definition(
            "GrayCodes." + call,
            Equivalence.FREE,
            () -> NakanoUno.rootTree(n, d),
            () -> new NakanoUno(n, d),
            roots,
            count));
  }

  private static GrayCode rooted(String call, int n, int k, int roots, Supplier<BigInteger> count) {
    return new GrayCode(
        new Definition(
            "GrayCodes." + call,
            Equivalence.ROOTED,
            () -> Ishikawa.rootTree(n, k),
            () -> new Ishikawa(n, k),
            roots,
            count));
  }

  private static int leastDiameter(int n) {
    return Math.min(2, Math.max(0, n - 1));
  }

  private static int mostLeaves(int n) {
    return n <= 1 ? n : n - 1;
  }

  private static int size(int n) {
    return Checks.within("n", n, 0, Listing.MAX_SIZE);
  }
}
