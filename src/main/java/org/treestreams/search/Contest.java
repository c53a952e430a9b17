package org.treestreams.search;

import java.util.ArrayList;
import java.util.List;
import org.treestreams.internal.support.Tolerance;

/**
 * Which members are worth keeping in a search for the least or the greatest key.
 *
 * <p>Put the members in order: the better key first, and then the lower rank. The ties of the best
 * key are a beginning of that order, and a better key can only cut them shorter. So the first
 * {@code limit + 1} ties of a range follow from those of its parts, however it is cut. They are all
 * its ties, or else prove that there are too many.
 */
record Contest<K extends Comparable<? super K>>(
    boolean seeksLeast, Tolerance tolerance, int limit) {
  /** Negative if the first key is the better. */
  int compare(K a, K b) {
    return seeksLeast ? a.compareTo(b) : b.compareTo(a);
  }

  /** Whether a key is as good as the best, or within the tolerance of it. */
  boolean reaches(K key, K best) {
    return compare(key, best) <= 0
        || (key instanceof Double real && best instanceof Double bar && tolerance.joins(real, bar));
  }

  /** Those worth keeping, in order. Contenders with the same key must come by ascending rank. */
  List<Contender<K>> leaders(List<Contender<K>> contenders) {
    List<Contender<K>> ordered = new ArrayList<>(contenders);
    ordered.sort((a, b) -> compare(a.key(), b.key()));
    return ordered.stream()
        .takeWhile(contender -> reaches(contender.key(), ordered.get(0).key()))
        .limit(limit + 1L)
        .toList();
  }
}
