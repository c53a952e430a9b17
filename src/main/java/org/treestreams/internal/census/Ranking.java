package org.treestreams.internal.census;

import java.math.BigInteger;

/** Trees in a fixed order, which are those of one {@link Product} after another. */
public interface Ranking {
  /** A tree, by its rank in a product. */
  record Address(Product product, BigInteger rank) {}

  /** The address of a rank that is in range. */
  Address locate(BigInteger rank);
}
