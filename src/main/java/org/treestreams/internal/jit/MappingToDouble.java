package org.treestreams.internal.jit;

import static org.treestreams.internal.jit.TypeProfile.profiled;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/** The step of {@code mapToDouble}. */
final class MappingToDouble<T> implements Consumer<T> {

  private final ToDoubleFunction<? super T> function;
  private final DoubleConsumer action;

  MappingToDouble(ToDoubleFunction<? super T> function, DoubleConsumer action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    profiled(action).accept(function.applyAsDouble(element));
  }
}
