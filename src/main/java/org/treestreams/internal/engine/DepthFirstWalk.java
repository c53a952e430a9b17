package org.treestreams.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.Stem;

/**
 * Backtracking over the levels that a {@link Rule} allows, with an explicit stack. It stops short
 * of the last nodes, which {@link Endings} supplies in bulk.
 */
final class DepthFirstWalk implements Walk {
  private final Chooser chooser;
  private final Endings endings;
  private final boolean descending;

  /** The stack: node t has yet to try the levels {@code low[t]..high[t]}, for t up to the depth. */
  private final int[] low;

  private final int[] high;
  private int depth;

  /** {@code words[t]} is the part of the packed word that the first t nodes make. */
  private final long[] words;

  /** The packed stem of the current prefix, or null if one of its nodes has changed. */
  private @Nullable Stem stem;

  /** Runs that have been found but not handed out: two at most. */
  private final Deque<Run> ready = new ArrayDeque<>(4);

  /** The member to begin with, until the first run has been made. */
  private int @Nullable [] first;

  DepthFirstWalk(Chooser chooser, Endings endings, int @Nullable [] first, boolean descending) {
    this.chooser = chooser;
    this.endings = endings;
    this.first = first;
    this.descending = descending;
    this.low = new int[chooser.size() + 1];
    this.high = new int[chooser.size() + 1];
    this.words = new long[chooser.size() + 1];
    pack(0, 0);
    open(1);
  }

  @Override
  public Run next() {
    int[] start = first;
    if (start != null) {
      first = null;
      return seek(start);
    }
    prepare(Long.MAX_VALUE);
    return ready.isEmpty() ? Run.NONE : ready.remove();
  }

  /** Searches for the next run, or the end. Returns false if so many steps were not enough. */
  boolean prepare(long steps) {
    for (long left = steps; first == null && ready.isEmpty() && depth > 0; left--) {
      if (left == 0) {
        return false;
      }
      step();
    }
    return true;
  }

  /** Takes the next untried level, or several at once, off the top of the stack. */
  private void step() {
    int t = depth;
    int level = descending ? high[t] : low[t];
    if (low[t] > high[t]) {
      depth--;
    } else if (!finish(t, level)) {
      descend(t, level);
    }
  }

  /**
   * Makes all the members that have node t at this level ready, if that takes no further search.
   */
  private boolean finish(int t, int level) {
    if (level == Rule.END) {
      ready.add(Run.of(chooser.prefix().levels(), t));
      pass(t, level, level);
      return true;
    }
    int top = Math.min(high[t], endings.highestCovered(t));
    if (level <= top) {
      int[] table = endings.after(t, low[t], top);
      offer(t, table, 0, table.length);
      pass(t, low[t], top);
      return true;
    }
    List<Table> tables = level == 1 ? chooser.rule().rootEndings(t, descending) : null;
    if (tables != null) {
      for (Table table : tables) {
        offer(t, table.endings(), table.from(), table.to());
      }
      pass(t, level, level);
    }
    return tables != null;
  }

  private void offer(int t, int[] table, int from, int to) {
    if (from < to) {
      ready.add(new Run(stem(t), words[t], table, from, to));
    }
  }

  /** Rebuilds the stack by replaying a member through the rule, and returns the run from it on. */
  private Run seek(int[] member) {
    for (int t = 1; !finish(t, t < member.length ? member[t] : Rule.END); t++) {
      descend(t, member[t]);
    }
    Run run;
    do {
      run = ready.remove();
      run = run.startingAt(run.stem().pack(member, member.length), descending);
    } while (run.size() == 0);
    return run;
  }

  /** Leaves on the stack, for node t, only the levels that come after {@code from..to}. */
  private void pass(int t, int from, int to) {
    if (descending) {
      high[t] = from - 1;
    } else {
      low[t] = to + 1;
    }
  }

  private void descend(int t, int level) {
    pass(t, level, level);
    if (chooser.choose(t, level)) {
      pack(t, level);
      open(t + 1);
    }
  }

  private void open(int t) {
    low[t] = chooser.lowest(t);
    high[t] = chooser.highest(t);
    depth = t;
  }

  private void pack(int t, int level) {
    int bit = Stem.bit(chooser.size(), t, level);
    words[t + 1] = bit < Long.SIZE ? words[t] | 1L << bit : 0;
    if (words[t] == 0) {
      stem = null; // node t is the first of the word, or lies in the stem
    }
  }

  private Stem stem(int t) {
    if (stem == null || words[t] == 0) {
      stem = Stem.of(chooser.prefix().levels(), t, chooser.size());
    }
    return stem;
  }
}
