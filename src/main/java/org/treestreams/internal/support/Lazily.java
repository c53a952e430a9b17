package org.treestreams.internal.support;

import io.vavr.collection.Stream;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Turns an immutable continuation into a lazy persistent list. */
public final class Lazily {
  private Lazily() {}

  /** The values at a cursor and after it. Each further step waits until its tail is asked for. */
  public static <C, T> Stream<T> unfold(
      C cursor, Predicate<C> isDone, Function<C, T> value, UnaryOperator<C> next) {
    return isDone.test(cursor)
        ? Stream.empty()
        : Stream.cons(value.apply(cursor), () -> unfold(next.apply(cursor), isDone, value, next));
  }
}
