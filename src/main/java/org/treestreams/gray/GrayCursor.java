package org.treestreams.gray;

import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.gray.Definition;
import org.treestreams.internal.gray.Lineage;
import org.treestreams.internal.gray.Traversal;

/** An immutable place in a {@link GrayCode}. It can be forked, shared between threads and kept. */
public final class GrayCursor {
  private final Definition definition;
  private final @Nullable Step step;

  /** The traversal that made the step. The first call of {@link #next} takes it along. */
  private final AtomicReference<@Nullable Traversal> unclaimedTraversal;

  GrayCursor(Definition definition, @Nullable Step step, @Nullable Traversal traversal) {
    this.definition = definition;
    this.step = step;
    this.unclaimedTraversal = new AtomicReference<>(traversal);
  }

  /** Whether the cursor has passed the last step. */
  public boolean isDone() {
    return step == null;
  }

  /**
   * The step at this place.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public Step getStep() {
    if (step == null) {
      throw new NoSuchElementException(
          "the cursor has passed the last step of " + definition.name());
    }
    return step;
  }

  /**
   * The cursor at the next place, in constant time. The call takes O(n) on the first cursor, and on
   * a cursor that was advanced before.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public GrayCursor next() {
    Lineage listed = getStep().lineage();
    Traversal traversal = unclaimedTraversal.getAndSet(null);
    if (traversal == null) {
      traversal = new Traversal(definition, listed);
    }
    Lineage next = traversal.after(listed);
    return new GrayCursor(
        definition, next == null ? null : new Step(definition, listed, next), traversal);
  }
}
