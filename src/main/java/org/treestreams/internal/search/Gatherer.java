package org.treestreams.internal.search;

import java.util.Map;
import java.util.function.Consumer;
import org.treestreams.internal.support.Stop;

/** Builds the result of a {@link Question} for consecutive members, on one thread. */
abstract class Gatherer<T, R> {
  private long taken;

  /**
   * Not volatile, as that more than doubles the time of a cheap count. A request that is seen late
   * only makes a pass longer, and the JIT compiler can skip the reads only within one batch of a
   * function that it has wholly inlined.
   */
  private boolean shouldStop;

  /**
   * The consumer of about so many members. It {@linkplain #advance advances} after each; if a
   * user's function throws, it has taken in nothing of that member.
   */
  abstract Consumer<T> consumer(long length);

  abstract R result();

  /**
   * The answers of a few members by their offsets, for {@link Spot}s: that of the first, and rare
   * ones. It has taken at least one member. Only the {@link Question#spotGatherer} of a question
   * that can be saved must have any.
   */
  Map<Long, Object> answers(R result) {
    return Map.of();
  }

  /** How many members it has taken in full, which is the offset of the current one. */
  final long taken() {
    return taken;
  }

  /** Makes the consumer throw a {@link Stop} after the current member. Any thread may call this. */
  final void stop() {
    shouldStop = true;
  }

  /** Ends the current member. */
  final void advance() {
    taken++;
    if (shouldStop) {
      throw new Stop();
    }
  }
}
