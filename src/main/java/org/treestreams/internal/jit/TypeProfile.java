package org.treestreams.internal.jit;

import static java.util.Objects.requireNonNull;

/**
 * Makes HotSpot record a type profile for a method that only passes its argument on.
 *
 * <p>While the optimising compiler is busy, as at the start of a search, HotSpot first compiles a
 * hot method without profiling. If that method has no branch and no cast, HotSpot never profiles it
 * afterwards, so its calls are never inlined. Without this class, a search in bulk takes five times
 * as long in about half of all JVMs. One branch that is never taken prevents that.
 */
final class TypeProfile {
  private TypeProfile() {}

  /** The receiver of a call whose class the profile should record. */
  static <T> T profiled(T receiver) {
    return requireNonNull(receiver);
  }
}
