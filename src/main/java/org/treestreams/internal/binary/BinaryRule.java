package org.treestreams.internal.binary;

import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.Signature;
import org.treestreams.internal.unordered.Skeleton;

/**
 * Allows each node of a {@link Skeleton} two children, and ends the tree wherever nothing is owed.
 */
class BinaryRule implements Rule {
  final Prefix prefix;
  private final Skeleton skeleton;

  /** Which child of its parent each node is. */
  private final int[] number;

  BinaryRule(int size, Prefix prefix, Skeleton skeleton) {
    this.prefix = prefix;
    this.skeleton = skeleton;
    this.number = new int[size];
  }

  @Override
  public int lowest(int t) {
    return skeleton.owedBelow(t - 1) + skeleton.owedAtRoot(t - 1) == 0 ? END : skeleton.lowest(t);
  }

  @Override
  public int highest(int t) {
    return skeleton.highest(t);
  }

  @Override
  public boolean accept(int t) {
    if (prefix.parent(t) == t - 1) {
      number[t] = t == 1 ? skeleton.firstNumberAtRoot() : 1;
    } else {
      number[t] = number[prefix.ancestor(t - 1, prefix.level(t))] + 1;
    }
    return number[t] <= 2 && skeleton.accept(t);
  }

  /** Whether the parent of this node has room for no further child. */
  final boolean fillsParent(int node) {
    return number[node] == 2;
  }

  /** A tree of unknown size has no last bits to tabulate. */
  @Override
  public final int highestTabulated(int t, int after) {
    return 0;
  }

  @Override
  public final void describe(int t, int top, Signature signature) {
    throw new UnsupportedOperationException("nothing is tabulated");
  }
}
