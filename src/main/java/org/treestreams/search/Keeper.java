package org.treestreams.search;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.Vector;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.treestreams.internal.support.ClassCopies;

/** The gatherer of {@link Finding}. It is a class of its own for {@link ClassCopies}. */
final class Keeper<T> implements Question.Gatherer<T, Vector<Match<T>>> {
  private static final Class<?> PREDICATE = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private final Predicate<? super T> predicate;
  private final BigInteger from;
  private final int limit;
  private final List<Match<T>> matches = new ArrayList<>();
  private boolean isFull;

  /** It asks to stop once it has more matches than the limit. */
  Keeper(Predicate<? super T> predicate, BigInteger from, int limit) {
    this.predicate = predicate;
    this.from = from;
    this.limit = limit;
  }

  @Override
  public boolean add(T member, long offset) {
    return ClassCopies.as(PREDICATE, predicate).test(member);
  }

  @Override
  public void keep(T member, long offset) {
    matches.add(new Match<>(from.add(BigInteger.valueOf(offset)), member));
    isFull = matches.size() > limit;
  }

  @Override
  public boolean isFull() {
    return isFull;
  }

  @Override
  public Vector<Match<T>> result() {
    return Vector.ofAll(matches);
  }

  @Override
  public Map<Long, Object> answers(Vector<Match<T>> result, long taken) {
    int leading = 0;
    while (leading < matches.size() && offset(leading) == leading) {
      leading++;
    }
    return leading > 0
        ? Spot.aroundChange(true, leading, false, taken)
        : Spot.aroundChange(false, matches.isEmpty() ? taken : offset(0), true, taken);
  }

  private long offset(int match) {
    return requireNonNull(matches.get(match).rank()).subtract(from).longValueExact();
  }
}
