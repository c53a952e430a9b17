package org.treestreams.internal.census;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rooted trees of one size that have one state. They are ranked in the order in which they
 * arose, so the group as it stood at any time is a beginning of the group as it is.
 */
public final class Group<S> implements Ranking {
  /**
   * A part of a construction that added to the group.
   *
   * @param end the count of the group after it
   */
  private record Origin<S>(Construction<S> construction, int part, MutableCount end) {}

  private final int nodes;
  private final S state;
  private final MutableCount count = new MutableCount();

  /** Null if the trees are only counted. */
  private final @Nullable List<Origin<S>> origins;

  /**
   * It changes with the 1st, 2nd, 4th, ... addition, so that it is seldom the tree of the state.
   */
  private Example example = Example.SINGLE;

  private int additions;

  Group(int nodes, S state, boolean isRanked) {
    this.nodes = nodes;
    this.state = state;
    this.origins = isRanked ? new ArrayList<>(1) : null;
  }

  int nodes() {
    return nodes;
  }

  S state() {
    return state;
  }

  MutableCount count() {
    return count;
  }

  Example example() {
    return example;
  }

  void add(Construction<S> construction, int part) {
    if (Integer.bitCount(++additions) == 1) {
      example = construction.example(part);
    }
    construction.countInto(count, part);
    if (origins != null) {
      origins.add(new Origin<>(construction, part, count.copy()));
    }
  }

  /** The count at a time when the group existed. Without ranks, that time must be now. */
  MutableCount countBefore(long time) {
    return origins == null
        ? count
        : origins.get(firstOrigin(origin -> origin.construction.time() >= time) - 1).end;
  }

  @Override
  public Address locate(BigInteger rank) {
    List<Origin<S>> all = requireNonNull(origins);
    int index = firstOrigin(origin -> origin.end.value().compareTo(rank) > 0);
    BigInteger start = index == 0 ? BigInteger.ZERO : all.get(index - 1).end.value();
    Origin<S> origin = all.get(index);
    return new Address(origin.construction.product(origin.part), rank.subtract(start));
  }

  /** By bisection, for a test that all later origins pass too. */
  private int firstOrigin(Predicate<Origin<S>> test) {
    List<Origin<S>> all = requireNonNull(origins);
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(all.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
