package org.treestreams.search;

import java.util.Map;
import java.util.function.Predicate;
import org.treestreams.internal.support.ClassCopies;

/** The gatherer of {@link Counting}. It is a class of its own for {@link ClassCopies}. */
final class Counter<T> implements Question.Gatherer<T, Long> {
  private final Predicate<? super T> predicate;
  private long matches;

  /** How many members from the first on gave one answer. */
  private long alike;

  /** That answer, as 1 or 0. */
  private int first;

  Counter(Predicate<? super T> predicate) {
    this.predicate = predicate;
  }

  @Override
  public boolean add(T member, long offset) {
    int answer = predicate.test(member) ? 1 : 0; // a branch on it would often be mispredicted
    matches += answer;
    if (offset == alike && (offset == 0 || answer == first)) {
      first = answer;
      alike++;
    }
    return false;
  }

  @Override
  public Long result() {
    return matches;
  }

  @Override
  public Map<Long, Object> answers(Long result, long taken) {
    return Spot.aroundChange(first == 1, alike, first == 0, taken);
  }
}
