package org.treestreams.internal.jit;

import java.util.function.Consumer;

/**
 * A consumer that begins with a test, and lets a loop call its two halves apart. HotSpot allocates
 * every member that one line of code makes if any of them escapes, as into a list. So the loop
 * makes the members that pass again on another line, and only those are allocated.
 */
public interface FilteringConsumer<T> extends Consumer<T> {
  boolean passes(T member);

  /** Takes a member that is equal to one that has passed. */
  void acceptPassed(T member);
}
