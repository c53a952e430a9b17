package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import java.util.function.Function;

/** The step of a map. */
final class Mapping<T, R> implements Consumer<T> {
  private static final Class<?> FUNCTION = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private static final Class<?> ACTION = ClassCopies.argumentClass(MethodHandles.lookup(), 1);

  private final Function<? super T, ? extends R> function;
  private final Consumer<? super R> action;

  Mapping(Function<? super T, ? extends R> function, Consumer<? super R> action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    ClassCopies.as(ACTION, action).accept(ClassCopies.as(FUNCTION, function).apply(element));
  }
}
