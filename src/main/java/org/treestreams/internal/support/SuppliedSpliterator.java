package org.treestreams.internal.support;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a supplier gives, until it gives null. It never splits: the supplier serves one
 * thread, and the JDK's way to split would hold ever larger batches in memory.
 */
public record SuppliedSpliterator<T>(Supplier<@Nullable T> supplier, int characteristics)
    implements Spliterator<T> {
  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action, "action");
    T next = supplier.get();
    if (next != null) {
      action.accept(next);
    }
    return next != null;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }
}
