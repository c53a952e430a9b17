package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Which ranks are still to hand out, and what was found in those that are done. Every rank is in
 * exactly one place: free, with a worker, or done. Thread-safe.
 */
final class WorkQueue<R> {
  /** The ranks from {@code from} up to but not including {@code to}. */
  record Span(BigInteger from, BigInteger to) {}

  private final Question<?, R> question;

  /** The start and end of each free range. */
  private final NavigableMap<BigInteger, BigInteger> free = new TreeMap<>();

  /** The finished ranges by their start, with neighbours joined. The first starts at rank 0. */
  private final NavigableMap<BigInteger, Findings<R>> done = new TreeMap<>();

  /**
   * No rank from here on is needed: the count, or in {@code findFirst} the first match or failure.
   */
  private BigInteger horizon;

  private long matches;
  private @Nullable RuntimeException failure;
  private boolean closed;

  WorkQueue(Question<?, R> question, BigInteger count, Findings<R> resumed) {
    this.question = question;
    this.horizon = count;
    record(resumed, count);
  }

  /**
   * The lowest free ranks, at most {@code length}. Waits if others may yet return some; null at the
   * end.
   */
  synchronized @Nullable Span take(long length) throws InterruptedException {
    while (!closed && (free.isEmpty() || !needs(free.firstKey()))) {
      wait();
    }
    if (closed) {
      return null;
    }
    Map.Entry<BigInteger, BigInteger> range = free.pollFirstEntry();
    BigInteger to = range.getValue().min(range.getKey().add(BigInteger.valueOf(length)));
    release(to, range.getValue());
    return new Span(range.getKey(), to);
  }

  /** Takes in the finished beginning of a span, and frees the rest of it, up to {@code end}. */
  synchronized void record(Findings<R> findings, BigInteger end) {
    if (closed) {
      return; // a predicate that was interrupted may have answered wrongly
    }
    release(findings.to(), end);
    join(findings);
    long found = question.matches(findings.result());
    matches = question.matchesInAll(done.values().stream().map(Findings::result).toList());
    if (question.endsAtFirstMatch() && found > 0 && findings.to().compareTo(horizon) <= 0) {
      horizon = findings.to();
      failure = null;
    }
    String excess = question.excess(matches);
    if (excess != null) {
      abort(new IllegalStateException(excess));
    }
    closed |= !needs(prefix().to());
    notifyAll();
  }

  /**
   * A failure at the end of these findings. {@code findFirst} goes on below it: a match there wins.
   */
  synchronized void fail(Findings<R> findings, RuntimeException cause) {
    if (question.endsAtFirstMatch() && !closed && needs(findings.to())) {
      horizon = findings.to();
      failure = cause;
    }
    boolean wasOpen = !closed;
    record(findings, findings.to());
    if (!question.endsAtFirstMatch() && wasOpen) {
      abort(cause);
    }
  }

  synchronized void abort(RuntimeException cause) {
    failure = failure == null ? cause : failure;
    close();
  }

  /** As {@link #abort}, unless the search has ended meanwhile. */
  synchronized void abortIfOpen(RuntimeException cause) {
    if (!closed) {
      abort(cause);
    }
  }

  /** Accepts nothing more. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Waits at most so long for the end, and tells whether it has come. */
  synchronized boolean awaitEnd(long nanos) throws InterruptedException {
    long deadline = System.nanoTime() + nanos;
    for (long remaining = nanos;
        !closed && remaining > 0;
        remaining = deadline - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, remaining);
    }
    return closed;
  }

  /** The unbroken findings from rank 0 on. They alone go into a checkpoint. */
  synchronized Findings<R> prefix() {
    return done.firstEntry().getValue();
  }

  synchronized BigInteger ranksDone() {
    return done.values().stream()
        .map(part -> part.to().subtract(part.from()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  synchronized long matches() {
    return matches;
  }

  synchronized @Nullable RuntimeException failure() {
    return failure;
  }

  private boolean needs(BigInteger rank) {
    return rank.compareTo(horizon) < 0;
  }

  private void release(BigInteger from, BigInteger to) {
    if (from.compareTo(to) < 0) {
      free.put(from, to);
    }
  }

  private void join(Findings<R> findings) {
    if (findings.from().equals(findings.to()) && !done.isEmpty()) {
      return;
    }
    Map.Entry<BigInteger, Findings<R>> before = done.floorEntry(findings.from());
    Findings<R> joined =
        before != null && before.getValue().to().equals(findings.from())
            ? before.getValue().then(findings, question)
            : findings;
    Findings<R> after = done.remove(findings.to());
    done.put(joined.from(), after == null ? joined : joined.then(after, question));
  }
}
