package org.treestreams;

import java.io.Serial;
import org.treestreams.internal.description.Description;
import org.treestreams.internal.description.Restriction;

/**
 * The free trees of one size, or of a range of sizes.
 *
 * <p>A restriction gives the same trees in the same order as a filter would, without visiting the
 * others. Restrictions chain in any order, and a repeated restriction keeps the trees that meet
 * both bounds. If no tree meets all restrictions, the family is empty. Each restriction throws
 * {@link IllegalArgumentException} for a negative bound, for {@code min > max}, or if a size
 * exceeds 128. Shapes have no such limit, but a bound on their diameter needs at most 64 leaves.
 *
 * @see Trees#free
 */
public final class FreeFamily extends TreeFamily {
  @Serial private static final long serialVersionUID = 1L;

  FreeFamily(Description description) {
    super(description);
  }

  /** Only the trees with this many pendant nodes. */
  public FreeFamily withLeaves(int leaves) {
    return new FreeFamily(description().with(Restriction.LEAVES, leaves));
  }

  /** Only the trees with {@code min} to {@code max} pendant nodes, inclusive. */
  public FreeFamily withLeaves(int min, int max) {
    return new FreeFamily(description().with(Restriction.LEAVES, min, max));
  }

  /** Only the trees with this diameter. */
  public FreeFamily withDiameter(int diameter) {
    return new FreeFamily(description().with(Restriction.DIAMETER, diameter));
  }

  /** Only the trees with a diameter from {@code min} to {@code max}, inclusive. */
  public FreeFamily withDiameter(int min, int max) {
    return new FreeFamily(description().with(Restriction.DIAMETER, min, max));
  }

  /** Only the trees in which no node has more than this many neighbours. */
  public FreeFamily withMaxDegree(int degree) {
    return new FreeFamily(description().with(Restriction.MAX_DEGREE, degree));
  }

  /** Only the trees in which no node has exactly two neighbours. */
  public FreeFamily seriesReduced() {
    return new FreeFamily(description().with(Restriction.SERIES_REDUCED));
  }
}
