package org.treestreams.search;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.ClassCopies;

/** The gatherer of {@link Fingerprinting}. It is a class of its own for {@link ClassCopies}. */
final class Fingerprinter<T> implements Question.Gatherer<T, Vector<long[]>> {
  private final Function<? super T, ?> key;
  private final long[] fingerprints;
  private int filled;
  private @Nullable Object first;

  Fingerprinter(Function<? super T, ?> key, int capacity) {
    this.key = key;
    this.fingerprints = new long[capacity];
  }

  @Override
  public boolean add(T member, long offset) {
    Object value = Keys.checked(key.apply(member));
    fingerprints[filled] = Fingerprints.of(value);
    if (filled == 0) {
      first = value;
    }
    filled++;
    return false;
  }

  @Override
  public Vector<long[]> result() {
    return Vector.<long[]>empty()
        .append(filled == fingerprints.length ? fingerprints : Arrays.copyOf(fingerprints, filled));
  }

  @Override
  public Map<Long, Object> answers(Vector<long[]> result, long taken) {
    return Map.of(0L, requireNonNull(first));
  }
}
