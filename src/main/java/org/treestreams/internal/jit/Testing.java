package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.util.function.Predicate;

/** The step of a predicate whose every answer counts, as in a search. */
final class Testing<T> implements FilteringConsumer<T> {
  private static final Class<?> TEST = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private static final Class<?> ANSWERS = ClassCopies.argumentClass(MethodHandles.lookup(), 1);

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
    return ClassCopies.as(ANSWERS, answers).take(ClassCopies.as(TEST, test).test(element));
  }

  @Override
  public void acceptPassed(T element) {
    answers.keep(element);
  }
}
