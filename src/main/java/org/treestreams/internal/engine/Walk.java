package org.treestreams.internal.engine;

/** A single pass over members in one direction, a {@link Run} at a time. Not thread-safe. */
public interface Walk {
  /** One or more next members. The caller knows the count, and asks only while some remain. */
  Run next();
}
