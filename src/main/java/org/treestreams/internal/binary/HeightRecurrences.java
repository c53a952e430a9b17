package org.treestreams.internal.binary;

import static org.treestreams.internal.math.Binomials.multisets;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Harary, Palmer and Robinson, "Counting free binary trees admitting a given height", equations (1)
 * to (12), in the paper's letters. A planted tree of height h is a binary tree of height {@code h -
 * 1} under one more node.
 */
public final class HeightRecurrences {
  /** The planted trees of height h. */
  private final BigInteger[] p;

  /** Those of lesser height, and the empty tree. */
  private final BigInteger[] q;

  /** The numbers for planted trees up to this height, by (1) and (2). */
  public HeightRecurrences(int maxHeight) {
    p = new BigInteger[maxHeight + 2];
    q = new BigInteger[maxHeight + 2];
    p[0] = BigInteger.ZERO;
    p[1] = BigInteger.ONE;
    q[1] = BigInteger.ONE;
    for (int h = 1; h < maxHeight; h++) {
      q[h + 1] = q[h].add(p[h]);
      p[h + 1] = oneHigher(p[h], q[h]);
    }
  }

  public BigInteger planted(int h) {
    return p[h];
  }

  /** Equations (7) and (10), for a diameter of at most twice the greatest height. */
  public BigInteger withDiameter(int diameter) {
    int h = (diameter + 1) / 2;
    if (diameter == 0) {
      return BigInteger.ONE;
    }
    return diameter % 2 == 0 ? aroundCentre(p[h], q[h]) : multisets(p[h], 2);
  }

  /**
   * Equation (12). The arrays d and e count as p and q do, but only trees that are full at level i.
   */
  public BigInteger admitting(int h) {
    if (h == 0) {
      return BigInteger.ONE;
    }
    BigInteger total = multisets(p[h], 2);
    BigInteger[] d = new BigInteger[h + 1];
    Arrays.setAll(d, k -> k <= 1 ? BigInteger.ZERO : p[k].subtract(p[k - 1])); // (6)
    for (int i = 1; 2 * i <= h + 1; i++) {
      int top = h - i + 1;
      BigInteger[] e = partialSums(d, top);
      total = total.add(withDiameter(2 * top - 1)).subtract(multisets(d[top], 2)); // (11)
      if (2 * i <= h) {
        total =
            total.add(withDiameter(2 * (h - i))).subtract(aroundCentre(d[h - i], e[h - i])); // (8)
      }
      for (int k = top - 1; k > 0; k--) {
        d[k] = k == 1 ? BigInteger.ONE : oneHigher(d[k - 1], e[k - 1]); // (4)
      }
    }
    return total;
  }

  /** Equation (3). */
  private static BigInteger[] partialSums(BigInteger[] d, int top) {
    BigInteger[] e = new BigInteger[top + 1];
    e[0] = BigInteger.ONE;
    for (int k = 1; k <= top; k++) {
      e[k] = e[k - 1].add(d[k - 1]);
    }
    return e;
  }

  /** Two branches, of which at least one is tall. */
  private static BigInteger oneHigher(BigInteger tall, BigInteger lowerOrNone) {
    return multisets(tall, 2).add(tall.multiply(lowerOrNone));
  }

  /** Three branches, of which at least two are tall. */
  static BigInteger aroundCentre(BigInteger tall, BigInteger lowerOrNone) {
    return multisets(tall, 3).add(multisets(tall, 2).multiply(lowerOrNone));
  }
}
