package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.List;

/**
 * The result for the ranks from {@code from} up to but not including {@code to}.
 *
 * @param spots some of those ranks, ascending; none in a search with no checkpoint
 */
record Findings<R>(BigInteger from, BigInteger to, R result, List<Spot> spots) {
  Findings(BigInteger from, BigInteger to, R result) {
    this(from, to, result, List.of());
  }

  /** These findings joined with those that begin where they end. */
  Findings<R> then(Findings<R> next, Question<?, R> question) {
    return new Findings<>(
        from, next.to, question.merge(result, next.result), Spot.merge(spots, next.spots));
  }

  /** These findings with those of some ascending spots that lie before their end. */
  Findings<R> withSpots(List<Spot> all) {
    return new Findings<>(
        from, to, result, all.stream().filter(spot -> spot.rank().compareTo(to) < 0).toList());
  }
}
