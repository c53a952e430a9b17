package org.treestreams.internal.unordered;

import java.util.List;
import org.treestreams.internal.branching.Capacity;
import org.treestreams.internal.branching.ChildNumbers;
import org.treestreams.internal.branching.DepthRule;
import org.treestreams.internal.branching.Scale;
import org.treestreams.internal.engine.EndingTable;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.math.Range;

/**
 * Narrows left-heavy sequences to those that stand for free trees with a diameter in a range, after
 * Wright, Richmond, Odlyzko and McKay, "Constant time generation of free trees".
 *
 * <p>Call the root's first subtree S, its depth h, and the rest of the tree R. If R reaches depth h
 * too, the root is the only centre and the diameter is 2h. If R reaches {@code h - 1}, the diameter
 * is one less and the root is one of two centres: the canonical one if R is no greater than S,
 * taken as a tree of its own.
 *
 * <pre>
 *   0  1 2 3 2  1 2 2      h = 3
 *      S        R = 0 1 2 2 is greater than S = 0 1 2 1: the wrong centre
 * </pre>
 */
public final class CentreRule implements DepthRule {
  /** The first node of S. */
  static final int FIRST = 1;

  private final int size;
  private final Prefix prefix;
  private final Range diameters;
  private final int minDepth;
  private final int maxDepth;
  private final LeftHeavyRule leftHeavy;
  private final RestRanges ranges;

  /** The depth h of S, or while its first path grows the least that h can become. */
  private final int[] depth;

  /** The first node of R after the root, or 0 while node t lies in S. */
  private final int[] rest;

  /** How many nodes must follow node t on the first path of R. */
  private final int[] required;

  /** Whether R, up to node t, repeats the beginning of S. */
  private final boolean[] tied;

  public CentreRule(int size, Prefix prefix, Range diameters, boolean seriesReduced) {
    this.size = size;
    this.prefix = prefix;
    this.diameters = diameters;
    this.minDepth = Math.max(1, (diameters.min() + 1) / 2);
    this.maxDepth = (Math.min(diameters.max(), size - 1) + 1) / 2;
    this.leftHeavy = new LeftHeavyRule(size, prefix, seriesReduced);
    this.ranges = new RestRanges(size, prefix, diameters);
    this.depth = new int[size];
    this.rest = new int[size];
    this.required = new int[size];
    this.tied = new boolean[size];
    depth[0] = minDepth;
    required[0] = leastRestDepth(minDepth);
  }

  @Override
  public int lowest(int t) {
    return requiredBelow(t - 1) > 0 ? prefix.level(t - 1) + 1 : 1;
  }

  @Override
  public int highest(int t) {
    return Math.min(leftHeavy.highest(t), maxDepth);
  }

  @Override
  public boolean accept(int t) {
    boolean startsRest = rest[t - 1] == 0 && prefix.level(t) == 1 && t > 1;
    depth[t] = Math.max(depth[t - 1], prefix.level(t));
    rest[t] = startsRest ? t : rest[t - 1];
    return (rest[t] == 0 ? acceptInFirst(t) : acceptInRest(t)) && leftHeavy.accept(t);
  }

  /** S must leave enough nodes for the first path of R, even once it has its own least depth. */
  private boolean acceptInFirst(int t) {
    required[t] = leastRestDepth(depth[t]);
    tied[t] = false;
    int lastOfFirst = Math.max(t, minDepth);
    return lastOfFirst + required[t] < size;
  }

  /** R either reaches depth h, which makes the root the only centre, or must not outgrow S. */
  private boolean acceptInRest(int t) {
    int level = prefix.level(t);
    int levelInFirst = repeatingLevel(t, rest[t]);
    required[t] = Math.max(0, required[t - 1] - 1);
    tied[t] = (t == rest[t] || tied[t - 1]) && level == levelInFirst;
    if (level == depth[t]) {
      return diameters.contains(2 * depth[t]);
    }
    return !tied[t - 1] || level <= levelInFirst;
  }

  /** R is one less deep than S if there are two centres, and else as deep. */
  private int leastRestDepth(int h) {
    return diameters.contains(2 * h - 1) ? h - 1 : h;
  }

  /** The node of S that node t of R repeats: the second of S for the first after the root. */
  static int counterpart(int t, int rest) {
    return t - rest + 2;
  }

  /** The level that node t takes if R repeats S; 0 if S is over. R must have begun by node t. */
  private int repeatingLevel(int t, int firstOfRest) {
    int counterpart = counterpart(t, firstOfRest);
    return counterpart < firstOfRest ? prefix.level(counterpart) - 1 : 0;
  }

  /** The depth h of S, as far as it is known at node t. */
  public int depth(int t) {
    return depth[t];
  }

  /** The first node of R after the root, or 0 if node t lies in S. */
  public int rest(int t) {
    return rest[t];
  }

  /** Whether R, up to node t, repeats the beginning of S. */
  boolean isTied(int t) {
    return tied[t];
  }

  boolean allowsDiameter(int diameter) {
    return diameters.contains(diameter);
  }

  @Override
  public Capacity capacity(Scale scale, ChildNumbers numbers) {
    return new FreeCapacity(
        this, new RootedCapacity(size, prefix, leftHeavy, scale, numbers), prefix, scale);
  }

  @Override
  public int requiredBelow(int t) {
    return rest[t] > 0 ? required[t] : Math.max(0, minDepth - t);
  }

  @Override
  public int requiredAtRoot(int t) {
    return rest[t] > 0 ? 0 : required[t];
  }

  @Override
  public int maxLevel() {
    return maxDepth;
  }

  @Override
  public boolean isFree() {
    return true;
  }

  /**
   * The nodes that R requires offer no choice, so only the spare ones make a table large; but each
   * spare node has about h places to go. The endings of S multiply those of R, so their bound is
   * tighter.
   */
  @Override
  public int highestTabulated(int t, int after) {
    if (rest[t - 1] > 0 && required[t - 1] == 0) {
      return DepthRule.super.highestTabulated(t, after);
    }
    int spare = after + 1 - required[t - 1];
    int bitsOfChoice = 2 * spare + depth[t - 1];
    if (bitsOfChoice < TABLE_BITS) {
      return Integer.MAX_VALUE;
    }
    return bitsOfChoice < TABLE_BITS + 2 ? 1 : 0; // at level 1, one spare node has no choice
  }

  /**
   * Besides what keeps it left-heavy, this rule reads two things of a prefix: the depth h, which
   * decides what R requires and whether it may reach h; and the nodes of S that R may yet repeat.
   */
  @Override
  public void describe(int t, int top, Signature signature) {
    if (rest[t - 1] == 0) {
      describeInFirst(t, top, signature);
    } else {
      describeInRest(t, top, signature);
    }
  }

  /**
   * R has the root and at most all the nodes to come, so it is compared with no more of S than
   * that. This covers the subtrees of R too, which may not exceed S. Only the nodes that R does not
   * require can go into S, so what is open in S matters for those alone.
   */
  private void describeInFirst(int t, int top, Signature signature) {
    int toCome = size - t;
    int comparedNodes = Math.min(t - FIRST, toCome + 1);
    int spare = toCome - required[t - 1];
    signature.add(depth[t - 1]);
    signature.addTour(comparedNodes == 0 ? 0 : prefix.tour(FIRST, FIRST + comparedNodes));
    if (top > 1 && spare > 0) {
      leftHeavy.describeFor(spare, t, top, signature);
    }
  }

  /**
   * Once R differs from S it has left its first path, which is its longest. It then requires no
   * node and has its final depth, so it need only stay left-heavy. While it repeats S, the rest of
   * S bounds it, and what remains of the first path of S tells what R requires.
   */
  private void describeInRest(int t, int top, Signature signature) {
    int firstOfRest = rest[t - 1];
    signature.add(0); // no depth is 0, so this tells R from S
    leftHeavy.describe(t, top, signature);
    if (!tied[t - 1]) {
      return;
    }
    int levelInFirst = repeatingLevel(t, firstOfRest);
    boolean mustFallBelowFirst = top < levelInFirst && top != depth[t - 1];
    if (mustFallBelowFirst) {
      return;
    }
    int counterpart = counterpart(t, firstOfRest);
    int end = Math.min(counterpart + size - t, firstOfRest);
    int pathNodesOfFirst = depth[t - 1] - counterpart + 1; // -1 for all that lie well past its end
    signature.add(Math.max(-1, pathNodesOfFirst));
    signature.add(levelInFirst);
    signature.addTour(counterpart < end ? prefix.tour(counterpart, end) : 0);
  }

  @Override
  public List<EndingTable> rootEndings(int t, boolean descending) {
    if (size - t > ForestTable.MAX_NODES || t == 1) {
      return List.of();
    }
    return rest[t - 1] == 0
        ? ranges.ofRest(t, depth[t - 1], descending)
        : ranges.withinRest(t, tied[t - 1] ? rest[t - 1] : 0, descending);
  }
}
