package org.treestreams;

import java.io.Serial;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.support.Checks;
import org.treestreams.internal.unordered.RootedListing;

/**
 * The rooted trees of one size.
 *
 * <p>A restriction gives the same trees in the same order as a filter would, without visiting the
 * others. Restrictions chain in any order, and repeating one intersects; if no tree meets them all,
 * the family is empty. Each throws {@link IllegalArgumentException} for a negative bound, for
 * {@code min > max}, or if n exceeds 100, or 64 with a bound on leaves.
 *
 * @see Trees#rooted
 */
public final class RootedFamily extends TreeFamily {
  @Serial private static final long serialVersionUID = 1L;

  private final int n;
  private final transient Constraints constraints;

  RootedFamily(int n, Constraints constraints) {
    super(
        Restrictions.describeRooted("rooted", n, constraints),
        Equivalence.ROOTED,
        RootedListing.of(n, constraints));
    this.n = n;
    this.constraints = constraints;
  }

  /** Only the trees with so many leaves. */
  public RootedFamily withLeaves(int leaves) {
    return new RootedFamily(n, constraints.withLeaves(Restrictions.exactly("leaves", leaves)));
  }

  /** Only the trees with {@code min} to {@code max} leaves, inclusive. */
  public RootedFamily withLeaves(int min, int max) {
    return new RootedFamily(n, constraints.withLeaves(Restrictions.between(min, max)));
  }

  /** Only the trees with this height. */
  public RootedFamily withHeight(int height) {
    return new RootedFamily(n, constraints.withSpan(Restrictions.exactly("height", height)));
  }

  /** Only the trees with a height from {@code min} to {@code max}, inclusive. */
  public RootedFamily withHeight(int min, int max) {
    return new RootedFamily(n, constraints.withSpan(Restrictions.between(min, max)));
  }

  /** Only the trees in which no node has more than so many children. */
  public RootedFamily withMaxChildren(int children) {
    return new RootedFamily(
        n, constraints.withMaxBranching(Checks.atLeast("children", children, 0)));
  }

  /** Only the trees in which no node has exactly one child. */
  public RootedFamily seriesReduced() {
    return new RootedFamily(n, constraints.asSeriesReduced());
  }
}
