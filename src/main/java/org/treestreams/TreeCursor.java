package org.treestreams;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Run;
import org.treestreams.internal.engine.Slice;
import org.treestreams.internal.engine.Walk;

/**
 * A place in a family: the explicit continuation of its listing.
 *
 * <p>A cursor is immutable. Advancing it gives a new one and leaves it as it was, so it can be
 * forked, shared between threads, and stored as a {@linkplain #toToken token}. It holds on to no
 * other tree. Two cursors are equal if they stand at the same rank of equal families.
 */
public final class TreeCursor implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /**
   * What the cursors within one run share.
   *
   * @param origin the rank at which the chain of cursors began
   * @param size how many trees there are from the origin on, as {@link Slice#size} gives it
   * @param offset how far from the origin the run begins
   * @param baton the walk that made the run. The first cursor to step past the run takes it along;
   *     any other builds a walk of its own, so none can tell the difference.
   */
  private record Leg(
      TreeFamily family,
      BigInteger origin,
      long size,
      long offset,
      Run run,
      AtomicReference<@Nullable Walk> baton) {

    Leg next(Walk walk) {
      return new Leg(
          family, origin, size, offset + run.size(), walk.next(), new AtomicReference<>(walk));
    }
  }

  private final transient Leg leg;
  private final transient int index;

  private TreeCursor(Leg leg, int index) {
    this.leg = leg;
    this.index = index;
  }

  /** The cursor at a rank in {@code 0..count()}, where the given tree stands, if it is known. */
  static TreeCursor at(TreeFamily family, BigInteger rank, @Nullable LevelSequence tree) {
    Slice rest = family.from(rank, tree).asSlice();
    Leg start = new Leg(family, rank, rest.size(), 0, Run.NONE, new AtomicReference<>());
    return new TreeCursor(start.size == 0 ? start : start.next(rest.walk()), 0);
  }

  /** Whether the cursor has passed the last tree, as it has from the start in an empty family. */
  public boolean isDone() {
    return leg.offset + index == leg.size;
  }

  /**
   * The tree at this place.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public LevelSequence getTree() {
    requireTree();
    return new LevelSequence(leg.run.stem(), leg.run.word(index));
  }

  /** The rank of this place in its family; the family's count if the cursor is done. */
  public BigInteger getRank() {
    return leg.origin.add(BigInteger.valueOf(leg.offset + index));
  }

  /**
   * The cursor at the next place, in amortised constant time. To advance one cursor a second time
   * costs at most O(n) more.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public TreeCursor next() {
    requireTree();
    TreeCursor neighbour = new TreeCursor(leg, index + 1);
    if (index + 1 < leg.run.size() || neighbour.isDone()) {
      return neighbour;
    }
    Walk walk = leg.baton.getAndSet(null);
    if (walk == null) {
      walk = remaining().asSlice().walk();
      walk.next(); // the rest of this run, which is this tree alone
    }
    return new TreeCursor(leg.next(walk), 0);
  }

  /** The trees from this one on, as a family with ranks from 0. Empty if the cursor is done. */
  public TreeFamily remaining() {
    return leg.family.from(getRank(), isDone() ? null : getTree());
  }

  /**
   * This place as one line of text, such as {@code treestreams:1:free(26):1000:} and a checksum.
   * {@link Trees#resume} reads it, in this release and in every later one.
   */
  public String toToken() {
    return new Token(leg.family, getRank(), leg.family.isRanked() || isDone() ? null : getTree())
        .toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeCursor that
        && getRank().equals(that.getRank())
        && leg.family.equals(that.leg.family);
  }

  @Override
  public int hashCode() {
    return Objects.hash(leg.family, getRank());
  }

  @Override
  public String toString() {
    return leg.family + (isDone() ? " done at rank " : " at rank ") + getRank();
  }

  private void requireTree() {
    if (isDone()) {
      throw new NoSuchElementException("the cursor has passed the last tree of " + leg.family);
    }
  }

  @Serial
  private Object writeReplace() {
    return new SerialForms.Position(toToken(), false);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
