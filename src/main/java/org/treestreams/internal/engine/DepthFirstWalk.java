package org.treestreams.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.EulerTour;
import org.treestreams.internal.shape.LeadingNodes;

/**
 * Backtracking over the levels that a {@link Rule} allows, with an explicit stack. It stops short
 * of the last nodes if {@link Endings} supplies them in bulk.
 */
final class DepthFirstWalk implements ListingWalk {
  /** After this many steps without a member, a test for a dead end is worth its cost. */
  private static final int TRUSTED_STEPS = 32;

  private final RuledPrefix ruled;
  private final @Nullable Endings endings;
  private final boolean descending;

  /** The stack: node t has yet to try the levels {@code low[t]..high[t]}, for t up to the depth. */
  private final int[] low;

  private final int[] high;
  private int depth;

  /** How many of the first nodes have passed the rule's test for a dead end. */
  private int testedNodes = 1;

  /** {@code packedForms[t]} is the part of the packed form that the first t nodes make. */
  private final long[] packedForms;

  /** The leading nodes of the current prefix, or null if one of its nodes has changed. */
  private @Nullable LeadingNodes leading;

  /** The second of two blocks that one step has found, until it is handed out. */
  private TreeBlock queued = TreeBlock.NONE;

  /** The member to begin with, until the first block has been made. */
  private int @Nullable [] first;

  DepthFirstWalk(
      RuledPrefix ruled, @Nullable Endings endings, int @Nullable [] first, boolean descending) {
    this.ruled = ruled;
    this.endings = endings;
    this.first = first;
    this.descending = descending;
    this.low = new int[ruled.size() + 1];
    this.high = new int[ruled.size() + 1];
    this.packedForms = new long[ruled.size() + 1];
    pack(0, 0);
    open(1);
  }

  @Override
  public TreeBlock next() {
    return requireNonNull(nextWithin(Long.MAX_VALUE));
  }

  /**
   * As {@link #next}; or null, at a {@link #frontier}, if about {@code steps} steps were not
   * enough.
   */
  @Nullable TreeBlock nextWithin(long steps) {
    TreeBlock block = first != null ? seek(first) : dequeue();
    for (long taken = 0; block.length() == 0 && depth > 0; taken++) {
      if (taken >= TRUSTED_STEPS) {
        leaveDeadEnds();
      }
      if (descending && taken >= steps && low[depth] > high[depth]) {
        return null;
      }
      int before = depth;
      block = step();
      if (!descending && taken >= steps && depth > before) {
        return null;
      }
    }
    return block;
  }

  /**
   * The prefix at which the walk gave up, and which parts the members that it has met from the
   * others. Ascending, it has met exactly those below the prefix; descending, exactly the rest.
   */
  int[] frontier() {
    return Arrays.copyOf(ruled.prefix().levels(), depth);
  }

  boolean isDescending() {
    return descending;
  }

  /** Backs up to the longest prefix that may begin a member. */
  private void leaveDeadEnds() {
    while (depth > testedNodes && ruled.rule().isDeadEnd(depth - 1)) {
      depth--;
    }
    testedNodes = depth;
  }

  /** Takes the next untried level, or several at once, off the top of the stack. */
  private TreeBlock step() {
    int t = depth;
    if (low[t] > high[t]) {
      depth--;
      return TreeBlock.NONE;
    }
    return take(t, descending ? high[t] : low[t]);
  }

  /** Gives node t this level, and returns the members that follow with no further search. */
  private TreeBlock take(int t, int level) {
    if (level == Rule.END) {
      pass(t, level, level);
      return TreeBlock.of(ruled.prefix().levels(), t);
    }
    if (endings != null) {
      int top = Math.min(high[t], endings.highestCovered(t));
      if (level <= top) {
        TreeBlock block = block(t, endings.after(t, low[t], top));
        pass(t, low[t], top);
        return block;
      }
      List<EndingTable> tables = level == 1 ? endings.atRoot(t) : List.of();
      if (!tables.isEmpty()) {
        pass(t, level, level);
        queued = tables.size() > 1 ? block(t, tables.get(1)) : TreeBlock.NONE;
        TreeBlock block = block(t, tables.get(0));
        return block.length() > 0 ? block : dequeue();
      }
    }
    pass(t, level, level);
    if (ruled.choose(t, level)) {
      pack(t, level);
      open(t + 1);
    }
    return TreeBlock.NONE;
  }

  private TreeBlock dequeue() {
    TreeBlock block = queued;
    if (block.length() > 0) {
      queued = TreeBlock.NONE;
    }
    return block;
  }

  private TreeBlock block(int t, EndingTable table) {
    return table.length() == 0 ? TreeBlock.NONE : new TreeBlock(leading(t), packedForms[t], table);
  }

  /**
   * Rebuilds the stack by replaying a member through the rule, and returns the block from it on.
   * That is empty if a {@link Sieve} refuses a beginning of the member.
   */
  private TreeBlock seek(int[] member) {
    first = null;
    TreeBlock block = TreeBlock.NONE;
    for (int t = 1; block.length() == 0; t++) {
      if (depth < t) {
        return block;
      }
      block = take(t, t < member.length ? member[t] : Rule.END);
    }
    long packed = block.leading().pack(member, member.length);
    block = block.startingAt(packed, descending);
    return block.length() > 0 ? block : dequeue().startingAt(packed, descending);
  }

  /** Leaves on the stack, for node t, only the levels that come after {@code from..to}. */
  private void pass(int t, int from, int to) {
    if (descending) {
      high[t] = from - 1;
    } else {
      low[t] = to + 1;
    }
  }

  private void open(int t) {
    low[t] = ruled.lowest(t);
    high[t] = ruled.highest(t);
    testedNodes = Math.max(1, Math.min(testedNodes, t - 1));
    depth = t;
  }

  private void pack(int t, int level) {
    int bit = EulerTour.bit(ruled.size(), t, level);
    packedForms[t + 1] = bit < Long.SIZE ? packedForms[t] | 1L << bit : 0;
    if (packedForms[t] == 0) {
      leading = null; // node t is the first that fits the long, or is a leading node
    }
  }

  private LeadingNodes leading(int t) {
    if (leading == null || packedForms[t] == 0) {
      leading = LeadingNodes.of(ruled.prefix().levels(), t, ruled.size());
    }
    return leading;
  }
}
