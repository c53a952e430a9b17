package org.treestreams.internal.engine;

import org.treestreams.internal.math.Range;

/**
 * What a restricted family asks of its members. Both its rule and its rank counter are made from
 * this.
 *
 * @param leaves the leaves of a rooted tree, or the pendant nodes of a free one
 * @param heightOrDiameter the height of a rooted tree, or the diameter of a free one
 * @param maxBranching the most children of a node in a rooted tree, or neighbours in a free one
 * @param seriesReduced whether no node may have exactly one child, or exactly two neighbours
 * @param centroids how many centroids a free plane tree may have
 */
public record Constraints(
    Range leaves,
    Range heightOrDiameter,
    int maxBranching,
    boolean seriesReduced,
    Range centroids) {
  public static final Constraints NONE =
      new Constraints(Range.ALL, Range.ALL, Integer.MAX_VALUE, false, Range.ALL);

  /** Enough for the shapes of 64 leaves. The time of a rank grows with about the fifth power. */
  public static final int MAX_RESTRICTED_SIZE = 128;

  public Constraints withLeaves(Range range) {
    return new Constraints(
        leaves.intersect(range), heightOrDiameter, maxBranching, seriesReduced, centroids);
  }

  public Constraints withHeightOrDiameter(Range range) {
    return new Constraints(
        leaves, heightOrDiameter.intersect(range), maxBranching, seriesReduced, centroids);
  }

  public Constraints withMaxBranching(int max) {
    return new Constraints(
        leaves, heightOrDiameter, Math.min(maxBranching, max), seriesReduced, centroids);
  }

  public Constraints asSeriesReduced() {
    return new Constraints(leaves, heightOrDiameter, maxBranching, true, centroids);
  }

  public Constraints withCentroids(Range range) {
    return new Constraints(
        leaves, heightOrDiameter, maxBranching, seriesReduced, centroids.intersect(range));
  }

  /** The most nodes that a family may have. */
  public int maxSize() {
    return isNone() ? Listing.MAX_SIZE : MAX_RESTRICTED_SIZE;
  }

  /** Whether nothing is restricted that a rule must prune for. Centroids only choose the rule. */
  public boolean isNone() {
    return heightOrDiameter.isAll() && !restrictsBranching();
  }

  /**
   * Whether anything but the height, the diameter and the centroids is restricted. It is found by
   * exclusion, so that a new component cannot be overlooked.
   */
  @SuppressWarnings("ReferenceEquality") // only a short cut for the usual case
  public boolean restrictsBranching() {
    return this != NONE
        && !equals(NONE.withHeightOrDiameter(heightOrDiameter).withCentroids(centroids));
  }

  /**
   * Whether a finished node may have this many children in a rooted tree, or neighbours in a free
   * one. The counting series, the census and the sizes up to 2 all ask here.
   */
  public boolean allowBranching(int branching, boolean isFree) {
    return branching <= maxBranching && !(seriesReduced && branching == (isFree ? 2 : 1));
  }

  /** Whether a tree with these figures meets the bounds, if the nodes below its root do. */
  public boolean allow(int leafCount, int treeHeightOrDiameter, int rootChildren, boolean isFree) {
    return leaves.contains(leafCount)
        && heightOrDiameter.contains(treeHeightOrDiameter)
        && allowBranching(rootChildren, isFree);
  }

  /** Whether the only tree of 1 or 2 nodes meets the bounds. */
  public boolean allowPath(int size, boolean isFree) {
    int pendantNodes = size == 2 ? 2 : 0;
    return allow(isFree ? pendantNodes : 1, size - 1, size - 1, isFree);
  }

  /** The most children of a node that has a parent, which in a free tree is a neighbour too. */
  public int maxChildren(boolean isFree) {
    return isFree ? maxBranching - 1 : maxBranching;
  }

  /** Never false if a tree of this size, at least 3, meets the bounds. */
  public boolean mayBeMet(int size, boolean isFree) {
    if (maxChildren(isFree) < 1 || !heightOrDiameter.meets(isFree ? 2 : 1, size - 1)) {
      return false;
    }
    Range possible = possibleLeaves(size, isFree);
    return leaves.meets(possible.min(), possible.max());
  }

  /**
   * The leaves that the bounds on children allow a tree of at least 3 nodes. A free tree, hung from
   * one of its leaves, is that leaf over a rooted tree.
   */
  public Range possibleLeaves(int size, boolean isFree) {
    int top = isFree ? 1 : 0;
    int edges = size - top - 1;
    int mostInner = seriesReduced ? edges / 2 : edges;
    int fewestInner = (edges - 1) / maxChildren(isFree) + 1;
    return new Range(size - mostInner, size - fewestInner);
  }
}
