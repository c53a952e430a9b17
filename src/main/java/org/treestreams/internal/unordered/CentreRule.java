package org.treestreams.internal.unordered;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.engine.Table;

/**
 * Narrows left-heavy sequences to those that stand for free trees, after Wright, Richmond, Odlyzko
 * and McKay, "Constant time generation of free trees".
 *
 * <p>Call the root's first subtree S, its depth h, and the rest of the tree R. The root is the only
 * centre if R reaches depth h too. It is one of two if R reaches {@code h - 1}, and then the right
 * one if R is no greater than S, taken as a tree of its own.
 *
 * <pre>
 *   0  1 2 3 2  1 2 2      h = 3
 *      S        R = 0 1 2 2 is greater than S = 0 1 2 1: the wrong centre
 * </pre>
 */
public final class CentreRule implements Rule {
  private final int size;
  private final Prefix prefix;
  private final LeftHeavyRule leftHeavy;
  private final RestRanges ranges;

  /** The depth h of S, as far as it is known at node t. */
  private final int[] depth;

  /** The position of the root's second child, or 0 while node t lies in S. */
  private final int[] second;

  /** Whether R, up to node t, repeats the beginning of S. */
  private final boolean[] tied;

  public CentreRule(int size, Prefix prefix) {
    this.size = size;
    this.prefix = prefix;
    this.leftHeavy = new LeftHeavyRule(size, prefix);
    this.ranges = new RestRanges(size, prefix);
    this.depth = new int[size];
    this.second = new int[size];
    this.tied = new boolean[size];
  }

  /** How many nodes must still follow node t on the first path of R, to reach {@code h - 1}. */
  public int owed(int t) {
    int placed = second[t] == 0 ? 0 : t + 1 - second[t];
    return Math.max(0, depth[t] - 1 - placed);
  }

  @Override
  public int lowest(int t) {
    return second[t - 1] > 0 && owed(t - 1) > 0 ? prefix.level(t - 1) + 1 : 1;
  }

  @Override
  public int highest(int t) {
    return leftHeavy.highest(t);
  }

  @Override
  public boolean accept(int t) {
    int level = prefix.level(t);
    boolean startsRest = second[t - 1] == 0 && level == 1 && t > 1;
    depth[t] = Math.max(depth[t - 1], level);
    second[t] = startsRest ? t : second[t - 1];
    int twin = twinLevel(t, second[t]);
    tied[t] = (startsRest || tied[t - 1]) && level == twin;
    boolean wrongCentre = tied[t - 1] && level > twin && level < depth[t];
    return !wrongCentre && owed(t) < size - t && leftHeavy.accept(t);
  }

  /** The level that node t takes if R, which begins at {@code rest}, repeats S; 0 if S is over. */
  private int twinLevel(int t, int rest) {
    int twin = t + 2 - rest;
    return twin < rest ? prefix.level(twin) - 1 : 0;
  }

  /**
   * The nodes that R is owed offer no choice, so only the spare ones make a table large; but each
   * spare node has about h places to go. The endings of S multiply those of R, so their bound is
   * tighter.
   */
  @Override
  public int highestTabulated(int t, int after) {
    int owed = owed(t - 1);
    if (second[t - 1] > 0 && owed == 0) {
      return Rule.super.highestTabulated(t, after);
    }
    int breadth = 2 * (after + 1 - owed) + depth[t - 1];

    return breadth <= TABLE_BITS - 2 ? Integer.MAX_VALUE : breadth <= TABLE_BITS ? 1 : 0;
  }

  /** Besides what keeps it left-heavy, R depends on h and on as much of S as it can repeat. */
  @Override
  public void describe(int t, int top, Signature signature) {
    int left = size - t;
    int rest = second[t - 1];
    if (rest == 0) {
      int spare = left - owed(t - 1);
      if (top > 1 && spare > 0) {
        leftHeavy.describe(t, top, spare, signature);
      }
      signature.add(depth[t - 1]);
      signature.add(prefix.shape(1, Math.min(t, left + 2)));
      return;
    }
    leftHeavy.describe(t, top, signature);
    int twin = t + 2 - rest;
    if (tied[t - 1] && (twinLevel(t, rest) <= top || top == depth[t - 1])) {
      signature.add(Math.max(-1, depth[t - 1] - (twin - 1)));
      signature.add(twinLevel(t, rest));
      signature.add(twin < rest ? prefix.shape(twin, Math.min(twin + left, rest)) : 0);
    }
  }

  @Override
  public @Nullable List<Table> rootEndings(int t, boolean descending) {
    if (size - t > SortedForests.MAX_NODES || t == 1) {
      return null;
    }
    return second[t - 1] == 0
        ? ranges.ofRest(t, depth[t - 1], descending)
        : ranges.withinRest(t, tied[t - 1] ? second[t - 1] : 0, descending);
  }
}
