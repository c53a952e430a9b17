package org.treestreams.internal.fold;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.ListingWalk;
import org.treestreams.internal.engine.TreeBlock;
import org.treestreams.internal.shape.LeadingNodes;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.shape.Rerooting;
import org.treestreams.internal.shape.Sameness;

/** Chooses the trees on which the {@link Law} is tried. They are the same in every run. */
public final class TrialTrees {
  /** So many trees of 30 nodes, each at every root, take a few milliseconds. */
  private static final int MAX_TREES = 64;

  /** Larger trees cost more and have more roots, so they are fewer: about so many nodes in all. */
  private static final int MAX_NODES = 2048;

  /** Most random edits leave a restricted family, so each further tree gets this many attempts. */
  private static final int ATTEMPTS = 8;

  private static final int RANKS = 32;

  /** Up to this size, a look-up by rank takes about a millisecond. */
  private static final int MAX_NODES_BY_RANK = 40;

  private TrialTrees() {}

  /** All ordered trees up to a small size. */
  public static List<int[]> ordered(int maxNodes) {
    List<int[]> all = new ArrayList<>();
    for (int nodes = 1; nodes <= maxNodes; nodes++) {
      SmallTrees trees = SmallTrees.of(SmallTrees.Order.ANY, nodes);
      for (int number = 0; number < trees.count(); number++) {
        all.add(LeadingNodes.EMPTY.unpack(trees.packed(number)));
      }
    }
    return all;
  }

  /** The small trees, and one tree with its root at its first, middle and last node. */
  public static List<int[]> smallAndRerooted(int[] tree) {
    List<int[]> trees = ordered(Law.MAX_SMALL_NODES);
    IntStream.of(0, tree.length / 2, tree.length - 1)
        .forEach(root -> trees.add(new Rerooting(tree, root).levels()));
    return trees;
  }

  /** The members at some evenly spread ranks, with the first and the last. */
  public static List<int[]> byRank(BigInteger members, Function<BigInteger, int[]> atRank) {
    BigInteger last = members.subtract(BigInteger.ONE);
    int count = members.min(BigInteger.valueOf(RANKS)).intValueExact();
    BigInteger steps = BigInteger.valueOf(Math.max(1, count - 1));
    return IntStream.range(0, count)
        .mapToObj(step -> atRank.apply(last.multiply(BigInteger.valueOf(step)).divide(steps)))
        .toList();
  }

  /**
   * All members, if they are few. Otherwise the extremes, and members that arise from those by ever
   * more random edits: they have every height, where nearly all ranks have a middling one. If ranks
   * are cheap, also the members at some of them.
   */
  public static List<int[]> of(Listing listing, Sameness sameness) {
    long count = listing.cappedCount();
    if (count <= MAX_TREES) {
      return beginning(listing, /* descending= */ false, (int) count);
    }
    int[] first = beginning(listing, /* descending= */ false, 1).get(0);
    int[] last = beginning(listing, /* descending= */ true, 1).get(0);
    int nodes = Math.max(first.length, last.length);
    Set<int[]> extremes = new TreeSet<>(Arrays::compare);
    Stream.of(first, last, broom(nodes, 1), broom(nodes, nodes - 1))
        .map(sameness::canonical)
        .filter(listing::contains)
        .forEach(extremes::add);

    List<int[]> trees = new ArrayList<>(extremes);
    // Whatever the bound on a height, one of these has roots on both sides of it.
    IntStream.iterate(2, height -> height < nodes, height -> height + height / 2)
        .mapToObj(height -> sameness.canonical(broom(nodes, height)))
        .filter(listing::contains)
        .forEach(trees::add);
    int steps = Math.min(MAX_TREES, MAX_NODES / nodes) / extremes.size();
    SplittableRandom random = new SplittableRandom(0);
    for (int[] extreme : extremes) {
      int[] tree = extreme;
      for (int step = 1; step <= steps; step++) {
        tree = editedMember(tree, 1 + nodes * step / (steps * steps), listing, sameness, random);
        trees.add(tree);
      }
    }
    if (nodes <= MAX_NODES_BY_RANK && listing.isRanked()) {
      trees.addAll(byRank(listing.count(), listing::get));
    }
    return trees;
  }

  /** A path with all further nodes as leaves at its end: at the least height a star. */
  private static int[] broom(int nodes, int height) {
    return IntStream.range(0, nodes).map(node -> Math.min(node, height)).toArray();
  }

  private static List<int[]> beginning(Listing listing, boolean descending, int count) {
    List<int[]> trees = new ArrayList<>();
    ListingWalk walk = count == 0 ? ListingWalk.EMPTY : listing.walk(null, descending);
    while (trees.size() < count) {
      TreeBlock block = walk.next();
      for (int i = 0; i < block.length() && trees.size() < count; i++) {
        trees.add(block.leading().unpack(block.packed(i)));
      }
    }
    return trees;
  }

  /** A member that is some edits away, or the same tree if none is found. */
  private static int[] editedMember(
      int[] member, int edits, Listing listing, Sameness sameness, SplittableRandom random) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Edit kind = Edit.values()[random.nextInt(Edit.values().length)];
      int[] tree = member;
      for (int i = Math.max(1, edits >> attempt); i > 0; i--) {
        int[] edited = tree.length < 2 ? Edit.add(tree, 0, 0) : kind.apply(tree, random);
        tree = edited == null ? tree : edited;
      }
      int[] canonical = sameness.canonical(tree);
      if (!Arrays.equals(canonical, member) && listing.contains(canonical)) {
        return canonical;
      }
    }
    return member;
  }

  /** Between them, these change the shape at one size, keep all degrees, or change the size. */
  private enum Edit {
    MOVE_SUBTREE,
    SWAP_SUBTREES,
    MOVE_ROOT,
    REMOVE_NODE,
    ADD_NODE;

    /** Null if the edit would make a cycle. The tree has at least two nodes. */
    int @Nullable [] apply(int[] levels, SplittableRandom random) {
      int node = random.nextInt(1, levels.length);
      int other = random.nextInt(levels.length);
      return switch (this) {
        case MOVE_SUBTREE -> move(levels, node, other, /* swaps= */ false);
        case SWAP_SUBTREES -> other == 0 ? null : move(levels, node, other, /* swaps= */ true);
        case MOVE_ROOT -> new Rerooting(levels, node).levels();
        case REMOVE_NODE -> remove(levels, node);
        case ADD_NODE -> add(levels, other, random.nextInt(3));
      };
    }

    private static int @Nullable [] move(int[] levels, int node, int other, boolean swaps) {
      int[] parents = Levels.parents(levels);
      int oldParent = parents[node];
      parents[node] = swaps ? parents[other] : other;
      if (swaps) {
        parents[other] = oldParent;
      }
      int[] moved = Levels.ofParents(parents, 0);
      return moved.length == levels.length ? moved : null;
    }

    /** The node's children go to its parent. */
    private static int[] remove(int[] levels, int node) {
      int end = node + Levels.subtreeSizes(levels)[node];
      return IntStream.range(0, levels.length)
          .filter(t -> t != node)
          .map(t -> node < t && t < end ? levels[t] - 1 : levels[t])
          .toArray();
    }

    /** A new child of the parent, which takes over so many of its children. */
    private static int[] add(int[] levels, int parent, int adopted) {
      int[] parents = Arrays.copyOf(Levels.parents(levels), levels.length + 1);
      parents[levels.length] = parent;
      Arrays.stream(Levels.children(levels)[parent])
          .limit(adopted)
          .forEach(child -> parents[child] = levels.length);
      return Levels.ofParents(parents, 0);
    }
  }
}
