package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;

/** The step of {@code mapToLong}. */
final class MappingToLong<T> implements Consumer<T> {
  private static final Class<?> FUNCTION = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private static final Class<?> ACTION = ClassCopies.argumentClass(MethodHandles.lookup(), 1);

  private final ToLongFunction<? super T> function;
  private final LongConsumer action;

  MappingToLong(ToLongFunction<? super T> function, LongConsumer action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    ClassCopies.as(ACTION, action).accept(ClassCopies.as(FUNCTION, function).applyAsLong(element));
  }
}
