package org.treestreams.internal.support;

import static java.util.Objects.requireNonNull;

import java.util.AbstractCollection;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A reference that Kryo does not follow, for what holds lambdas, records and threads. Kryo writes
 * and copies a collection by its elements, and this one shows none.
 */
public final class Uncopied<T> extends AbstractCollection<Object> {
  private final @Nullable T value;

  /** For Kryo. */
  public Uncopied() {
    this.value = null;
  }

  public Uncopied(T value) {
    this.value = value;
  }

  /** Whether this is Kryo's copy, which has no value. */
  public boolean isLost() {
    return value == null;
  }

  public T get() {
    return requireNonNull(value);
  }

  @Override
  public int size() {
    return 0;
  }

  @Override
  public Iterator<Object> iterator() {
    return Collections.emptyIterator();
  }
}
