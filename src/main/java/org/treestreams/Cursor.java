package org.treestreams;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.source.Place;
import org.treestreams.internal.support.Uncopied;

/**
 * A place in a family: a listing that can be paused, and continued from here.
 *
 * <p>A cursor is immutable. {@link #next} gives a new cursor, so a cursor can be forked and shared
 * between threads. A cursor does not hold on to the members that it has passed. Two cursors are
 * equal if they stand at the same rank of equal families, and a cursor is serialisable if its
 * family is.
 *
 * @param <T> the type of the members
 */
public class Cursor<T> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /**
   * What the cursors within one batch of members share. Kryo copies all but the place, which is
   * then found again by its rank.
   */
  private static final class Leg<T> {
    final Family<T> family;

    /** The rank at which the chain of cursors began, and how far from it the place lies. */
    final BigInteger origin;

    final long offset;
    final Uncopied<Place<T>> place;

    /** How many members the batch has from the place on; 0 at the end. */
    final int length;

    Leg(Family<T> family, BigInteger origin, long offset, Place<T> place) {
      this.family = family;
      this.origin = origin;
      this.offset = offset;
      this.place = new Uncopied<>(place);
      this.length = place.inBatch();
    }
  }

  private final Leg<T> leg;
  private final int steps;

  /** The cursor at a rank in {@code 0..count()}, which has this place. */
  Cursor(Family<T> family, BigInteger rank, Place<T> place) {
    this(new Leg<>(family, rank, 0, place), 0);
  }

  /** For the library's own cursors: one that stands where the other does. */
  protected Cursor(Cursor<T> other) {
    this(other.leg, other.steps);
  }

  private Cursor(Leg<T> leg, int steps) {
    this.leg = leg;
    this.steps = steps;
  }

  /** Whether the cursor has passed the last member, as it has from the start in an empty family. */
  public final boolean isDone() {
    return leg.length == 0;
  }

  /**
   * The member at this place.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public final T getValue() {
    requireMember();
    return leg.place.isLost() ? foundAgain().getValue() : leg.place.get().get(steps);
  }

  /** The rank of this place in its family; the family's count if the cursor is done. */
  public final BigInteger getRank() {
    return leg.origin.add(BigInteger.valueOf(leg.offset + steps));
  }

  /**
   * The cursor at the next place, at the amortised cost of a step of an iterator. To advance one
   * cursor a second time costs at most O(n) more for each tree of n nodes in a member.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public Cursor<T> next() {
    requireMember();
    if (leg.place.isLost()) {
      return foundAgain().next();
    }
    boolean staysInBatch = steps + 1 < leg.length;
    Leg<T> nextLeg =
        staysInBatch
            ? leg
            : new Leg<>(
                leg.family, leg.origin, leg.offset + leg.length, leg.place.get().nextBatch());
    int nextSteps = staysInBatch ? steps + 1 : 0;
    return new Cursor<>(nextLeg, nextSteps);
  }

  /** The members from this one on, as a family with ranks from 0. Empty if the cursor is done. */
  public Family<T> remaining() {
    if (leg.place.isLost()) {
      return foundAgain().remaining();
    }
    return leg.family.with(leg.family.asSlice().startingAt(getRank(), leg.place.get().skip(steps)));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Cursor<?> that
        && getRank().equals(that.getRank())
        && leg.family.equals(that.leg.family);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(leg.family, getRank());
  }

  @Override
  public final String toString() {
    return leg.family + (isDone() ? " done at rank " : " at rank ") + getRank();
  }

  final Family<T> family() {
    return leg.family;
  }

  private Cursor<T> foundAgain() {
    return leg.family.cursorAt(getRank());
  }

  private void requireMember() {
    if (isDone()) {
      throw new NoSuchElementException("the cursor has passed the last member of " + leg.family);
    }
  }

  /** Writes the serial form in place of this object. */
  @Serial
  protected final Object writeReplace() {
    return serialForm();
  }

  Object serialForm() {
    return new SerialForms.Rank(family(), getRank());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
