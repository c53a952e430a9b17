package org.treestreams.internal.unordered;

import java.math.BigInteger;
import org.treestreams.internal.math.Series;

/**
 * The free trees whose first subtree has one given height g. They have one centre and diameter
 * {@code 2g + 2}, or two centres and diameter {@code 2g + 1}.
 *
 * @param lower the rooted trees of height less than g
 * @param upToHere the rooted trees of height at most g
 * @param before the number of free trees in the earlier layers
 */
record Layer(Forests forests, int height, Series lower, Series upToHere, BigInteger before) {

  static Layer first(Forests forests) {
    return of(forests, 0, forests.none(forests.size()), BigInteger.ZERO);
  }

  private static Layer of(Forests forests, int height, Series lower, BigInteger before) {
    return new Layer(
        forests, height, lower, forests.trees(lower).plus(forests.none(forests.size())), before);
  }

  /** A centre has no parent, which leaves room for one child more than other nodes have. */
  private Series atCentre(Series subtrees) {
    return forests.after(-1, subtrees);
  }

  Layer next() {
    return of(forests, height + 1, upToHere, freeTreesBelow(upToHere));
  }

  /**
   * The number of free trees whose first subtree is one of {@code subtrees}: all the lower trees
   * and some of this height, the tall ones. One centre needs at least two tall subtrees; two
   * centres are a pair of them.
   */
  BigInteger freeTreesBelow(Series subtrees) {
    if (!forests.span().meets(2 * height + 1, 2 * height + 2)) {
      return before;
    }
    Series tall = subtrees.minus(lower);
    Series twoOrMoreTall =
        atCentre(subtrees).minus(atCentre(lower)).minus(tall.times(forests.after(0, lower)));
    Series trees = wanted(forests.pairs(tall), forests.weighted(twoOrMoreTall, 1, 0));
    return before.add(forests.count(trees));
  }

  /** The cases with two centres and with one, as far as their diameters are wanted. */
  Series wanted(Series bicentral, Series unicentral) {
    Series none = forests.none(forests.size());
    return (forests.span().contains(2 * height + 1) ? bicentral : none)
        .plus(forests.span().contains(2 * height + 2) ? unicentral : none);
  }
}
