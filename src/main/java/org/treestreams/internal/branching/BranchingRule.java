package org.treestreams.internal.branching;

import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.engine.TabularRule;
import org.treestreams.internal.math.Range;

/**
 * Adds bounds on leaves and children to a {@link DepthRule}.
 *
 * <p>The {@linkplain ChildNumbers number} of a child may not pass the maximum, and in a
 * series-reduced tree the last child may not be number 1. Each node is checked in constant time
 * against what the prefix still requires. The {@link LagrangianBound} is sharper, and is asked when
 * a search finds nothing for a while.
 */
public final class BranchingRule implements TabularRule {

  private final int size;
  private final Prefix prefix;
  private final DepthRule depthRule;
  private final Range leafRange;
  private final int maxChildren;
  private final boolean seriesReduced;
  private final ChildNumbers numbers;
  private final LagrangianBound bound;

  /** The leaves among the nodes up to t. */
  private final int[] leaves;

  /** How many more children the ancestors of node t may get. */
  private final int[] freeSlots;

  /** In a series-reduced tree, how many of node t and its ancestors must yet get a sibling. */
  private final int[] onlyChildren;

  /** The level of the deepest of those, or 0. */
  private final int[] onlyChildLevel;

  /** The first node that has changed since the {@link #bound} was asked. */
  private int firstChanged;

  private BranchingRule(int size, Prefix prefix, DepthRule depthRule, Constraints constraints) {
    this.size = size;
    this.prefix = prefix;
    this.depthRule = depthRule;
    this.leafRange = constraints.leaves();
    this.maxChildren = Math.min(constraints.maxChildren(depthRule.isFree()), size);
    this.seriesReduced = constraints.seriesReduced();
    this.numbers = new ChildNumbers(size, prefix, depthRule);
    this.bound = new LagrangianBound(size, constraints, maxChildren, depthRule, numbers);
    this.leaves = new int[size];
    this.freeSlots = new int[size];
    this.onlyChildren = new int[size];
    this.onlyChildLevel = new int[size];
    leaves[0] = 1;
  }

  /** The depth rule, with the bounds on leaves and children added if there are any. */
  public static Rule of(int size, Prefix prefix, DepthRule depthRule, Constraints constraints) {
    return constraints.restrictsBranching()
        ? new BranchingRule(size, prefix, depthRule, constraints)
        : depthRule;
  }

  /** Any node but a first child adds a leaf, and a lower one than an only child leaves it so. */
  @Override
  public int lowest(int t) {
    return leaves[t - 1] >= leafRange.max()
        ? prefix.level(t - 1) + 1
        : Math.max(depthRule.lowest(t), onlyChildLevel[t - 1]);
  }

  @Override
  public int highest(int t) {
    return depthRule.highest(t);
  }

  @Override
  public boolean accept(int t) {
    int parent = prefix.parent(t);
    int number = numbers.assign(t);
    boolean isOnlyChild = seriesReduced && number == 1;
    leaves[t] = leaves[t - 1] + (prefix.elder(t) == Prefix.NO_ELDER ? 0 : 1);
    freeSlots[t] = freeSlots[parent] + maxChildren - number;
    onlyChildren[t] = onlyChildren[parent] + (isOnlyChild ? 1 : 0);
    onlyChildLevel[t] = isOnlyChild ? prefix.level(t) : onlyChildLevel[parent];
    firstChanged = Math.min(firstChanged, t);
    return number <= maxChildren && depthRule.accept(t) && hasEnoughNodesLeft(t);
  }

  /**
   * Whether the nodes to come suffice for what the prefix still requires, and can make the leaves
   * come out. Each of them is a first child, which lengthens a path, or adds a leaf. Exact at the
   * last node.
   */
  private boolean hasEnoughNodesLeft(int t) {
    int toCome = size - 1 - t;
    int pathNodes = depthRule.requiredBelow(t) + depthRule.requiredAtRoot(t);
    int newPaths = depthRule.requiredAtRoot(t) > 0 ? 1 : 0;
    // Where no child may be alone, each node of those paths needs a sibling too.
    int siblings = seriesReduced ? onlyChildren[t] + pathNodes : 0;
    int spare = toCome - pathNodes - siblings;
    // And there, a spare first child needs a spare sibling: half of them add leaves.
    int fewestNewLeaves = newPaths + siblings + (seriesReduced ? (spare + 1) / 2 : 0);
    int fewestFirstChildren = Math.max(pathNodes - newPaths, newParents(toCome - freeSlots[t]));
    return spare >= 0
        && leafRange.meets(leaves[t] + fewestNewLeaves, leaves[t] + toCome - fewestFirstChildren);
  }

  /**
   * How many nodes must get a first child, to take the {@code surplus} nodes for which there is no
   * slot.
   */
  private int newParents(int surplus) {
    return surplus <= 0 ? 0 : (surplus + maxChildren - 1) / maxChildren;
  }

  @Override
  public boolean isDeadEnd(int t) {
    boolean isDeadEnd = bound.isDeadEnd(t, firstChanged);
    firstChanged = size;
    return isDeadEnd;
  }

  /**
   * An ending is a tour with two steps for each node, and so has two bits of choice for each. Where
   * no child may be alone, at most half the nodes are first children, which leaves fewer; and in a
   * full binary tree, a step back is no choice at all.
   */
  @Override
  public int highestTabulated(int t, int after) {
    if (!seriesReduced) {
      return depthRule.highestTabulated(t, after);
    }
    int innerNodesToCome = size - leafRange.min() - (t - leaves[t - 1]);
    int firstChildren = Math.min(after / 2, innerNodesToCome);
    return TABLE_BITS - 1 - firstChildren - (maxChildren == 2 ? 0 : after);
  }

  /**
   * This rule reads two things of a prefix, besides what the depth rule does: the leaves so far,
   * and the numbers of the nodes that can get a sibling. Each is cut down to what the nodes to come
   * can tell apart. What {@link #hasEnoughNodesLeft} reads beyond that only ends a dead end sooner.
   */
  @Override
  public void describe(int t, int top, Signature signature) {
    int toCome = size - t;
    signature.add(Math.max(0, leafRange.min() - leaves[t - 1]));
    signature.add(Math.min(toCome, leafRange.max() - leaves[t - 1]));
    if (seriesReduced || maxChildren < size) {
      int node = prefix.ancestor(t - 1, top);
      signature.add(prefix.level(node));
      for (; node > 0; node = prefix.parent(node)) {
        int slots = Math.min(toCome, maxChildren - numbers.of(node));
        int kindOfNumber = seriesReduced ? Math.min(numbers.of(node), 2) : 0; // 0, 1 or more
        signature.add(slots << 2 | kindOfNumber);
      }
    }
    depthRule.describe(t, top, signature);
  }
}
