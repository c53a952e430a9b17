package org.treestreams.internal.ordered;

import java.math.BigInteger;
import org.treestreams.internal.math.Binomials;

/** The ballot numbers, which count the ways to finish a level sequence. */
public final class Ballots {
  private Ballots() {}

  /** The number of ways in which so many more {@code nodes} can follow a node at this level. */
  public static BigInteger endings(int level, int nodes) {
    int steps = 2 * nodes + level;
    return Binomials.choose(steps, nodes).subtract(Binomials.choose(steps, nodes - 1));
  }
}
