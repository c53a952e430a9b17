package org.treestreams.internal.stream;

import java.util.function.Consumer;
import org.treestreams.internal.support.Stop;

/**
 * The step that ends a stint as soon as its {@link Hunt} no longer needs it. It asks after each
 * member, since to make the next one may call a user's function.
 */
final class Gate<S> implements Consumer<S> {
  private final Hunt<S> hunt;
  private final long stint;
  private final Consumer<? super S> action;

  Gate(Hunt<S> hunt, long stint, Consumer<? super S> action) {
    this.hunt = hunt;
    this.stint = stint;
    this.action = action;
  }

  @Override
  public void accept(S member) {
    action.accept(member);
    if (!hunt.needs(stint)) {
      throw new Stop();
    }
  }
}
