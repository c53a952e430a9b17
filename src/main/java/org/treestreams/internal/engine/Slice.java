package org.treestreams.internal.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.Extent;

/**
 * A range of ranks of a {@link Listing}, read forwards or backwards. All rank arithmetic is here.
 *
 * <p>A slice that runs to the end does not name that end, so that the first trees of a huge family
 * never wait for its count.
 */
public final class Slice {
  private final Listing listing;
  private final boolean descending;

  /** The ranks covered, counted in the slice's own direction; {@code to} is null for the end. */
  private final BigInteger from;

  private final @Nullable BigInteger to;

  /** The member at {@code from}, if a walk has already shown it. */
  private final int @Nullable [] first;

  /** The whole listing, forwards. */
  public Slice(Listing listing) {
    this(listing, false, BigInteger.ZERO, null, null);
  }

  private Slice(
      Listing listing,
      boolean descending,
      BigInteger from,
      @Nullable BigInteger to,
      int @Nullable [] first) {
    this.listing = listing;
    this.descending = descending;
    this.from = from;
    this.to = to;
    this.first = first;
  }

  public Listing listing() {
    return listing;
  }

  public boolean isRanked() {
    return listing.isRanked();
  }

  public BigInteger count() {
    return end().subtract(from);
  }

  /**
   * The count, or {@link Extent#HUGE}. Without ranks only steps move the start, and they cannot
   * come near the end.
   */
  public long size() {
    boolean isHuge = to == null && listing.isHuge() && (from.signum() == 0 || !isRanked());
    return isHuge ? Extent.HUGE : Extent.sizeOf(count());
  }

  public int[] get(BigInteger rank) {
    return listing.get(flip(from.add(rank)));
  }

  /** The rank of a member, or null for any other sequence. */
  public @Nullable BigInteger rankOf(int[] levels) {
    if (!listing.contains(levels)) {
      return null;
    }
    BigInteger rank = flip(listing.rankOf(levels)).subtract(from);
    return rank.signum() >= 0 && rank.compareTo(count()) < 0 ? rank : null;
  }

  public boolean isWhole() {
    return from.signum() == 0 && to == null;
  }

  public boolean contains(int[] levels) {
    return isWhole() ? listing.contains(levels) : rankOf(levels) != null;
  }

  /** The ranks {@code start..stop-1} of this slice. */
  public Slice range(BigInteger start, BigInteger stop) {
    return between(descending, from.add(start), from.add(stop));
  }

  /** All from this rank on, where the given member stands, if it is known. */
  public Slice startingAt(BigInteger rank, int @Nullable [] member) {
    return new Slice(listing, descending, from.add(rank), to, member);
  }

  public Slice reversed() {
    if (isWhole()) {
      return new Slice(listing, !descending, from, null, null);
    }
    BigInteger all = listing.count();
    return between(!descending, all.subtract(end()), all.subtract(from));
  }

  /** Whether a walk can begin: at an end of the listing, at a known member, or by a rank. */
  public boolean isWalkable() {
    return from.signum() == 0 || first != null || isRanked();
  }

  /** A walk from the first member, which must exist. It does not stop at the last. */
  public Walk walk() {
    return listing.walk(
        first != null || from.signum() == 0 ? first : get(BigInteger.ZERO), descending);
  }

  /** The calls that make this slice from the whole listing, such as {@code .slice(3,end)}. */
  @Override
  public String toString() {
    String direction = descending ? ".reversed()" : "";
    return isWhole()
        ? direction
        : direction + ".slice(" + from + "," + (to == null ? "end" : to) + ")";
  }

  private Slice between(boolean backwards, BigInteger start, BigInteger stop) {
    return new Slice(listing, backwards, start, stop.equals(listing.count()) ? null : stop, null);
  }

  private BigInteger end() {
    return to == null ? listing.count() : to;
  }

  /** Converts between a rank in the slice's direction and one in the listing's. */
  private BigInteger flip(BigInteger rank) {
    return descending ? listing.count().subtract(BigInteger.ONE).subtract(rank) : rank;
  }
}
