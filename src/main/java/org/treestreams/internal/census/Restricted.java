package org.treestreams.internal.census;

import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.math.Range;

/**
 * A fold on a restricted family. Each restriction is one more component of the state, which stops
 * counting where further counting would decide nothing, so that states stay few.
 */
final class Restricted<S, V> implements Classifier<Restricted.State<S>, V> {
  /**
   * The fold's own state, and what the restrictions need.
   *
   * @param leaves the leaves under the root, so 0 for a single node
   * @param diameter 0 in a rooted family
   */
  record State<S>(S own, int children, int leaves, int height, int diameter) {
    /** A record's own hash makes many of these small numbers collide. */
    @Override
    public int hashCode() {
      long hash = Hashes.mix(Hashes.mix(own.hashCode(), children), leaves);
      return Long.hashCode(Hashes.mix(Hashes.mix(hash, height), diameter));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State<?> that
          && children == that.children
          && leaves == that.leaves
          && height == that.height
          && diameter == that.diameter
          && own.equals(that.own);
    }
  }

  /** The least cap on children, if they are counted at all. The order in bulk depends on it. */
  private static final int MIN_CHILDREN_CAP = 3;

  private final Folding<S, V> folding;
  private final Constraints constraints;
  private final boolean isFree;
  private final int childrenCap;
  private final int leavesCap;
  private final int lengthCap;

  Restricted(Folding<S, V> folding, Constraints constraints, boolean isFree, int maxNodes) {
    this.folding = folding;
    this.constraints = constraints;
    this.isFree = isFree;
    int fewChildren =
        constraints.restrictsBranching() ? manyChildren(constraints, isFree, maxNodes) : 0;
    this.childrenCap = constraints.maxBranching() < maxNodes ? maxNodes : fewChildren;
    this.leavesCap = cap(constraints.leaves(), maxNodes);
    this.lengthCap = cap(constraints.heightOrDiameter(), maxNodes);
  }

  /** A number of children from which on all nodes are allowed, if there is no maximum. */
  private static int manyChildren(Constraints constraints, boolean isFree, int maxNodes) {
    int many = maxNodes;
    while (many > MIN_CHILDREN_CAP && constraints.allowBranching(many - 1, isFree)) {
      many--;
    }
    return Math.max(many, MIN_CHILDREN_CAP);
  }

  /** If no tree can exceed a range, all figures from its minimum on are alike. */
  private static int cap(Range range, int maxNodes) {
    return range.max() < maxNodes ? maxNodes : range.min();
  }

  @Override
  public State<S> single() {
    return new State<>(folding.single(), 0, 0, 0, 0);
  }

  @Override
  public @Nullable State<S> graft(State<S> parent, State<S> child) {
    int children = parent.children + 1;
    int leaves = parent.leaves + Math.max(1, child.leaves);
    int height = Math.max(parent.height, child.height + 1);
    int across = parent.height + 1 + child.height;
    int diameter = isFree ? Math.max(across, Math.max(parent.diameter, child.diameter)) : 0;
    if (children > constraints.maxBranching()
        || leaves > constraints.leaves().max()
        || Math.max(height, diameter) > constraints.heightOrDiameter().max()) {
      return null;
    }
    return new State<>(
        folding.graft(parent.own, child.own),
        Math.min(children, childrenCap),
        Math.min(leaves, leavesCap),
        Math.min(height, lengthCap),
        Math.min(diameter, lengthCap));
  }

  @Override
  public boolean isBranch(State<S> state) {
    return constraints.allowBranching(isFree ? state.children + 1 : state.children, isFree);
  }

  @Override
  public @Nullable V value(State<S> state) {
    boolean isRootCounted = state.children == (isFree ? 1 : 0); // pendant, or a leaf
    int leaves = state.leaves + (isRootCounted ? 1 : 0);
    int heightOrDiameter = isFree ? state.diameter : state.height;
    return constraints.allow(leaves, heightOrDiameter, state.children, isFree)
        ? folding.value(state.own)
        : null;
  }
}
