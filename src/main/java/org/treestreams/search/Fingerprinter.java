package org.treestreams.search;

import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.function.Function;
import org.treestreams.internal.support.ClassCopies;

/** The gatherer of {@link Fingerprinting}. It is a class of its own for {@link ClassCopies}. */
final class Fingerprinter<T> implements Question.Gatherer<T, Vector<long[]>> {
  private final Function<? super T, ?> key;
  private final long[] fingerprints;
  private int filled;

  Fingerprinter(Function<? super T, ?> key, int capacity) {
    this.key = key;
    this.fingerprints = new long[capacity];
  }

  @Override
  public boolean add(T member, long offset) {
    fingerprints[filled] = Fingerprints.of(Keys.checked(key.apply(member)));
    filled++;
    return false;
  }

  @Override
  public Vector<long[]> result() {
    return Vector.<long[]>empty()
        .append(filled == fingerprints.length ? fingerprints : Arrays.copyOf(fingerprints, filled));
  }
}
