package org.treestreams;

import java.io.Serial;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.ordered.OrderedListing;

/**
 * The ordered trees of one size.
 *
 * <p>A restriction gives the same trees in the same order as a filter would, without visiting the
 * others. Restrictions chain in any order, and repeating one intersects; if no tree meets them all,
 * the family is empty. Each throws {@link IllegalArgumentException} for a negative bound, for
 * {@code min > max}, or if n exceeds 100, or 64 with a bound on leaves.
 *
 * @see Trees#ordered
 */
public final class OrderedFamily extends TreeFamily {
  @Serial private static final long serialVersionUID = 1L;

  private final int n;
  private final transient Constraints constraints;

  OrderedFamily(int n, Constraints constraints) {
    super(
        Restrictions.describeRooted("ordered", n, constraints),
        Equivalence.ORDERED,
        OrderedListing.of(n, constraints.leaves()));
    this.n = n;
    this.constraints = constraints;
  }

  /** Only the trees with so many leaves. */
  public OrderedFamily withLeaves(int leaves) {
    return new OrderedFamily(n, constraints.withLeaves(Restrictions.exactly("leaves", leaves)));
  }

  /** Only the trees with {@code min} to {@code max} leaves, inclusive. */
  public OrderedFamily withLeaves(int min, int max) {
    return new OrderedFamily(n, constraints.withLeaves(Restrictions.between(min, max)));
  }
}
