package org.treestreams.internal.ordered;

import org.treestreams.internal.branching.Capacity;
import org.treestreams.internal.branching.ChildNumbers;
import org.treestreams.internal.branching.Scale;
import org.treestreams.internal.engine.Prefix;

/**
 * The capacity of an ordered prefix. Each node to come hangs in a free place, and each such place
 * takes the heaviest tree that fits under the greatest level. If the tree must yet grow higher, one
 * of them takes a <i>deep</i> tree instead: one that reaches the least height.
 */
final class OrderedCapacity implements Capacity {
  private final Prefix prefix;
  private final OrderedRule rule;
  private final Scale scale;
  private final ChildNumbers numbers;

  /** By the level of its root, the heaviest tree and the heaviest deep one. */
  private final double[] any;

  private final double[] deep;

  /** The weight of the nodes before each node. */
  private final int[] before;

  private int known;

  OrderedCapacity(
      int size, Prefix prefix, OrderedRule rule, int minHeight, Scale scale, ChildNumbers numbers) {
    this.prefix = prefix;
    this.rule = rule;
    this.scale = scale;
    this.numbers = numbers;
    this.before = new int[size];
    this.any = new double[rule.maxLevel() + 2];
    this.deep = new double[any.length];
    any[any.length - 1] = Scale.NO_TREE;
    for (int level = rule.maxLevel(); level > 0; level--) {
      any[level] = scale.tree(any[level + 1]);
      deep[level] =
          level >= minHeight
              ? any[level]
              : scale.inner() + deep[level + 1] + scale.later(1, any[level + 1]);
    }
  }

  @Override
  public void forgetFrom(int t) {
    known = Math.max(0, Math.min(known, t - 1));
  }

  @Override
  public double heaviest(int t) {
    for (; known < t; known++) {
      boolean isInner = prefix.level(known + 1) > prefix.level(known);
      before[known + 1] = before[known] + (isInner ? scale.inner() : scale.leaf());
    }
    double withAny = any[prefix.level(t)];
    double withDeep = deep[prefix.level(t)];
    for (int node = t; node > 0; node = prefix.parent(node)) {
      int level = prefix.level(node);
      int number = numbers.of(node);
      double siblings = scale.later(number, any[level]);
      double withDeepSibling =
          number < scale.maxChildren()
              ? withAny + deep[level] + scale.later(number + 1, any[level])
              : Scale.NO_TREE;
      withDeep = Math.max(withDeep + siblings, withDeepSibling);
      withAny += siblings;
    }
    return before[t] + (rule.requiredBelow(t) > 0 ? withDeep : withAny);
  }
}
