package org.treestreams.internal.census;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Watches one pass of a census: its states, the heap, an interrupt, and when to report. */
public final class Budget {
  /** Hears how far the pass has come. */
  public interface Listener {
    void report(int size, int lastSize, long states);
  }

  /** This many polynomials of 25 nodes, the largest of the usual states, take some 700 MB. */
  public static final long DEFAULT_STATE_LIMIT = 1_000_000;

  private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** A look at the clock and the heap costs as much as a few of the cheapest grafts. */
  private static final int GRAFTS_PER_LOOK = 256;

  private final Object name;
  private final long stateLimit;
  private final Listener listener;
  private final HeapReserve reserve = new HeapReserve();
  private long reportedAt = System.nanoTime();
  private int graftsToLook;
  private long states;
  private int size;
  private int lastSize;

  /** The name is what a message calls the census. */
  public Budget(Object name, long stateLimit, Listener listener) {
    this.name = name;
    this.stateLimit = stateLimit;
    this.listener = listener;
  }

  /** The pass turns to the subtrees of this size. */
  void reach(int newSize, int newLastSize) {
    size = newSize;
    lastSize = newLastSize;
    report();
  }

  void spendTime() {
    if (--graftsToLook < 0) {
      look();
    }
  }

  void spendState() {
    if (++states > stateLimit) {
      throw stopped("needs more than " + stateLimit + " states", "Raise that with withStateLimit");
    }
    requireHeap();
  }

  void refundStates(int count) {
    states -= count;
  }

  private void look() {
    graftsToLook = GRAFTS_PER_LOOK;
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(name + " was interrupted");
    }
    requireHeap();
    if (lastSize > 0 && System.nanoTime() - reportedAt >= REPORT_NANOS) {
      report();
    }
  }

  private void report() {
    listener.report(size, lastSize, states);
    reportedAt = System.nanoTime();
  }

  private void requireHeap() {
    if (reserve.isSpent()) {
      throw stopped("has filled the heap with " + states + " states", "Give it more with -Xmx");
    }
  }

  private IllegalStateException stopped(String cause, String remedy) {
    return new IllegalStateException(
        "%s %s; it has reached subtrees of size %d, and needs those up to size %d. %s, or use Search, which lists the trees"
            .formatted(name, cause, size, lastSize, remedy));
  }
}
