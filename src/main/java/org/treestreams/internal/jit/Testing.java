package org.treestreams.internal.jit;

import static org.treestreams.internal.jit.TypeProfile.profiled;

import java.util.function.Predicate;

/** The step of a predicate whose every answer counts, as in a search. */
final class Testing<T> implements FilteringConsumer<T> {

  private final Predicate<? super T> test;
  private final Consumers.Answers<? super T> answers;

  Testing(Predicate<? super T> test, Consumers.Answers<? super T> answers) {
    this.test = test;
    this.answers = answers;
  }

  @Override
  public void accept(T element) {
    if (passes(element)) {
      acceptPassed(element);
    }
  }

  @Override
  public boolean passes(T element) {
    return profiled(answers).take(test.test(element));
  }

  @Override
  public void acceptPassed(T element) {
    profiled(answers).keep(element);
  }
}
