package org.treestreams;

import java.io.Serial;
import org.treestreams.internal.description.Description;
import org.treestreams.internal.description.Restriction;

/**
 * The ordered trees of one size, or of a range of sizes.
 *
 * <p>A restriction gives the same trees in the same order as a filter would, without visiting the
 * others. Restrictions chain in any order, and a repeated restriction keeps the trees that meet
 * both bounds. If no tree meets all restrictions, the family is empty. Each restriction throws
 * {@link IllegalArgumentException} for a negative bound, for {@code min > max}, or if a size
 * exceeds 128. Shapes have no such limit, but a bound on their height needs at most 64 leaves.
 *
 * @see Trees#ordered
 */
public final class OrderedFamily extends TreeFamily {
  @Serial private static final long serialVersionUID = 1L;

  OrderedFamily(Description description) {
    super(description);
  }

  /** Only the trees with this many leaves. */
  public OrderedFamily withLeaves(int leaves) {
    return new OrderedFamily(description().with(Restriction.LEAVES, leaves));
  }

  /** Only the trees with {@code min} to {@code max} leaves, inclusive. */
  public OrderedFamily withLeaves(int min, int max) {
    return new OrderedFamily(description().with(Restriction.LEAVES, min, max));
  }

  /** Only the trees with this height. */
  public OrderedFamily withHeight(int height) {
    return new OrderedFamily(description().with(Restriction.HEIGHT, height));
  }

  /** Only the trees with a height from {@code min} to {@code max}, inclusive. */
  public OrderedFamily withHeight(int min, int max) {
    return new OrderedFamily(description().with(Restriction.HEIGHT, min, max));
  }

  /** Only the trees in which no node has more than this many children. */
  public OrderedFamily withMaxChildren(int children) {
    return new OrderedFamily(description().with(Restriction.MAX_CHILDREN, children));
  }

  /** Only the trees in which no node has exactly one child. */
  public OrderedFamily seriesReduced() {
    return new OrderedFamily(description().with(Restriction.SERIES_REDUCED));
  }
}
