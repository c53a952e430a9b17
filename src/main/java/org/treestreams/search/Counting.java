package org.treestreams.search;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import org.treestreams.internal.support.ClassCopies;

/** How many members pass a test. */
record Counting<T>(Predicate<? super T> predicate) implements Question.Savable<T, Long> {
  static final String MATCHES = "matches";

  @Override
  public String operation() {
    return "count";
  }

  @Override
  public Object answer(T member) {
    return predicate.test(member);
  }

  @Override
  public Gatherer<T, Long> gatherer(BigInteger from, long members) {
    Gatherer<T, Long> counter = new Counter<>(predicate);
    return ClassCopies.specialised(counter, members, predicate);
  }

  @Override
  public Gatherer<T, Long> spotGatherer(BigInteger from, long members) {
    Gatherer<T, Long> counter = new SpotCounter<>(predicate);
    return ClassCopies.specialised(counter, members, predicate);
  }

  @Override
  public Long merge(Long earlier, Long later) {
    return earlier + later;
  }

  @Override
  public long matches(Long result) {
    return result;
  }

  @Override
  public List<String> write(Long result) {
    return List.of(CheckpointText.line(MATCHES, result));
  }

  @Override
  public Findings<Long> read(List<String> lines, BigInteger done, SpotCheck<T> check) {
    long matches = Long.parseLong(CheckpointText.value(MATCHES, lines.get(0)));
    CheckpointText.require(
        lines.size() == 1 && matches >= 0 && BigInteger.valueOf(matches).compareTo(done) <= 0);
    if (matches == 0 || done.equals(BigInteger.valueOf(matches))) {
      check.requireOfSample((member, rank) -> predicate.test(member) == (matches > 0));
    }
    return new Findings<>(BigInteger.ZERO, done, matches);
  }
}
