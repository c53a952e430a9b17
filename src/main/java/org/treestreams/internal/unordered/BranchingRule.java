package org.treestreams.internal.unordered;

import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.engine.TabularRule;
import org.treestreams.internal.math.Range;

/**
 * Adds bounds on leaves and children to a {@link Skeleton}.
 *
 * <p>The {@linkplain ChildNumbers number} of a child may not pass the bound, and in a
 * series-reduced tree the last child may not be number 1. A prefix is pruned when the remaining
 * nodes are too few for what it owes, too many for the room it has, or cannot make the leaves come
 * out.
 */
final class BranchingRule implements TabularRule {
  /** So near the end, to walk into a dead end is cheaper than to foresee it. */
  private static final int FEW_NODES = 5;

  private final int size;
  private final Prefix prefix;
  private final Skeleton skeleton;
  private final Range leafRange;
  private final int maxChildren;
  private final boolean seriesReduced;

  /** The size of the largest tree of each height, or the family's size if that is less. */
  private final int[] fullSize;

  private final ChildNumbers numbers;

  /** The leaves among the nodes up to t. */
  private final int[] leaves;

  /** The greatest level under each node: it cannot outgrow its elder sibling. */
  private final int[] limit;

  /** For a node with an elder sibling, the greatest level under its parent. */
  private final int[] parentReach;

  BranchingRule(
      int size, Prefix prefix, Skeleton skeleton, Constraints constraints, int maxChildren) {
    this.size = size;
    this.prefix = prefix;
    this.skeleton = skeleton;
    this.leafRange = constraints.leaves();
    this.maxChildren = Math.min(maxChildren, size);
    this.seriesReduced = constraints.seriesReduced();
    this.fullSize = new int[size];
    for (int height = 0; height < size; height++) {
      fullSize[height] =
          height == 0 ? 1 : Math.min(size, 1 + this.maxChildren * fullSize[height - 1]);
    }
    this.numbers = new ChildNumbers(size, prefix, skeleton);
    this.leaves = new int[size];
    this.limit = new int[size];
    this.parentReach = new int[size];
    leaves[0] = 1;
    limit[0] = skeleton.maxLevel();
  }

  @Override
  public int lowest(int t) {
    if (leaves[t - 1] >= leafRange.max()) {
      return prefix.level(t - 1) + 1;
    }
    int onlyChild = seriesReduced ? t - 1 : 0;
    while (onlyChild > 0 && numbers.of(onlyChild) != 1) {
      onlyChild = prefix.parent(onlyChild);
    }
    return Math.max(skeleton.lowest(t), prefix.level(onlyChild));
  }

  @Override
  public int highest(int t) {
    return skeleton.highest(t);
  }

  @Override
  public boolean accept(int t) {
    int elder = prefix.elder(t);
    if (elder == Prefix.NO_ELDER) {
      leaves[t] = leaves[t - 1];
      limit[t] = limit[t - 1];
    } else {
      leaves[t] = leaves[t - 1] + 1;
      limit[t] = reach(elder);
      parentReach[t] = prefix.elder(elder) == Prefix.NO_ELDER ? limit[t] : parentReach[elder];
    }
    return numbers.assign(t) <= maxChildren && skeleton.accept(t) && isViable(t);
  }

  /** The greatest level in a finished subtree: the end of its first path. */
  private int reach(int node) {
    int end = node;
    while (prefix.level(end + 1) > prefix.level(end)) {
      end++;
    }
    return prefix.level(end);
  }

  /** Never false if a member begins so, and exact at the last node. */
  private boolean isViable(int t) {
    int left = size - 1 - t;
    if (left <= FEW_NODES && !seriesReduced) {
      return leafRange.meets(leaves[t], leaves[t] + left);
    }
    int extension = limit[t] - prefix.level(t);
    int room = fullSize[extension] - 1;
    int slots = 0;
    int onlyChildren = 0;
    int reach = limit[t];
    int longestBranch = 1;
    for (int node = t; node > 0; node = prefix.parent(node)) {
      int height = reach - prefix.level(node);
      slots += maxChildren - numbers.of(node);
      room += (maxChildren - numbers.of(node)) * fullSize[height];
      onlyChildren += numbers.of(node) == 1 ? 1 : 0;
      longestBranch = height + 1;
      reach = prefix.elder(node) == Prefix.NO_ELDER ? reach : parentReach[node];
    }

    int newPath = Math.min(skeleton.owedAtRoot(t), 1);
    int owed = skeleton.owedBelow(t) + skeleton.owedAtRoot(t);
    int owedSiblings = seriesReduced ? onlyChildren + owed : 0;
    int spare = left - owed - owedSiblings;
    int fewestNewLeaves =
        seriesReduced
            ? newPath + owedSiblings + divideUp(spare, 2)
            : Math.max(newPath, divideUp(left - extension, longestBranch));
    int fewestNewParents = Math.max(owed - newPath, divideUp(left - slots, maxChildren));
    return spare >= 0
        && left <= room
        && leafRange.meets(leaves[t] + fewestNewLeaves, leaves[t] + left - fewestNewParents);
  }

  private static int divideUp(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  @Override
  public int highestTabulated(int t, int after) {
    return skeleton.highestTabulated(t, after);
  }

  /**
   * Besides the skeleton: the leaves still wanted, and the numbers of the nodes that can get
   * siblings.
   */
  @Override
  public void describe(int t, int top, Signature signature) {
    int left = size - t;
    signature.add(Math.max(0, leafRange.min() - leaves[t - 1]));
    signature.add(Math.min(left, leafRange.max() - leaves[t - 1]));
    if (seriesReduced || maxChildren < size) {
      int node = prefix.ancestor(t - 1, top);
      signature.add(prefix.level(node));
      for (; node > 0; node = prefix.parent(node)) {
        signature.add(
            Math.min(left, maxChildren - numbers.of(node)) << 2
                | Math.min(numbers.of(node), seriesReduced ? 2 : 0));
      }
    }
    skeleton.describe(t, top, signature);
  }
}
