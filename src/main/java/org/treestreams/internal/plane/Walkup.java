package org.treestreams.internal.plane;

import java.math.BigInteger;
import org.treestreams.internal.math.Binomials;
import org.treestreams.internal.math.Cycles;
import org.treestreams.internal.ordered.Ballots;

/** Walkup's formulae, as in section 1 of Sawada's paper. They hold from two nodes on. */
final class Walkup {
  private Walkup() {}

  /** The paper's r(n): the binary necklaces with n - 1 zeros and as many ones. */
  static BigInteger rooted(int n) {
    return Cycles.all(n - 1, d -> Binomials.choose(2 * d, d)).shiftRight(1);
  }

  /**
   * The paper's f(n). Its last two terms can be half-integers, so they are added before halving.
   */
  static BigInteger free(int n) {
    return rooted(n).subtract(ordered(n).subtract(halves(n)).shiftRight(1));
  }

  static BigInteger bicentroidal(int n) {
    return Binomials.multisets(halves(n), 2);
  }

  private static BigInteger halves(int n) {
    return n % 2 == 0 ? ordered(n / 2) : BigInteger.ZERO;
  }

  private static BigInteger ordered(int n) {
    return Ballots.endings(0, n - 1);
  }
}
