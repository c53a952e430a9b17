package org.treestreams.internal.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.fold.Agreement;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.SpotChecks;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.shape.Sameness;

/** The trees that a census counts, and the fold that it counts them by. */
public final class ClassifiedFamily<S, V> {
  private final Classifier<S, V> classifier;
  private final Sameness sameness;
  private final Range sizes;
  private final Supplier<SpotChecks<V>> newChecks;

  private ClassifiedFamily(
      Classifier<S, V> classifier,
      Sameness sameness,
      Range sizes,
      Supplier<SpotChecks<V>> newChecks) {
    this.classifier = classifier;
    this.sameness = sameness;
    this.sizes = sizes;
    this.newChecks = newChecks;
  }

  /**
   * The ordered, rooted or free trees of some sizes that meet the constraints.
   *
   * @param tolerated how far the value of a group may be from that of one of its trees
   */
  public static <S, V> ClassifiedFamily<?, V> of(
      Folding<S, V> folding,
      Agreement tolerated,
      Sameness sameness,
      Range sizes,
      Constraints constraints) {
    Supplier<SpotChecks<V>> newChecks = () -> new SpotChecks<>(folding, tolerated);
    if (constraints.isNone()) {
      return new ClassifiedFamily<>(
          new Classifier.Unrestricted<>(folding), sameness, sizes, newChecks);
    }
    boolean isFree = sameness == Sameness.FREE;
    return new ClassifiedFamily<>(
        new Restricted<>(folding, constraints, isFree, sizes.max()), sameness, sizes, newChecks);
  }

  /**
   * All such trees, in the order of a census with no state of its own.
   *
   * @throws IllegalStateException if the restrictions alone need too many states, or too much heap
   */
  public static Selection<?, ?> all(Sameness sameness, Range sizes, Constraints constraints) {
    Budget budget =
        new Budget("the census", Budget.DEFAULT_STATE_LIMIT, (size, last, states) -> {});
    Folding<Boolean, Boolean> stateless = new Folding<>(true, (a, b) -> true, state -> true);
    return of(stateless, Agreement.EQUAL, sameness, sizes, constraints)
        .ranked(budget)
        .select(v -> true, budget);
  }

  /** How many members have each value, in the order in which the values arose. */
  public Map<V, BigInteger> count(Budget budget) {
    Map<V, MutableCount> counts = new LinkedHashMap<>();
    Checks checks = new Checks();
    new Growth<S>(
            this,
            /* isRanked= */ false,
            budget,
            construction -> count(construction, counts, checks, budget))
        .run();
    Map<V, BigInteger> values = new LinkedHashMap<>();
    counts.forEach((value, count) -> values.put(value, count.value()));
    return values;
  }

  private void count(
      Construction<S> construction, Map<V, MutableCount> counts, Checks checks, Budget budget) {
    for (int part = 0; part < construction.parts(); part++) {
      budget.spendTime();
      V value = value(construction, part);
      if (value != null) {
        MutableCount count = counts.get(value);
        checks.offer(construction, part, value, /* standsOut= */ count == null);
        if (count == null) {
          budget.spendState();
          count = new MutableCount();
          counts.put(value, count);
        }
        construction.countInto(count, part);
      }
    }
  }

  /** Takes the census again, and keeps how each group arose. */
  public RankedCensus<V> ranked(Budget budget) {
    List<Construction<S>> constructions = new ArrayList<>();
    new Growth<S>(this, /* isRanked= */ true, budget, constructions::add).run();
    return (predicate, scanning) -> new Selection<>(this, constructions, predicate, scanning);
  }

  /** The value of the trees of a part, or null if they are no members. */
  @Nullable V value(Construction<S> construction, int part) {
    S state = construction.state(part);
    return state == null ? null : classifier.value(state);
  }

  Classifier<S, V> classifier() {
    return classifier;
  }

  Sameness sameness() {
    return sameness;
  }

  Range sizes() {
    return sizes;
  }

  /** The spot checks of one pass over the parts that are members. */
  final class Checks {
    private final SpotChecks<V> ofAll = newChecks.get();

    /** A new value, or one that a selection takes, may be too rare for the other checks. */
    private final SpotChecks<V> ofOutstanding = newChecks.get();

    void offer(Construction<S> construction, int part, V value, boolean standsOut) {
      if (ofAll.isDue(1) || (standsOut && ofOutstanding.isDue(SpotChecks.MIN_GAP))) {
        ofAll.check(construction.example(part).tree(sameness).canonical(), () -> value);
      }
    }
  }
}
