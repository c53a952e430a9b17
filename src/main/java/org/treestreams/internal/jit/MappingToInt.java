package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;

/** The step of {@code mapToInt}. */
final class MappingToInt<T> implements Consumer<T> {
  private static final Class<?> FUNCTION = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private static final Class<?> ACTION = ClassCopies.argumentClass(MethodHandles.lookup(), 1);

  private final ToIntFunction<? super T> function;
  private final IntConsumer action;

  MappingToInt(ToIntFunction<? super T> function, IntConsumer action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    ClassCopies.as(ACTION, action).accept(ClassCopies.as(FUNCTION, function).applyAsInt(element));
  }
}
