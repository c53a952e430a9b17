package org.treestreams.internal.jit;

import static org.treestreams.internal.jit.TypeProfile.profiled;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;

/** The step of {@code mapToLong}. */
final class MappingToLong<T> implements Consumer<T> {

  private final ToLongFunction<? super T> function;
  private final LongConsumer action;

  MappingToLong(ToLongFunction<? super T> function, LongConsumer action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    profiled(action).accept(function.applyAsLong(element));
  }
}
