package org.treestreams.internal.jit;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The step of a product. */
final class Pairing<A, B, T> implements Consumers.Rows<A, B> {

  private final BiFunction<? super A, ? super B, ? extends T> combine;
  private final Consumer<? super T> action;
  private @Nullable A row;

  Pairing(BiFunction<? super A, ? super B, ? extends T> combine, Consumer<? super T> action) {
    this.combine = combine;
    this.action = action;
  }

  @Override
  public void beginRow(A member) {
    row = member;
  }

  @Override
  public void accept(B column) {
    action.accept(combine.apply(requireNonNull(row), column));
  }
}
