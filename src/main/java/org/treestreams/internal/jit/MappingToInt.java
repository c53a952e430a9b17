package org.treestreams.internal.jit;

import static org.treestreams.internal.jit.TypeProfile.profiled;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;

/** The step of {@code mapToInt}. */
final class MappingToInt<T> implements Consumer<T> {

  private final ToIntFunction<? super T> function;
  private final IntConsumer action;

  MappingToInt(ToIntFunction<? super T> function, IntConsumer action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    profiled(action).accept(function.applyAsInt(element));
  }
}
