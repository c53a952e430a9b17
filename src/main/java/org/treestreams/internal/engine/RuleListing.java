package org.treestreams.internal.engine;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The listing of a family in lexicographic order. The family supplies a {@link Rule} and a {@link
 * RankCounter}; walks, membership and ranks in both directions follow from those two.
 */
public abstract class RuleListing implements Listing {

  /** The number of nodes of each member. Where sizes are mixed, a number that none reaches. */
  protected final int size;

  private final EndingCache ascendingEndings = new EndingCache();
  private final EndingCache descendingEndings = new EndingCache();
  private volatile @Nullable BigInteger count;

  protected RuleListing(int size) {
    this.size = size;
  }

  /** A fresh rule that watches this prefix. */
  protected abstract Rule rule(Prefix prefix);

  /** The rank counter of the prefix that holds the root alone. */
  protected abstract RankCounter rankCounter();

  /** The number of members. Called once, or once by each of a few racing threads. */
  protected abstract BigInteger computeCount();

  /** How many steps in vain a walk takes before it jumps by rank. By default it never does. */
  protected long stepsBeforeJump() {
    return Long.MAX_VALUE;
  }

  @Override
  public final BigInteger count() {
    BigInteger known = count;
    if (known == null) {
      known = computeCount();
      count = known;
    }
    return known;
  }

  @Override
  public boolean isRanked() {
    return size <= MAX_RANKED_SIZE;
  }

  @Override
  public final boolean contains(int[] levels) {
    if (levels.length > size) {
      return false;
    }
    RuledPrefix ruled = ruledRoot();
    for (int t = 1; t < levels.length; t++) {
      if (levels[t] < ruled.lowest(t)
          || levels[t] > ruled.highest(t)
          || !ruled.choose(t, levels[t])) {
        return false;
      }
    }
    return ruled.lowest(levels.length) == Rule.END;
  }

  /** Also takes any prefix that the rule accepts, and then counts the members below it. */
  @Override
  public final BigInteger rankOf(int[] member) {
    RankCounter counter = rankCounter();
    for (int t = 1; t < member.length; t++) {
      counter = counter.append(member[t]);
    }
    return counter.below();
  }

  /** Each node takes the highest level that leaves at most {@code rank} members below. */
  @Override
  public final int[] get(BigInteger rank) {
    RuledPrefix ruled = ruledRoot();
    RankCounter counter = rankCounter();
    for (int t = 1; ; t++) {
      int lowest = ruled.lowest(t);
      for (int level = ruled.highest(t); ; level--) {
        if (level == Rule.END) {
          return Arrays.copyOf(ruled.prefix().levels(), t);
        }
        if (ruled.choose(t, level)) {
          RankCounter longer = counter.append(level);
          if (level == lowest || longer.below().compareTo(rank) <= 0) {
            counter = longer;
            break;
          }
        }
      }
    }
  }

  @Override
  public final ListingWalk walk(int @Nullable [] first, boolean descending) {
    return stepsBeforeJump() == Long.MAX_VALUE
        ? search(first, descending)
        : new JumpingWalk(this, member -> search(member, descending), first, stepsBeforeJump());
  }

  @Override
  public final ListingWalk walk(int @Nullable [] first, boolean descending, Sieve sieve) {
    ListingWalk walk =
        new JumpingWalk(
            this, member -> search(member, descending, sieve), first, stepsBeforeJump());
    return () -> {
      // Where sizes are mixed, a beginning of the last member may be a member that comes after it.
      TreeBlock block = walk.next();
      return block.length() > 0
              && sieve.isBeyondLast(block.leading().unpack(block.packed(0)), descending)
          ? TreeBlock.NONE
          : block;
    };
  }

  @Override
  public final void dropTables() {
    ascendingEndings.dropIfLarge();
    descendingEndings.dropIfLarge();
  }

  final DepthFirstWalk search(int @Nullable [] first, boolean descending, Sieve sieve) {
    Prefix prefix = new Prefix(size);
    Rule rule = sieve.narrowing(rule(prefix), prefix, descending);
    return new DepthFirstWalk(new RuledPrefix(size, prefix, rule), null, first, descending);
  }

  final DepthFirstWalk search(int @Nullable [] first, boolean descending) {
    RuledPrefix ruled = ruledRoot();
    EndingCache cache = descending ? descendingEndings : ascendingEndings;
    Endings endings =
        ruled.rule() instanceof TabularRule rule
            ? new Endings(ruled, rule, cache, descending)
            : null;
    return new DepthFirstWalk(ruled, endings, first, descending);
  }

  private RuledPrefix ruledRoot() {
    Prefix prefix = new Prefix(size);
    return new RuledPrefix(size, prefix, rule(prefix));
  }
}
