package org.treestreams.internal.jit;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;

/** The step that refuses null. */
final class NullCheck<T> implements Consumer<T> {

  private final String message;
  private final Consumer<? super T> action;

  NullCheck(String message, Consumer<? super T> action) {
    this.message = message;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    action.accept(requireNonNull(element, message));
  }
}
