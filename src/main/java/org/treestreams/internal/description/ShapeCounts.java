package org.treestreams.internal.description;

import io.vavr.Lazy;
import java.math.BigInteger;
import java.util.Arrays;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.math.EulerTransform;
import org.treestreams.internal.shape.Sameness;
import org.treestreams.internal.source.CappedCounts;
import org.treestreams.internal.source.Counted;

/**
 * The number of shapes with k leaves, from one series in which x is a leaf. A rooted or ordered
 * shape is a leaf, or a node with 2 to m shapes under it: {@code A = x + F(2) + ... + F(m)}, where
 * F(j) counts the multisets or the sequences of j shapes. Each term of F(j) needs only the smaller
 * terms of A. With no bound m that takes k^2 steps, and with one some m times as many.
 */
final class ShapeCounts implements Counted {
  /** Past this many leaves, even the free binary shapes number more than 2^63. */
  private static final int MAX_LEAVES_IN_A_LONG = 64;

  private final Sameness sameness;
  private final int leaves;
  private final int maxChildren;
  private final Lazy<BigInteger> count = Lazy.of(this::compute);

  /** For at least 3 leaves, and room for at least 2 children under a node that has a parent. */
  ShapeCounts(Sameness sameness, int leaves, int maxChildren) {
    this.sameness = sameness;
    this.leaves = leaves;
    this.maxChildren = maxChildren;
  }

  /** Whether only the leaves and the most children are bounded: the series knows nothing else. */
  static boolean canCount(Constraints constraints) {
    return constraints.equals(
        Constraints.NONE
            .asSeriesReduced()
            .withLeaves(constraints.leaves())
            .withMaxBranching(constraints.maxBranching()));
  }

  @Override
  public BigInteger count() {
    return count.get();
  }

  @Override
  public long cappedCount() {
    return leaves > MAX_LEAVES_IN_A_LONG ? CappedCounts.HUGE : Counted.super.cappedCount();
  }

  /**
   * By Otter's argument the free shapes are those with a marked leaf, {@code xA}, and those with a
   * marked inner node, {@code F(3) + ... + F(m + 1)}, less those with a marked edge whose ends are
   * unlike. Those and F(2) make up {@code A^2}.
   */
  private BigInteger compute() {
    BigInteger[][] forests =
        maxChildren < leaves ? bounded() : new BigInteger[][] {{}, unbounded()};
    BigInteger[] shapes = forests[1];
    if (sameness != Sameness.FREE) {
      return shapes[leaves];
    }
    BigInteger fullRoot = maxChildren < leaves ? forests[maxChildren + 1][leaves] : BigInteger.ZERO;
    return shapes[leaves - 1]
        .add(shapes[leaves])
        .add(fullRoot)
        .subtract(product(shapes, 1, shapes, leaves));
  }

  private BigInteger[] unbounded() {
    BigInteger[] shapes = zeros();
    BigInteger[] sequences = zeros();
    EulerTransform multisets = new EulerTransform();
    for (int k = 1; k <= leaves; k++) {
      BigInteger leaf = k == 1 ? BigInteger.ONE : BigInteger.ZERO;
      if (sameness == Sameness.ORDERED) {
        BigInteger ofSeveral = product(shapes, 1, sequences, k);
        shapes[k] = ofSeveral.add(leaf);
        sequences[k] = ofSeveral.add(shapes[k]);
      } else {
        multisets.extend(leaf::add);
        shapes[k] = multisets.things(k);
      }
    }
    return shapes;
  }

  /** F(j) for j up to m + 1, where F(1) is A. */
  private BigInteger[][] bounded() {
    BigInteger[][] forests = new BigInteger[maxChildren + 2][];
    Arrays.setAll(forests, j -> zeros());
    forests[0][0] = BigInteger.ONE;
    forests[1][1] = BigInteger.ONE;
    for (int k = 2; k <= leaves; k++) {
      for (int j = 2; j <= Math.min(maxChildren, k); j++) {
        forests[j][k] = forestsOf(j, k, forests);
        forests[1][k] = forests[1][k].add(forests[j][k]);
      }
    }
    forests[maxChildren + 1][leaves] = forestsOf(maxChildren + 1, leaves, forests);
    return forests;
  }

  /** {@code F(j) = A F(j - 1)} for sequences, and Polya's {@code j F(j) = sum of A(x^i) F(j-i)}. */
  private BigInteger forestsOf(int j, int k, BigInteger[][] forests) {
    if (sameness == Sameness.ORDERED) {
      return product(forests[1], 1, forests[j - 1], k);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int i = 1; i <= j; i++) {
      sum = sum.add(product(forests[1], i, forests[j - i], k));
    }
    return sum.divide(BigInteger.valueOf(j));
  }

  /** The coefficient of x^k in {@code a(x^stretch) b(x)}. */
  private static BigInteger product(BigInteger[] a, int stretch, BigInteger[] b, int k) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 1; i * stretch <= k; i++) {
      sum = sum.add(a[i].multiply(b[k - i * stretch]));
    }
    return sum;
  }

  private BigInteger[] zeros() {
    BigInteger[] terms = new BigInteger[leaves + 1];
    Arrays.fill(terms, BigInteger.ZERO);
    return terms;
  }
}
