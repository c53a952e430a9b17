package org.treestreams.internal.jit;

import static org.treestreams.internal.jit.TypeProfile.profiled;

import java.util.function.Consumer;
import java.util.function.Function;

/** The step of a map. */
final class Mapping<T, R> implements Consumer<T> {

  private final Function<? super T, ? extends R> function;
  private final Consumer<? super R> action;

  Mapping(Function<? super T, ? extends R> function, Consumer<? super R> action) {
    this.function = function;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    profiled(action).accept(function.apply(element));
  }
}
