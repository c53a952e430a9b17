package org.treestreams.internal.engine;

import java.util.function.Consumer;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.shape.LeadingNodes;

/**
 * Makes the value that users see of a tree in its {@linkplain LeadingNodes packed form}.
 * Thread-safe.
 */
public interface TreeMaker<T> {
  T make(LeadingNodes leading, long packed);

  /** A maker of the same values for a walk on one thread, which may remember its last tree. */
  default TreeMaker<T> forWalk() {
    return this;
  }

  /**
   * The loop that hands about {@code members} values to the action, on one thread. This one suits a
   * maker that only wraps the tree: it may make a value twice.
   */
  default BlockConsumer loop(Consumer<? super T> action, long members) {
    BlockConsumer loop = new BlockLoop<>(this, action);
    return ClassCopies.specialised(loop, members, this, action);
  }
}
