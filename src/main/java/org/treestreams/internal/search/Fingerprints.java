package org.treestreams.internal.search;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.support.Tolerance;

/**
 * A {@code long} for each key, the same for equal keys. That of a {@code Double} is the key itself,
 * in a form that sorts as the reals do. That of any other key is a hash in the bits of a NaN, which
 * no key can be, and sorts after all reals.
 */
final class Fingerprints {
  private static final long NAN = Double.doubleToLongBits(Double.NaN);

  /** The sign, the exponent and the quiet bit, which make a double a NaN whatever follows. */
  private static final int NAN_BITS = 13;

  private Fingerprints() {}

  static long of(Object key) {
    return key instanceof Double real
        ? flipNegative(Double.doubleToLongBits(real))
        : NAN | (hash(key) >>> NAN_BITS);
  }

  static boolean isReal(long fingerprint) {
    return fingerprint < NAN;
  }

  static double real(long fingerprint) {
    return Double.longBitsToDouble(flipNegative(fingerprint));
  }

  /** Whether the keys with these fingerprints may count as equal. */
  static boolean mayAgree(long a, long b, Tolerance tolerance) {
    return a == b || (isReal(a) && isReal(b) && tolerance.joins(real(a), real(b)));
  }

  /** The bits of negative doubles run backwards. This turns them around, and is its own inverse. */
  private static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  /** Spares the common keys whose {@code hashCode} is weak, or differs from one JVM to the next. */
  static long hash(@Nullable Object key) {
    if (key instanceof List<?> list) {
      long hash = list.size();
      for (Object element : list) {
        hash = Hashes.mix(hash, hash(element));
      }
      return hash;
    }
    if (key instanceof String text) {
      long hash = text.length();
      for (int i = 0; i < text.length(); i++) {
        hash = Hashes.mix(hash, text.charAt(i));
      }
      return hash;
    }
    if (key instanceof Enum<?> constant) {
      return hash(constant.name());
    }
    return Hashes.mix(0, key instanceof Long number ? number : Objects.hashCode(key));
  }
}
