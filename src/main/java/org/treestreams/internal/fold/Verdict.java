package org.treestreams.internal.fold;

import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import org.treestreams.internal.support.LeastRecentlyUsed;

/**
 * How well a fold kept its {@link Law} on the members that were tried.
 *
 * @param agreement the worst between two forms of one member
 * @param fault what a message says of the invariant, unless they are equal
 * @param trees those two forms with their values
 * @param hasDoubt whether small trees, which may be no members, had values that are not equal
 */
public record Verdict(Agreement agreement, String fault, String trees, boolean hasDoubt) {
  public static final Verdict KEPT = new Verdict(Agreement.EQUAL, "", "", false);

  /** Enough for a loop over each diameter and number of leaves of the trees up to 20 nodes. */
  private static final int MAX_REMEMBERED = 4096;

  /** By the time of last use. Its keys hold users' functions, which the collector may reclaim. */
  private static SoftReference<Map<Object, Verdict>> remembered = new SoftReference<>(null);

  /** The verdict of a trial, which is run only if none with an equal key is remembered. */
  public static Verdict remembered(Object key, Supplier<Verdict> trial) {
    Map<Object, Verdict> known = known();
    Verdict verdict = known.get(key);
    if (verdict == null) {
      verdict = trial.get();
      known.put(key, verdict);
    }
    return verdict;
  }

  private static synchronized Map<Object, Verdict> known() {
    Map<Object, Verdict> known = remembered.get();
    if (known == null) {
      known = Collections.synchronizedMap(new LeastRecentlyUsed<>(MAX_REMEMBERED));
      remembered = new SoftReference<>(known);
    }
    return known;
  }

  /** Whether grafts in any order are taken to give the very values of {@code apply}. */
  public boolean allowsAnyOrder() {
    return agreement == Agreement.EQUAL && !hasDoubt;
  }

  /**
   * For a use that cannot graft as {@code apply} does.
   *
   * @throws IllegalArgumentException if the values may differ by more than rounding
   */
  public Verdict requireAlike() {
    if (agreement == Agreement.DOUBTFUL) {
      throw new IllegalArgumentException(
          message()
              + "; if those two values are the same, round them, or give their class an equals that says so");
    }
    return this;
  }

  /** If small trees show a true fault, then so may the small differences among the members. */
  Verdict doubted(Verdict onSmallTrees) {
    boolean isLikelyFault =
        agreement == Agreement.NEAR_ZERO && onSmallTrees.agreement.isWorseThan(Agreement.NEAR_ZERO);
    return new Verdict(isLikelyFault ? Agreement.DOUBTFUL : agreement, fault, trees, true);
  }

  String message() {
    return fault + ": " + trees;
  }
}
