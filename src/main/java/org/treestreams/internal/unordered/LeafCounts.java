package org.treestreams.internal.unordered;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.treestreams.internal.math.Binomials;
import org.treestreams.internal.math.Moduli;
import org.treestreams.internal.math.Series;

/**
 * The number of rooted trees with n nodes and k leaves, for sizes beyond those of {@link Series}.
 *
 * <p>With y for a leaf, the trees of n nodes make a polynomial of degree less than n. Modulo a
 * prime it is evaluated at all n-th roots of unity, among which the Euler transform's substitution
 * of y^i for y stays; one coefficient is then an average. That takes n^3 steps for each prime.
 */
public final class LeafCounts {
  private LeafCounts() {}

  /** The count, for {@code 1 <= leaves < size}. */
  public static BigInteger rooted(int size, int leaves) {
    // There are no more than the ordered trees, a Narayana number, and fewer than 3^n.
    int bits = Math.min(2 * Binomials.choose(size, leaves).bitLength(), size * 8 / 5 + 1);
    Moduli moduli = new Moduli(bits, size, size);
    long[] remainders = new long[moduli.size()];
    for (int p = 0; p < remainders.length; p++) {
      long[] roots = moduli.rootsOfUnity(p, size);
      int[][] trees = evaluate(moduli, p, roots);
      for (int point = 0; point < size; point++) {
        remainders[p] += trees[point][size] * roots[Math.floorMod(-point * leaves, size)];
      }
      remainders[p] = moduli.divide(p, remainders[p], size);
    }
    return moduli.combine(remainders);
  }

  /** Element [point][n] is the polynomial of the trees with n nodes at that root of unity. */
  private static int[][] evaluate(Moduli moduli, int p, long[] roots) {
    int size = roots.length;
    int[][] trees = new int[size][size + 1];
    int[][] divisorSums = new int[size][size];
    for (int point = 0; point < size; point++) {
      trees[point][1] = (int) roots[point];
    }
    for (int n = 1; n < size; n++) {
      int m = n;
      int[] divisors = IntStream.rangeClosed(1, n).filter(d -> m % d == 0).toArray();
      for (int point = 0; point < size; point++) {
        long weight = 0;
        for (int d : divisors) {
          weight += (long) d * trees[point * (n / d) % size][d];
        }
        int[] sums = divisorSums[point];
        int[] known = trees[point];
        sums[n] = (int) (weight % moduli.prime(p));
        long total = sums[n]; // times the one empty forest; any other is a tree without its root
        for (int k = 1; k < n; k++) {
          total += (long) sums[k] * known[n + 1 - k];
        }
        known[n + 1] = (int) moduli.divide(p, total, n);
      }
    }
    return trees;
  }
}
