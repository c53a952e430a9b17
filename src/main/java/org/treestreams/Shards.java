package org.treestreams;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.Checks;

/**
 * The parts of a family, each made when it is asked for. The names of this class and of its fields
 * are part of the serial form.
 *
 * @param <F> a class that the family's slices have too
 */
final class Shards<F extends Family<?>> extends AbstractList<F>
    implements RandomAccess, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Null in a list that Kryo has made. */
  private final @Nullable F family;

  private final int parts;

  /** Kryo rebuilds any list by adding its elements to an empty one. Null in any other list. */
  private final transient @Nullable List<F> added;

  Shards(F family, int parts) {
    this.family = family;
    this.parts = Checks.atLeast("parts", parts, 1);
    this.added = null;
  }

  /** For Kryo, which then calls {@link #add}. */
  Shards() {
    this.family = null;
    this.parts = 0;
    this.added = new ArrayList<>();
  }

  @Override
  public boolean add(F part) {
    return added == null ? super.add(part) : added.add(part);
  }

  @Override
  @SuppressWarnings("unchecked") // as F promises
  public F get(int index) {
    if (added != null) {
      return added.get(index);
    }
    Family<?> whole = Objects.requireNonNull(family);
    return (F) share(whole, Objects.checkIndex(index, parts));
  }

  @Override
  public int size() {
    return added == null ? parts : added.size();
  }

  private <T> Family<T> share(Family<T> whole, int index) {
    return whole.with(whole.asSlice().share(index, parts));
  }

  @Serial
  private Object writeReplace() {
    return added == null ? this : List.copyOf(added);
  }
}
