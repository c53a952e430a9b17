package org.treestreams.internal.branching;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.RuleListing;
import org.treestreams.internal.source.CappedCounts;
import org.treestreams.internal.source.Sampler;

/** The listing of the trees of one size that meet some constraints, which may be none. */
public abstract class RestrictedListing extends RuleListing {
  /** From this many nodes on, there are more than 2^63 free trees, and yet more of other kinds. */
  private static final int HUGE_SIZE = 50;

  protected final Constraints constraints;

  /** Made at the first draw, as its tables take n^2 steps. */
  private volatile @Nullable Sampler<int[]> sampler;

  protected RestrictedListing(int size, Constraints constraints) {
    super(size);
    this.constraints = constraints;
  }

  /** The rule for all but the bounds on leaves and children. */
  protected abstract DepthRule depthRule(Prefix prefix);

  /** What draws a member exactly uniformly, if nothing is restricted. */
  protected abstract Sampler<int[]> unrestrictedSampler();

  @Override
  protected final Rule rule(Prefix prefix) {
    return BranchingRule.of(size, prefix, depthRule(prefix), constraints);
  }

  /** Spares the first trees of a large family the quadratic wait for its count. */
  @Override
  public final long cappedCount() {
    return constraints.isNone() && size >= HUGE_SIZE ? CappedCounts.HUGE : super.cappedCount();
  }

  @Override
  public final boolean isRanked() {
    return super.isRanked() && size <= constraints.maxSize();
  }

  @Override
  public final @Nullable Sampler<int[]> sampler() {
    return constraints.isNone() ? this::draw : null;
  }

  private int[] draw(RandomGenerator random) {
    Sampler<int[]> known = sampler;
    if (known == null) {
      known = unrestrictedSampler();
      sampler = known;
    }
    return known.draw(random);
  }

  /** About the steps in a look-up by rank, which has one more dimension if leaves are counted. */
  @Override
  protected final long stepsBeforeJump() {
    if (!constraints.restrictsBranching() || !isRanked()) {
      return super.stepsBeforeJump();
    }
    return (long) size * size * size * (constraints.leaves().isAll() ? 1 : size);
  }
}
