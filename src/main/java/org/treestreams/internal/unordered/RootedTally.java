package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.math.Series;

/**
 * Counts the left-heavy trees below a prefix, as a series by size.
 *
 * <p>A tree below T, whose root has the subtrees T1 &ge; ... &ge; Tk, agrees with it on the first
 * {@code j - 1} subtrees for one j, and goes on with any forest of trees below Tj. So the series A
 * obeys
 *
 * <pre>
 *   A(T) = sum over j of weight(root, T1, ..., Tj-1) * forests(A(Tj))
 * </pre>
 *
 * <p>An instance is one node on the path from the last node up to the root. It holds the terms of
 * its finished children, so that only the open path is computed again when the prefix grows.
 *
 * @param parent the next node of the open path, or null at the root
 * @param children the number of finished children
 * @param nodes the size of this node with its finished children
 * @param leaves the number of leaves under the finished children
 * @param terms the sum of their terms, up to the degree that can still matter
 */
record RootedTally(
    Forests forests,
    @Nullable RootedTally parent,
    int level,
    int children,
    int nodes,
    int leaves,
    Series terms)
    implements Tally {

  /** The tally of a root alone, in trees of up to {@code size} nodes. */
  static RootedTally root(Forests forests, int size) {
    return new RootedTally(forests, null, 0, 0, 1, 0, forests.none(size));
  }

  @Override
  public RootedTally append(int level) {
    RootedTally above = finishedTo(level - 1);
    Series none = forests.none(above.terms.degree() - above.nodes);
    return new RootedTally(forests, above, level, 0, 1, 0, none);
  }

  @Override
  public BigInteger below() {
    return forests.count(finishedTo(0).terms);
  }

  /** The open node at this level, with all that hangs under it taken as finished. */
  RootedTally finishedTo(int level) {
    RootedTally node = this;
    while (node.parent != null && node.level > level) {
      node = node.parent.adopt(node);
    }
    return node;
  }

  /** The number of leaves of the finished subtree at this node. */
  int leafCount() {
    return Math.max(leaves, 1);
  }

  private RootedTally adopt(RootedTally child) {
    Series term =
        children == 0
            ? forests.trees(child.terms)
            : forests.weighted(forests.after(children, child.terms), nodes, leaves);
    return new RootedTally(
        forests,
        parent,
        level,
        children + 1,
        nodes + child.nodes,
        leaves + child.leafCount(),
        terms.plus(term));
  }
}
