package org.treestreams.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which levels may follow a {@link Prefix}: one of the papers' recursions, turned inside out.
 *
 * <p>What the recursion would pass as parameters, a rule keeps in arrays indexed by position. Any
 * method may rely on {@link #accept} having returned true for each node before t.
 */
public interface Rule {
  /** The level that stands for "no further node". It sorts first, as a proper prefix does. */
  int END = 0;

  /**
   * How many of the last bits of the packed form a table of endings usually spans. More bits give
   * longer runs, but more and larger tables; this is the fastest by measurement.
   */
  int TABLE_BITS = 13;

  /** The lowest level for node t. Only a family of mixed sizes offers {@link #END}. */
  default int lowest(int t) {
    return 1;
  }

  /** The highest level for node t. */
  int highest(int t);

  /**
   * Takes note of node t, just set to a level in its range. Returns false if no member begins so.
   * The answer must be exact for the last node; before it, a true that leads nowhere only costs
   * time.
   */
  boolean accept(int t);

  /**
   * The highest level of node t after which the endings are few enough to tabulate, given that
   * {@code after} nodes follow it. This is advice on speed: any answer gives the same trees.
   */
  default int highestTabulated(int t, int after) {
    return TABLE_BITS - 1 - 2 * after;
  }

  /**
   * Writes all that decides how the first t nodes can be completed when node t is at most at level
   * {@code top}. Prefixes with equal signatures share one table of endings, so to leave something
   * out is an error, and to put in too much is merely slow. The signature already holds t and the
   * range of node t.
   */
  void describe(int t, int top, Signature signature);

  /**
   * A short cut for when no table covers node t: all the endings that make it a child of the root,
   * in order, if the rule has them ready. Otherwise null.
   */
  default @Nullable List<Table> rootEndings(int t, boolean descending) {
    return null;
  }
}
