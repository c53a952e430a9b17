package org.treestreams;

import java.io.Serial;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.support.Checks;
import org.treestreams.internal.unordered.FreeListing;

/**
 * The free trees of one size.
 *
 * <p>A restriction gives the same trees in the same order as a filter would, without visiting the
 * others. Restrictions chain in any order, and repeating one intersects; if no tree meets them all,
 * the family is empty. Each throws {@link IllegalArgumentException} for a negative bound, for
 * {@code min > max}, or if n exceeds 100, or 64 with a bound on leaves.
 *
 * @see Trees#free
 */
public final class FreeFamily extends TreeFamily {
  @Serial private static final long serialVersionUID = 1L;

  private final int n;
  private final transient Constraints constraints;

  FreeFamily(int n, Constraints constraints) {
    super(
        Restrictions.describeFree(n, constraints),
        Equivalence.FREE,
        FreeListing.of(n, constraints));
    this.n = n;
    this.constraints = constraints;
  }

  /** Only the trees with so many pendant nodes. */
  public FreeFamily withLeaves(int leaves) {
    return new FreeFamily(n, constraints.withLeaves(Restrictions.exactly("leaves", leaves)));
  }

  /** Only the trees with {@code min} to {@code max} pendant nodes, inclusive. */
  public FreeFamily withLeaves(int min, int max) {
    return new FreeFamily(n, constraints.withLeaves(Restrictions.between(min, max)));
  }

  /** Only the trees with this diameter. */
  public FreeFamily withDiameter(int diameter) {
    return new FreeFamily(n, constraints.withSpan(Restrictions.exactly("diameter", diameter)));
  }

  /** Only the trees with a diameter from {@code min} to {@code max}, inclusive. */
  public FreeFamily withDiameter(int min, int max) {
    return new FreeFamily(n, constraints.withSpan(Restrictions.between(min, max)));
  }

  /** Only the trees in which no node has more than so many neighbours. */
  public FreeFamily withMaxDegree(int degree) {
    return new FreeFamily(n, constraints.withMaxBranching(Checks.atLeast("degree", degree, 0)));
  }

  /** Only the trees in which no node has exactly two neighbours. */
  public FreeFamily seriesReduced() {
    return new FreeFamily(n, constraints.asSeriesReduced());
  }
}
