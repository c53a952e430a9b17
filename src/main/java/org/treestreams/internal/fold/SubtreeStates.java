package org.treestreams.internal.fold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.LeadingNodes;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.shape.PackedTrees;

/**
 * Finds the state of a tree from those of its parts, which its neighbours in a family mostly share.
 * One thread must own it.
 *
 * <p>A left-heavy tree is cut into its first subtree and the rest, both left-heavy again. That
 * grafts the children in reverse, which the law of an invariant allows. Any other tree is cut into
 * its last subtree and what comes before, which keeps their order.
 *
 * <p>It remembers all {@linkplain SmallStates small trees}, the last tree of each size that fits a
 * packed form, and the larger subtrees of the last tree.
 */
final class SubtreeStates<S> {
  private record Large<S>(int end, S state) {}

  private final Folding<S, ?> folding;
  private final SmallStates<S> small;
  private final boolean isLeftHeavy;
  private final int maxSmall;

  /** By size: the small trees, or the packed form and the state of the last larger one. */
  @SuppressWarnings("unchecked") // it stays private
  private final @Nullable StatesOfSize<S>[] bySize =
      (StatesOfSize<S>[]) new StatesOfSize<?>[PackedTrees.MAX_NODES + 1];

  private final long[] lastPacked = new long[PackedTrees.MAX_NODES + 1];
  private final List<S> lastStates;

  /** The last tree that did not fit a long, its subtree sizes, and its large subtrees by node. */
  private int[] levels = {};

  private int[] sizes = {};
  private final Map<Integer, Large<S>> large = new HashMap<>();

  SubtreeStates(Folding<S, ?> folding, SmallStates<S> small) {
    this.folding = folding;
    this.small = small;
    this.isLeftHeavy = small.order() == SmallTrees.Order.LEFT_HEAVY;
    this.maxSmall = small.maxNodes();
    this.lastStates = new ArrayList<>(Collections.nCopies(lastPacked.length, folding.single()));
  }

  /** The state of any tree. */
  S of(LeadingNodes leading, long packed) {
    if (leading.isEmpty()) {
      return of(packed);
    }
    turnTo(leading.unpack(packed));
    return at(0);
  }

  /** The state of a tree that fits a long. */
  S of(long packed) {
    int nodes = Long.bitCount(packed);
    if (nodes <= maxSmall) {
      return on(ofSize(nodes), (int) packed);
    }
    if (lastPacked[nodes] != packed) {
      lastStates.set(nodes, grafted(packed));
      lastPacked[nodes] = packed;
    }
    return lastStates.get(nodes);
  }

  /** The small trees of one size. */
  StatesOfSize<S> ofSize(int nodes) {
    StatesOfSize<S> states = bySize[nodes];
    if (states == null) {
      states = small.ofSize(nodes);
      bySize[nodes] = states;
    }
    return states;
  }

  /** The state of a small tree, given the states of its size. */
  S on(StatesOfSize<S> states, int packed) {
    S state = states.near(packed);
    if (state == null) {
      state = grafted(packed);
      states.put(packed, state);
    }
    return state;
  }

  private S grafted(long packed) {
    if (packed == 1) {
      return folding.single();
    }
    if (isLeftHeavy) {
      int bits = PackedTrees.bitsAfterFirstSubtree(packed);
      return folding.graft(
          of(PackedTrees.rootWithLast(packed, bits)), of(PackedTrees.firstSubtree(packed, bits)));
    }
    int bits = PackedTrees.bitsOfLastSubtree(packed);
    return folding.graft(of(packed >>> bits), of(PackedTrees.lastSubtree(packed, bits)));
  }

  /** Turns to a tree that does not fit a long, and forgets the subtrees that have changed. */
  void turnTo(int[] tree) {
    int changed = Arrays.mismatch(levels, tree);
    large.values().removeIf(subtree -> changed >= 0 && subtree.end >= changed);
    levels = tree;
    sizes = Levels.subtreeSizes(tree);
  }

  /** The node after the subtree at a node of that tree. */
  int after(int node) {
    return node + sizes[node];
  }

  /** The state of the subtree at a node of that tree. It recurses at most 1,000 levels deep. */
  S at(int node) {
    if (sizes[node] <= PackedTrees.MAX_NODES) {
      return of(PackedTrees.pack(levels, node, sizes[node]));
    }
    Large<S> known = large.get(node);
    if (known != null) {
      return known.state;
    }
    S state = folding.single();
    for (int child = node + 1; child < after(node); child = after(child)) {
      state = folding.graft(state, at(child));
    }
    large.put(node, new Large<>(after(node), state));
    return state;
  }
}
