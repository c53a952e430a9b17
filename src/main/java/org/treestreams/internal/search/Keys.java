package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What may serve as a key. */
final class Keys {
  private Keys() {}

  /**
   * The key, with 0.0 in place of -0.0, which {@code equals} and {@code compareTo} would tell
   * apart.
   *
   * @throws IllegalArgumentException if it is null, an array or NaN
   */
  @SuppressWarnings("unchecked") // a zero is replaced by one of its own class
  static <K> K checked(@Nullable K key) {
    if (key == null) {
      throw new IllegalArgumentException("a key may not be null");
    }
    if (key.getClass().isArray()) {
      throw new IllegalArgumentException(
          "a key may not be an array, as arrays with the same elements are not equal; use a List");
    }
    if (key instanceof Double || key instanceof Float) {
      double real = ((Number) key).doubleValue();
      if (Double.isNaN(real)) {
        throw new IllegalArgumentException(
            "a key may not be NaN, as that is neither less than, equal to nor more than any number");
      }
      if (real == 0) {
        return key instanceof Double ? (K) Double.valueOf(0) : (K) Float.valueOf(0);
      }
    }
    return key;
  }

  /**
   * Makes the first member and its key twice. A key that lacks {@code equals} or {@code hashCode},
   * or holds an array, then differs from itself; unnoticed, it would put each member in a group of
   * its own.
   */
  static <T> void requireEquality(Members<T> members, Function<? super T, ?> key) {
    if (members.family().count().signum() == 0) {
      return;
    }
    Function<T, Object> checked = member -> checked(key.apply(member));
    Object first = new MemberLookup<>(members).valueAt(BigInteger.ZERO, checked);
    Object second = new MemberLookup<>(members).valueAt(BigInteger.ZERO, checked);
    if (!first.equals(second) || first.hashCode() != second.hashCode()) {
      throw members.failure(
          BigInteger.ZERO,
          new IllegalArgumentException(
              "the same member gave two keys that differ; a key must depend on the member alone, and "
                  + first.getClass().getName()
                  + " needs an equals and a hashCode that go by value, with no array in it"));
    }
  }
}
