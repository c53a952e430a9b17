package org.treestreams.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.stream.StreamSupport;

/** Drains a spliterator by a random mix of its three operations. */
public final class Splitting {
  private Splitting() {}

  /** The elements in encounter order. The two parts of a split are drained in either order. */
  public static <T> List<T> drain(Spliterator<T> source, Random random) {
    return drain(source, random, 5);
  }

  /** The elements in encounter order, as one list for each part that refuses to split. */
  public static <T> List<List<T>> atoms(Spliterator<T> source) {
    List<List<T>> atoms = new ArrayList<>();
    Spliterator<T> first = source.trySplit();
    if (first == null) {
      atoms.add(StreamSupport.stream(source, false).toList());
    } else {
      atoms.addAll(atoms(first));
      atoms.addAll(atoms(source));
    }
    return atoms;
  }

  private static <T> List<T> drain(Spliterator<T> source, Random random, int splits) {
    long promised = source.getExactSizeIfKnown();
    List<T> all = new ArrayList<>();
    for (int steps = random.nextInt(6); steps > 0; steps--) {
      int before = all.size();
      boolean advanced = source.tryAdvance(all::add);
      assertThat(all).hasSize(advanced ? before + 1 : before);
    }
    Spliterator<T> first = splits > 0 && random.nextInt(4) > 0 ? source.trySplit() : null;
    if (first == null) {
      source.forEachRemaining(all::add);
    } else if (random.nextBoolean()) {
      all.addAll(drain(first, random, splits - 1));
      all.addAll(drain(source, random, splits - 1));
    } else {
      List<T> second = drain(source, random, splits - 1);
      all.addAll(drain(first, random, splits - 1));
      all.addAll(second);
    }
    assertThat(source.tryAdvance(all::add)).isFalse();
    assertThat(promised).isIn(-1L, (long) all.size());
    return all;
  }
}
