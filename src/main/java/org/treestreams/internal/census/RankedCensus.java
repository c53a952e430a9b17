package org.treestreams.internal.census;

import java.util.function.Predicate;

/** A census that can name its trees. Immutable. */
public interface RankedCensus<V> {
  /** The members whose value passes. */
  Selection<?, V> select(Predicate<? super V> predicate, Budget budget);
}
