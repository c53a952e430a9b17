package org.treestreams;

import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Hashes;

/**
 * How many eigenvalues of a matrix lie below, at and above a number, with their multiplicities.
 * Immutable, equal by content, and ordered by those three counts in turn.
 *
 * @see Invariants#inertia
 */
public final class Inertia implements Comparable<Inertia>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private static final Comparator<Inertia> ORDER =
      Comparator.comparingInt(Inertia::getBelow)
          .thenComparingInt(Inertia::getEqual)
          .thenComparingInt(Inertia::getAbove);

  /** The eigenvalues that are less. The names of the three fields are the serial form. */
  private final int below;

  /** The eigenvalues that are equal. */
  private final int equal;

  /** The eigenvalues that are greater. */
  private final int above;

  Inertia(int below, int equal, int above) {
    this.below = below;
    this.equal = equal;
    this.above = above;
  }

  /** How many eigenvalues are less than the number. */
  public int getBelow() {
    return below;
  }

  /** The multiplicity of the number as an eigenvalue, or 0 if the number is no eigenvalue. */
  public int getEqual() {
    return equal;
  }

  /** How many eigenvalues are greater than the number. */
  public int getAbove() {
    return above;
  }

  @Override
  public int compareTo(Inertia other) {
    return ORDER.compare(this, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inertia that
        && below == that.below
        && equal == that.equal
        && above == that.above;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(Hashes.mix(Hashes.mix(below, equal), above));
  }

  /** Such as {@code 2 below, 1 equal, 3 above}. */
  @Override
  public String toString() {
    return below + " below, " + equal + " equal, " + above + " above";
  }
}
