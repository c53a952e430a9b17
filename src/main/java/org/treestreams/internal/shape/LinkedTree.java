package org.treestreams.internal.shape;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * An immutable rooted tree, as its first subtree and the tree without that. A graft shares both of
 * its arguments, and keeps an unordered tree left-heavy. Methods recurse on the depth.
 */
public final class LinkedTree {
  private final Sameness sameness;

  /** Both are null in a tree of one node. */
  private final @Nullable LinkedTree first;

  private final @Nullable LinkedTree others;

  /** No family has trees too large for a {@code short}, which makes an object a quarter smaller. */
  private final short size;

  private final short height;

  private LinkedTree(Sameness sameness) {
    this.sameness = sameness;
    this.first = null;
    this.others = null;
    this.size = 1;
    this.height = 0;
  }

  private LinkedTree(LinkedTree first, LinkedTree others) {
    this.sameness = others.sameness;
    this.first = first;
    this.others = others;
    this.size = (short) (first.size + others.size);
    this.height = (short) Math.max(first.height + 1, others.height);
  }

  /** The tree of one node, from which ordered, rooted or free trees are made. */
  public static LinkedTree single(Sameness sameness) {
    return new LinkedTree(sameness);
  }

  /** This tree with one more subtree under its root: the last, if the tree is ordered. */
  public LinkedTree graft(LinkedTree child) {
    return first == null || (sameness != Sameness.ORDERED && compare(child, first) >= 0)
        ? new LinkedTree(child, this)
        : new LinkedTree(first, others().graft(child));
  }

  /** The levels that {@link Sameness#canonical} gives. */
  public int[] canonical() {
    int[] levels = new int[size];
    (sameness == Sameness.FREE ? atCentre() : this).writeDescendants(levels, 1, 1);
    return levels;
  }

  /**
   * The first subtree is a highest one. While it is higher than the remaining tree, the centre lies
   * in it. If the two are equally high, both their roots are centres.
   */
  private LinkedTree atCentre() {
    LinkedTree tree = this;
    while (tree.first != null && tree.first.height >= tree.others().height) {
      LinkedTree moved = tree.first.graft(tree.others());
      if (tree.first.height == tree.others().height) {
        return compare(moved, tree) > 0 ? moved : tree;
      }
      tree = moved;
    }
    return tree;
  }

  private void writeDescendants(int[] levels, int from, int childLevel) {
    int node = from;
    for (LinkedTree tree = this; tree.first != null; tree = tree.others()) {
      levels[node] = childLevel;
      tree.first.writeDescendants(levels, node + 1, childLevel + 1);
      node += tree.first.size;
    }
  }

  /** As the level sequences of two left-heavy trees compare. Each begins with a longest path. */
  private static int compare(LinkedTree a, LinkedTree b) {
    if (a.height != b.height || a.first == null || b.first == null) {
      return a.height - b.height;
    }
    int order = compare(a.first, b.first);
    return order != 0 ? order : compare(a.others(), b.others());
  }

  private LinkedTree others() {
    return requireNonNull(others);
  }
}
