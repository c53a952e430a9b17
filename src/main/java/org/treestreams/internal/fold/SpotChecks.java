package org.treestreams.internal.fold;

import java.util.function.Supplier;
import org.treestreams.internal.math.Hashes;

/**
 * Compares a few of the values that a run made from shared states with those of their trees alone.
 * The checks are frequent at first, and then rare. Threads may share this: a race only moves a
 * check.
 */
public final class SpotChecks<V> {
  /** The first few members cost no second fold, as a caller may want no more. */
  public static final int MIN_GAP = 16;

  /** Each gap is at least this share of the members so far, so the checks grow as a logarithm. */
  private static final int GAPS_PER_RUN = 16;

  /** A check costs about as much as 1,000 members of the fastest fold, and so under 1% of a run. */
  private static final int MAX_GAP = 1 << 17;

  private final Folding<?, V> folding;
  private final Agreement tolerated;
  private long members;
  private long due = MIN_GAP;

  /** For a run that may round otherwise than {@code apply} does. */
  public SpotChecks(Folding<?, V> folding) {
    this(folding, Agreement.NEAR_ZERO);
  }

  /** For a run whose values may agree no worse than this. */
  public SpotChecks(Folding<?, V> folding, Agreement tolerated) {
    this.folding = folding;
    this.tolerated = tolerated;
  }

  /** Counts so many more members, and tells whether one of them is to be checked. */
  public boolean isDue(int more) {
    members += more;
    if (members < due || more == 0) {
      return false;
    }
    due = members + Math.min(MAX_GAP, MIN_GAP + members / GAPS_PER_RUN);
    return true;
  }

  /** An index below the bound that varies from check to check. */
  public int choose(int bound) {
    return (int) ((Hashes.mix(0, members) >>> Integer.SIZE) % bound);
  }

  /**
   * Compares the shared value of a tree with its own.
   *
   * @throws IllegalStateException if they differ
   */
  public void check(int[] levels, Supplier<? extends V> sharedValue) {
    V shared = Law.attempt(sharedValue);
    V alone = shared == null ? null : Law.attempt(() -> folding.apply(levels));
    if (shared == null || alone == null) {
      return;
    }
    Agreement agreement = Agreement.of(shared, alone);
    if (agreement.isWorseThan(tolerated) && !differsFromItself(levels, alone, agreement)) {
      String cause =
          agreement.isWorseThan(Agreement.NEAR_ZERO)
              ? "it depends on the root or on the order of the children, changes a state, or has"
                  + " states that are equal though they differ"
              : "its values differ by rounding";
      throw new IllegalStateException(
          "the invariant breaks its law, so no value of this run can be trusted: %s, but shared states gave %s; %s"
              .formatted(Evidence.of(levels, alone), Evidence.text(shared), cause));
    }
  }

  /** A value with no {@code equals} may hold something that is new each time, such as a number. */
  private boolean differsFromItself(int[] levels, V alone, Agreement agreement) {
    return agreement == Agreement.DOUBTFUL
        && Agreement.of(alone, folding.apply(levels)) == Agreement.DOUBTFUL;
  }
}
