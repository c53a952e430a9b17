package org.treestreams.internal.jit;

import java.util.function.Consumer;

/** A consumer that begins with a test, and lets a source take its two halves apart. */
public interface FilteringConsumer<T> extends Consumer<T> {
  boolean passes(T member);

  /** Takes a member that is equal to one that has passed. */
  void acceptPassed(T member);
}
