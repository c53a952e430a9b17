package org.treestreams.internal.unordered;

import java.util.List;
import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Table;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.shape.Stem;

/**
 * The short cut of {@link CentreRule}: the ways to finish a free tree with further subtrees of the
 * root, as ranges of the {@link SortedForests}.
 *
 * <p>Each condition on those subtrees is a lexicographic bound, and packed forms sort as sequences
 * do, with a prefix before its extensions. So it is enough to pack the bounds.
 */
record RestRanges(int size, Prefix prefix, Range diameters) {
  /** All the rests R after a first subtree S of depth h: with two centres, and with one. */
  List<Table> ofRest(int t, int h, boolean descending) {
    SortedForests rests = SortedForests.of(size - t);
    if (!diameters.contains(2 * h) || h > size - t) {
      return List.of(rests.between(h - 1, twin(t, t), descending));
    }
    Table deep = rests.between(h, repetition(t), descending);
    if (!diameters.contains(2 * h - 1)) {
      return List.of(deep);
    }
    Table shallow = rests.between(h - 1, twin(t, t), descending);
    return descending ? List.of(deep, shallow) : List.of(shallow, deep);
  }

  /** The later subtrees of R. If R repeats S so far, {@code tiedFrom} is its first node, else 0. */
  List<Table> withinRest(int t, int tiedFrom, boolean descending) {
    int bound = tiedFrom == 0 ? repetition(t) : Math.min(repetition(t), twin(t, tiedFrom));
    return List.of(SortedForests.of(size - t).between(0, bound, descending));
  }

  /** The greatest left-heavy ending: it repeats the root's last subtree. */
  private int repetition(int t) {
    int elder = prefix.ancestor(t - 1, 1);
    int bits = 0;
    for (int node = t, copied = elder; node < size; node++) {
      bits |= 1 << Stem.bit(size, node, prefix.level(copied));
      copied = copied + 1 == t ? elder : copied + 1;
    }
    return bits;
  }

  /** The ending with which R, begun at {@code rest}, repeats S; no bound if that is no forest. */
  private int twin(int t, int rest) {
    int from = t + 2 - rest;
    if (from < rest && prefix.level(from) > 2) {
      return Integer.MAX_VALUE;
    }
    int bits = 0;
    for (int node = t, copied = from; node < size && copied < rest; node++, copied++) {
      bits |= 1 << Stem.bit(size, node, prefix.level(copied) - 1);
    }
    return bits;
  }
}
