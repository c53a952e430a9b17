package org.treestreams.search;

import java.util.Map;
import java.util.function.Predicate;
import org.treestreams.internal.support.ClassCopies;

/**
 * A {@link Counter} that also gives answers for spots. That slows a count of leaves by a tenth. It
 * is a class of its own for {@link ClassCopies}.
 */
final class SpotCounter<T> implements Question.Gatherer<T, Long> {
  private final Predicate<? super T> predicate;
  private long matches;

  /** The greatest offset before which all members gave one answer, and the matches before it. */
  private long alike;

  private long leadingMatches;

  SpotCounter(Predicate<? super T> predicate) {
    this.predicate = predicate;
  }

  @Override
  public boolean add(T member, long offset) {
    // This must not look at the new answer: a count of leaves then took nearly twice as long.
    if (matches == 0 || matches == offset) {
      alike = offset;
      leadingMatches = matches;
    }
    matches += predicate.test(member) ? 1 : 0; // a branch here would often be mispredicted
    return false;
  }

  @Override
  public Long result() {
    return matches;
  }

  @Override
  public Map<Long, Object> answers(Long result, long taken) {
    boolean areAllAlike = result == 0 || result == taken;
    boolean first = (areAllAlike ? result : leadingMatches) > 0;
    return Spot.aroundChange(first, areAllAlike ? taken : alike, !first, taken);
  }
}
