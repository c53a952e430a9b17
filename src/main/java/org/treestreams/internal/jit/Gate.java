package org.treestreams.internal.jit;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.treestreams.internal.support.Stop;

/**
 * The step that throws a {@link Stop} once no more is needed. It asks after each element, since to
 * make the next one may call a user's function.
 */
final class Gate<T> implements Consumer<T> {

  private final BooleanSupplier more;
  private final Consumer<? super T> action;

  Gate(BooleanSupplier more, Consumer<? super T> action) {
    this.more = more;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    action.accept(element);
    if (!more.getAsBoolean()) {
      throw new Stop();
    }
  }
}
