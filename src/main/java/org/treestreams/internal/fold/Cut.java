package org.treestreams.internal.fold;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.TreeBlock;
import org.treestreams.internal.shape.LeadingNodes;
import org.treestreams.internal.shape.PackedTrees;

/**
 * A left-heavy tree, cut into the root's first few subtrees and a small rest. Many neighbours in a
 * family differ only in that rest, and so share the cut; most others share its first head.
 *
 * <pre>
 *   0   1 2 3 3 2 2   1 2 3 2   1 2 2 1
 *       head          head      rest = 0 1 2 2 1
 * </pre>
 *
 * <p>One thread must own it.
 */
final class Cut<S> {
  private final Folding<S, ?> folding;
  private final SubtreeStates<S> subtrees;

  private final int maxSmall;

  /** The leading nodes of the trees that share the cut. */
  private LeadingNodes leading = LeadingNodes.EMPTY;

  /** The state of the first head, the bits after it, and the packed form without those. */
  private S first;

  private int bitsAfterFirst;
  private long upToFirst;

  /** The states of the further heads, of which there are seldom two. */
  private @Nullable S second;

  private final List<S> laterHeads = new ArrayList<>();

  /** The bits of the rest, and the packed form without those. */
  private int restBits;

  private long upToRest;

  /** The small trees of the rest's size. */
  private StatesOfSize<S> rests;

  Cut(Folding<S, ?> folding, SmallStates<S> small) {
    this.folding = folding;
    this.subtrees = new SubtreeStates<>(folding, small);

    this.maxSmall = small.maxNodes();
    this.first = folding.single();
    this.rests = subtrees.ofSize(1);
  }

  S single() {
    return folding.single();
  }

  /** Turns to a tree of at least two nodes. */
  @SuppressWarnings("ReferenceEquality") // neighbours share them, and a miss only costs a cut
  void turnTo(LeadingNodes treeLeading, long packed) {
    if (packed >>> restBits != upToRest || treeLeading != leading) {
      renew(treeLeading, packed);
    }
  }

  /** The state of that tree without its first two heads. */
  S rest(long packed) {
    int rest = (int) PackedTrees.rootWithLast(packed, restBits);

    S state = subtrees.on(rests, rest);
    for (int head = laterHeads.size() - 1; head >= 0; head--) {
      state = folding.graft(state, laterHeads.get(head));
    }
    return state;
  }

  /** The states of the trees of the rest's size. It stands at the last rest that was asked for. */
  StatesOfSize<S> rests() {
    return rests;
  }

  /**
   * How many trees of a block, from the one whose rest was last asked for and before {@code to},
   * share the cut and have consecutive rests. Once the block skips a rest it never catches up, so a
   * search by doubling is exact about the trees that it counts. It may stop short of the last.
   *
   * @param step 1 if the block ascends, and -1 if it descends
   */
  int stretch(TreeBlock block, int from, int to, int step) {
    long offset = (upToRest - 1) << restBits; // turns a rest into its whole tree
    int known = 1;
    for (int leap = laterHeads.isEmpty() ? 1 : 0; leap > 0; ) {
      int probe = known + leap - 1;
      if (from + probe < to && rests.hasAt(step * probe, block.packed(from + probe) - offset)) {
        known += leap;
        leap *= 2;
      } else {
        leap /= 4;
      }
    }
    return known;
  }

  /** The state of its second head, if it has one. */
  @Nullable S second() {
    return second;
  }

  /** Turns to any tree, and gives its state. */
  S whole(LeadingNodes treeLeading, long packed) {
    if (treeLeading.size(packed) == 1) {
      return single();
    }
    turnTo(treeLeading, packed);
    S rest = rest(packed);
    return folding.graft(second == null ? rest : folding.graft(rest, second), first);
  }

  /** The state of the first subtree of that tree. */
  S first() {
    return first;
  }

  private void renew(LeadingNodes treeLeading, long packed) {
    upToRest = 0; // no tree shares a cut that is incomplete, as after a graft that threw
    second = null;
    if (!laterHeads.isEmpty()) {
      laterHeads.clear();
    }
    int restNodes =
        treeLeading.isEmpty() ? takeHeads(packed) : takeHeads(treeLeading.unpack(packed));
    leading = treeLeading;
    restBits = 2 * (restNodes - 1);
    upToRest = packed >>> restBits;
    rests = subtrees.ofSize(restNodes);
  }

  private void addHead(S state) {
    if (second == null) {
      second = state;
    } else {
      laterHeads.add(state);
    }
  }

  /** Takes subtrees off the front until the rest is small, and returns its number of nodes. */
  private int takeHeads(long packed) {
    if (packed >>> bitsAfterFirst != upToFirst) {
      int bits = PackedTrees.bitsAfterFirstSubtree(packed);
      first = subtrees.of(PackedTrees.firstSubtree(packed, bits));
      bitsAfterFirst = bits;
      upToFirst = packed >>> bits;
    }
    long rest = PackedTrees.rootWithLast(packed, bitsAfterFirst);
    while (Long.bitCount(rest) > maxSmall) {
      int bits = PackedTrees.bitsAfterFirstSubtree(rest);
      addHead(subtrees.of(PackedTrees.firstSubtree(rest, bits)));
      rest = PackedTrees.rootWithLast(rest, bits);
    }
    return Long.bitCount(rest);
  }

  /** The same for a tree that does not fit a long. */
  private int takeHeads(int[] levels) {
    subtrees.turnTo(levels);
    upToFirst = 0;
    first = subtrees.at(1);
    int node = subtrees.after(1);
    for (; 1 + levels.length - node > maxSmall; node = subtrees.after(node)) {
      addHead(subtrees.at(node));
    }
    return 1 + levels.length - node;
  }
}
