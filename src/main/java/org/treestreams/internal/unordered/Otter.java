package org.treestreams.internal.unordered;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.treestreams.internal.math.EulerTransform;

/** The numbers of all rooted and all free trees. All sizes up to n together take n^2 steps. */
final class Otter {
  /** The rooted trees and their forests, as far as they have been needed. */
  private static final EulerTransform KNOWN = new EulerTransform();

  private Otter() {}

  /** There are fewer than 3^n rooted trees, and 3 is less than 2^1.6. */
  static int bits(int size) {
    return size * 8 / 5 + 1;
  }

  static BigInteger rooted(int size) {
    return upTo(size).things(size);
  }

  /**
   * Otter, "The number of trees": a free tree has one more kind of node than it has kinds of edge
   * with unlike ends, and such an edge joins two different rooted trees.
   */
  static BigInteger free(int size) {
    EulerTransform rooted = upTo(size);
    BigInteger orderedPairs = size % 2 == 0 ? rooted.things(size / 2).negate() : BigInteger.ZERO;
    for (int i = 1; i < size; i++) {
      orderedPairs = orderedPairs.add(rooted.things(i).multiply(rooted.things(size - i)));
    }
    return rooted.things(size).subtract(orderedPairs.shiftRight(1));
  }

  /** The rooted trees as things, and their forests. A tree is a root over a forest. */
  static synchronized EulerTransform upTo(int size) {
    while (KNOWN.size() < size) {
      BigInteger forests = KNOWN.multisets(KNOWN.size());
      KNOWN.extend(
          new UnaryOperator<>() { // no lambda, which would add to the time of a cold start
            @Override
            public BigInteger apply(BigInteger ofSeveral) {
              return forests;
            }
          });
    }
    return KNOWN.copy();
  }
}
