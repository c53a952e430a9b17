package org.treestreams.internal.binary;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Tally;
import org.treestreams.internal.math.Binomials;

/**
 * Counts the left-heavy binary trees, of any size, that are below a prefix and have no gap (no node
 * with fewer than two children) at one level. An instance is a node on the path from the last node
 * up to the root, as in the tally of rooted trees, but with numbers in place of series.
 *
 * @param fullLevel the level that must be full, or {@link #ANY} to count all trees
 * @param full whether the finished children have no such gap
 * @param terms the number of trees below this node with its finished children
 */
record BinaryTally(
    int fullLevel,
    @Nullable BinaryTally parent,
    int level,
    int children,
    boolean full,
    BigInteger terms)
    implements Tally {

  /** A level that no tree reaches. */
  static final int ANY = Short.MAX_VALUE;

  /** The tally of a path of this height. It counts the lower trees. */
  static BinaryTally path(int fullLevel, int height) {
    BinaryTally tally = new BinaryTally(fullLevel, null, 0, 0, true, BigInteger.ZERO);
    for (int level = 1; level <= height; level++) {
      tally = tally.append(level);
    }
    return tally;
  }

  @Override
  public BinaryTally append(int level) {
    return new BinaryTally(fullLevel, finishedTo(level - 1), level, 0, true, BigInteger.ZERO);
  }

  @Override
  public BigInteger below() {
    return finishedTo(0).terms;
  }

  /** Whether the prefix itself, as a whole tree, is among those counted. */
  boolean isCounted() {
    return finishedTo(0).hasNoGap();
  }

  private boolean hasNoGap() {
    return full && (level != fullLevel || children == 2);
  }

  private BinaryTally finishedTo(int target) {
    BinaryTally node = this;
    while (node.parent != null && node.level > target) {
      node = node.parent.adopt(node);
    }
    return node;
  }

  /**
   * Adds the trees that agree on the elder child, if any, and go on with lesser subtrees or none.
   */
  private BinaryTally adopt(BinaryTally child) {
    BigInteger withGap = children == 0 ? child.terms.add(BigInteger.ONE) : BigInteger.ONE;
    BigInteger withoutGap = Binomials.multisets(child.terms, 2 - children);
    BigInteger term = level == fullLevel ? withoutGap : withoutGap.add(withGap);
    return new BinaryTally(
        fullLevel,
        parent,
        level,
        children + 1,
        full && child.hasNoGap(),
        full ? terms.add(term) : terms);
  }
}
