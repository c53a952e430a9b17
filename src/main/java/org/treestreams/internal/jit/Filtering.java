package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The step of a filter. */
final class Filtering<T> implements FilteringConsumer<T> {
  private static final Class<?> TEST = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private static final Class<?> ACTION = ClassCopies.argumentClass(MethodHandles.lookup(), 2);

  private final Predicate<? super T> test;
  private final boolean wanted;
  private final Consumer<? super T> action;

  Filtering(Predicate<? super T> test, boolean wanted, Consumer<? super T> action) {
    this.test = test;
    this.wanted = wanted;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    if (passes(element)) {
      acceptPassed(element);
    }
  }

  @Override
  public boolean passes(T element) {
    return ClassCopies.as(TEST, test).test(element) == wanted;
  }

  @Override
  public void acceptPassed(T element) {
    ClassCopies.as(ACTION, action).accept(element);
  }
}
