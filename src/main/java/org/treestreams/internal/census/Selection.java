package org.treestreams.internal.census;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.treestreams.internal.shape.LinkedTree;
import org.treestreams.internal.source.Counted;

/**
 * The members whose value passes a test, ranked by construction, then by part, then within the
 * part.
 */
public final class Selection<S, V> implements Ranking, Counted {
  /** The parts of one construction that pass, and where the ranks of each end. */
  private record Index(List<Integer> parts, List<BigInteger> ends) {}

  private final ClassifiedFamily<S, V> family;
  private final Predicate<? super V> predicate;

  /** The constructions with a part that passes, and where the ranks of each end. */
  private final List<Construction<S>> constructions = new ArrayList<>();

  private final List<BigInteger> ends = new ArrayList<>();

  /** All indices together may hold an entry for every graft of the census, so they are soft. */
  private final Map<Construction<S>, SoftReference<Index>> indices = new ConcurrentHashMap<>();

  Selection(
      ClassifiedFamily<S, V> family,
      List<Construction<S>> all,
      Predicate<? super V> predicate,
      Budget budget) {
    this.family = family;
    this.predicate = predicate;
    ClassifiedFamily<S, V>.Checks checks = family.new Checks();
    MutableCount total = new MutableCount();
    for (Construction<S> construction : all) {
      boolean hasAny = false;
      for (int part = 0; part < construction.parts(); part++) {
        budget.spendTime();
        V value = family.value(construction, part);
        boolean passes = value != null && predicate.test(value);
        if (value != null) {
          checks.offer(construction, part, value, /* standsOut= */ passes);
        }
        if (passes) {
          construction.countInto(total, part);
          hasAny = true;
        }
      }
      if (hasAny) {
        constructions.add(construction);
        ends.add(total.value());
      }
    }
  }

  @Override
  public BigInteger count() {
    return start(ends, ends.size());
  }

  @Override
  public Address locate(BigInteger rank) {
    int which = find(ends, rank);
    Construction<S> construction = constructions.get(which);
    BigInteger inConstruction = rank.subtract(start(ends, which));
    Index index = index(construction);
    int entry = find(index.ends, inConstruction);
    return new Address(
        construction.product(index.parts.get(entry)),
        inConstruction.subtract(start(index.ends, entry)));
  }

  /** A new fold whose states are the trees themselves. */
  public RangeFold<LinkedTree> linkedTrees() {
    return new RangeFold<>(LinkedTree.single(family.sameness()), LinkedTree::graft);
  }

  private boolean passes(Construction<S> construction, int part) {
    V value = family.value(construction, part);
    return value != null && predicate.test(value);
  }

  private Index index(Construction<S> construction) {
    SoftReference<Index> known = indices.get(construction);
    Index index = known == null ? null : known.get();
    if (index == null) {
      index = new Index(new ArrayList<>(), new ArrayList<>());
      MutableCount total = new MutableCount();
      for (int part = 0; part < construction.parts(); part++) {
        if (passes(construction, part)) {
          construction.countInto(total, part);
          index.parts.add(part);
          index.ends.add(total.value());
        }
      }
      indices.put(construction, new SoftReference<>(index));
    }
    return index;
  }

  /** Which of some ranges, none of them empty, holds a rank. */
  private static int find(List<BigInteger> ends, BigInteger rank) {
    int found = Collections.binarySearch(ends, rank);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static BigInteger start(List<BigInteger> ends, int range) {
    return range == 0 ? BigInteger.ZERO : ends.get(range - 1);
  }
}
