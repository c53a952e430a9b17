package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/** The step of {@code mapToDouble}. */
final class MappingToDouble<T> implements Consumer<T> {
  private static final Class<?> FUNCTION = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private static final Class<?> ACTION = ClassCopies.argumentClass(MethodHandles.lookup(), 1);

  private final ToDoubleFunction<? super T> function;
  private final DoubleConsumer action;

  MappingToDouble(ToDoubleFunction<? super T> function, DoubleConsumer action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    ClassCopies.as(ACTION, action)
        .accept(ClassCopies.as(FUNCTION, function).applyAsDouble(element));
  }
}
