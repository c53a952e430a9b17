package org.treestreams.internal.jit;

import static org.treestreams.internal.jit.TypeProfile.profiled;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** The step of a filter. */
final class Filtering<T> implements FilteringConsumer<T> {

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
    return test.test(element) == wanted;
  }

  @Override
  public void acceptPassed(T element) {
    profiled(action).accept(element);
  }
}
