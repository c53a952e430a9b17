package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.treestreams.internal.jit.Consumers;

/** How many members pass a test. */
public record Count<T>(Predicate<? super T> predicate) implements Question.Savable<T, Long> {
  static final String MATCHES = "matches";

  public long run(Members<T> members, Settings settings) {
    return Coordinator.run(members, this, settings);
  }

  @Override
  public String operation() {
    return "count";
  }

  @Override
  public Object answer(T member) {
    return predicate.test(member);
  }

  @Override
  public Gatherer<T, Long> gatherer(BigInteger from, long length) {
    return new Counter<>(predicate);
  }

  @Override
  public Gatherer<T, Long> spotGatherer(BigInteger from, long length) {
    return new SpotCounter<>(predicate);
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

  private static class Counter<T> extends Gatherer<T, Long> implements Consumers.Answers<T> {
    private final Predicate<? super T> predicate;
    long matches;

    Counter(Predicate<? super T> predicate) {
      this.predicate = predicate;
    }

    @Override
    Consumer<T> consumer(long length) {
      return Consumers.testing(predicate, this, length);
    }

    @Override
    public boolean take(boolean isMatch) {
      matches += isMatch ? 1 : 0;
      advance();
      return false;
    }

    @Override
    public void keep(T member) {
      throw new AssertionError("a count asks for no member");
    }

    @Override
    Long result() {
      return matches;
    }
  }

  /** Also finds the first change of the answer. That slows a count of leaves by a tenth. */
  private static final class SpotCounter<T> extends Counter<T> {
    /** The greatest offset before which all members gave one answer, and the matches before it. */
    private long alike;

    private long leadingMatches;

    SpotCounter(Predicate<? super T> predicate) {
      super(predicate);
    }

    @Override
    public boolean take(boolean isMatch) {
      // This must not look at the new answer: a count of leaves then took nearly twice as long.
      if (matches == 0 || matches == taken()) {
        alike = taken();
        leadingMatches = matches;
      }
      return super.take(isMatch);
    }

    @Override
    Map<Long, Object> answers(Long result) {
      boolean areAllAlike = result == 0 || result == taken();
      boolean first = (areAllAlike ? result : leadingMatches) > 0;
      return Spot.aroundChange(first, areAllAlike ? taken() : alike, !first, taken());
    }
  }
}
