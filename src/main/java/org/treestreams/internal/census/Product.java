package org.treestreams.internal.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.treestreams.internal.math.Binomials;
import org.treestreams.internal.math.Combinadics;

/**
 * The trees that arise by taking one multiset from each of some factors, and grafting all that was
 * taken onto the first of it. With no factor, that is the tree of one node.
 *
 * <p>The <i>digits</i> of such a tree are the ranks of the trees taken, within their factors:
 * factor by factor, and descending within each. Trees are ranked as their digits compare, so the
 * last digit runs fastest.
 */
public final class Product {
  /** The multisets of {@code copies} among {@code width} trees of a group, from a rank on. */
  public record Factor(Group<?> group, BigInteger from, BigInteger width, int copies) {
    /** Among all that the group holds. */
    static Factor of(Group<?> group, int copies) {
      return new Factor(group, BigInteger.ZERO, group.count().value(), copies);
    }

    public BigInteger count() {
      return Binomials.multisets(width, copies);
    }

    public Factor withCopies(int other) {
      return new Factor(group, from, width, other);
    }

    /** The {@code trees} trees from this digit on. */
    public Factor range(BigInteger digit, BigInteger trees) {
      return new Factor(group, from.add(digit), trees, copies);
    }
  }

  private final List<Factor> factors;

  /** The number of multisets of each factor. */
  private final List<BigInteger> radices = new ArrayList<>();

  private final BigInteger count;

  /** Factors of no copies are left out. */
  public Product(List<Factor> all) {
    this.factors = new ArrayList<>(all);
    factors.removeIf(factor -> factor.copies == 0);
    BigInteger product = BigInteger.ONE;
    for (Factor factor : factors) {
      BigInteger radix = factor.count();
      radices.add(radix);
      product = product.multiply(radix);
    }
    this.count = product;
  }

  public BigInteger count() {
    return count;
  }

  public List<Factor> factors() {
    return Collections.unmodifiableList(factors);
  }

  public Factor last() {
    return factors.get(factors.size() - 1);
  }

  /** The product with these factors in place of its last. */
  public Product withLast(Factor... replacements) {
    List<Factor> changed = new ArrayList<>(factors.subList(0, factors.size() - 1));
    Collections.addAll(changed, replacements);
    return new Product(changed);
  }

  /** The digits of the tree of a rank. */
  public List<BigInteger> digits(BigInteger rank) {
    List<BigInteger> digits = new ArrayList<>();
    BigInteger higher = rank;
    for (int index = factors.size() - 1; index >= 0; index--) {
      BigInteger[] higherAndOwn = higher.divideAndRemainder(radices.get(index));
      digits.addAll(0, Combinadics.multiset(higherAndOwn[1], factors.get(index).copies));
      higher = higherAndOwn[0];
    }
    return digits;
  }

  /** The rank of the tree whose digits these begin with. */
  public BigInteger rank(List<BigInteger> digits) {
    BigInteger rank = BigInteger.ZERO;
    int position = 0;
    for (int index = 0; index < factors.size(); index++) {
      rank = rank.multiply(radices.get(index));
      for (int copies = factors.get(index).copies; copies > 0; copies--) {
        rank = rank.add(Binomials.multisets(digits.get(position++), copies));
      }
    }
    return rank;
  }
}
