package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.Cursor;
import org.treestreams.Family;

/**
 * Looks up members by rank, and walks from one to the next where they are near. Not thread-safe.
 */
final class MemberLookup<T> {
  /** This many steps of a cursor cost about as much as the look-up of a tree. */
  private static final BigInteger NEAR = BigInteger.valueOf(20_000);

  private final Members<T> members;
  private final Family<T> family;
  private @Nullable Cursor<T> cursor;
  private BigInteger at = BigInteger.ZERO;

  MemberLookup(Members<T> members) {
    this.members = members;
    this.family = members.asFamily();
  }

  T memberAt(BigInteger rank) {
    return valueAt(rank, member -> member);
  }

  /** The value of a function at a member. It fails, or is interrupted, as a search would be. */
  <V> V valueAt(BigInteger rank, Function<? super T, ? extends V> function) {
    if (Thread.currentThread().isInterrupted()) {
      throw Coordinator.interruption();
    }
    try {
      return function.apply(moveTo(rank).getValue());
    } catch (Throwable cause) { // from Kotlin, even a checked exception
      throw members.failure(rank, cause);
    }
  }

  private Cursor<T> moveTo(BigInteger rank) {
    BigInteger steps = rank.subtract(at);
    if (cursor == null || steps.signum() < 0 || steps.compareTo(NEAR) > 0) {
      cursor = family.slice(rank, family.count()).cursor();
    } else {
      for (int step = steps.intValue(); step > 0; step--) {
        cursor = cursor.next();
      }
    }
    at = rank;
    return cursor;
  }
}
