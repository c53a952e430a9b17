package org.treestreams.search;

import java.util.function.Predicate;
import org.treestreams.internal.support.ClassCopies;

/** The gatherer of {@link Counting}. It is a class of its own for {@link ClassCopies}. */
final class Counter<T> implements Question.Gatherer<T, Long> {
  private final Predicate<? super T> predicate;
  private long matches;

  Counter(Predicate<? super T> predicate) {
    this.predicate = predicate;
  }

  @Override
  public boolean add(T member, long offset) {
    matches += predicate.test(member) ? 1 : 0; // a branch here would often be mispredicted
    return false;
  }

  @Override
  public Long result() {
    return matches;
  }
}
