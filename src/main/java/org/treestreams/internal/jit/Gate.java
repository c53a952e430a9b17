package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.treestreams.internal.support.Stop;

/**
 * The step that throws a {@link Stop} once no more is needed. It asks after each element, since to
 * make the next one may call a user's function.
 */
final class Gate<T> implements Consumer<T> {
  private static final Class<?> MORE = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private static final Class<?> ACTION = ClassCopies.argumentClass(MethodHandles.lookup(), 1);

  private final BooleanSupplier more;
  private final Consumer<? super T> action;

  Gate(BooleanSupplier more, Consumer<? super T> action) {
    this.more = more;
    this.action = action;
  }

  @Override
  public void accept(T element) {
    ClassCopies.as(ACTION, action).accept(element);
    if (!ClassCopies.as(MORE, more).getAsBoolean()) {
      throw new Stop();
    }
  }
}
