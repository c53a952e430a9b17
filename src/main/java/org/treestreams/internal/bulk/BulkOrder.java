package org.treestreams.internal.bulk;

import java.math.BigInteger;
import org.treestreams.internal.census.Product;
import org.treestreams.internal.census.Ranking;
import org.treestreams.internal.math.Binomials;
import org.treestreams.internal.math.Combinadics;

/**
 * The trees of a census, reordered so that the last factor of each product is narrow enough for a
 * table.
 *
 * <p>The branches of that factor are cut into blocks. Trees come by the block of their greatest
 * branch, then by how many of their branches lie in that block, and then as in a product: any lower
 * branches form one factor, and those of the block form the last.
 */
record BulkOrder(Ranking trees) implements Ranking {
  /**
   * The branches in a block. It is part of the order, and so can never change. The polynomials of a
   * block fit a processor's second cache, and a rest is shared by enough trees to cost little.
   */
  static final int BLOCK = 1024;

  @Override
  public Address locate(BigInteger rank) {
    Address address = trees.locate(rank);
    Product product = address.product();
    BigInteger block = BigInteger.valueOf(BLOCK);
    if (product.factors().isEmpty() || product.last().width().compareTo(block) <= 0) {
      return address;
    }
    Product.Factor branches = product.last();
    int copies = branches.copies();
    // The trees whose branches all lie below b are the bases times the multisets of b branches.
    BigInteger bases = product.withLast().count();
    BigInteger greatest = Combinadics.multiset(address.rank().divide(bases), copies).get(0);
    BigInteger start = greatest.subtract(greatest.mod(block));
    BigInteger inPart = address.rank().subtract(bases.multiply(Binomials.multisets(start, copies)));
    Product.Factor lower = branches.range(BigInteger.ZERO, start);
    Product.Factor own = branches.range(start, block.min(branches.width().subtract(start)));
    for (int inBlock = 1; ; inBlock++) {
      Product part = product.withLast(lower.withCopies(copies - inBlock), own.withCopies(inBlock));
      if (inPart.compareTo(part.count()) < 0) {
        return new Address(part, inPart);
      }
      inPart = inPart.subtract(part.count());
    }
  }
}
