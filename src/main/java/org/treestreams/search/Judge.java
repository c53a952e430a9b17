package org.treestreams.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.ClassCopies;

/**
 * The gatherer of {@link Contending}. It is a class of its own for {@link ClassCopies}. It keeps
 * ranks and no members, so the JIT compiler need not allocate those.
 */
final class Judge<T, K extends Comparable<? super K>>
    implements Question.Gatherer<T, List<Contender<K>>> {
  /** Fewer newcomers are not worth a sort. */
  private static final int MIN_NEWCOMERS = 64;

  private final Function<? super T, ? extends K> function;
  private final Contest<K> contest;
  private final BigInteger from;
  private List<Contender<K>> contenders = new ArrayList<>();

  /** How many contenders it takes before it drops the beaten ones again. */
  private long room = MIN_NEWCOMERS;

  private @Nullable K first;
  private @Nullable K best;

  /** A {@code Long} outside these bounds is beaten, which can be seen without a box. */
  private long low = Long.MIN_VALUE;

  private long high = Long.MAX_VALUE;

  Judge(Function<? super T, ? extends K> function, Contest<K> contest, BigInteger from) {
    this.function = function;
    this.contest = contest;
    this.from = from;
  }

  @Override
  public boolean add(T member, long offset) {
    K key = function.apply(member);
    if (key instanceof Long boxed) {
      long number = boxed;
      if (low <= number && number <= high) {
        considerNumber(number, offset);
      }
    } else {
      consider(Keys.checked(key), offset);
    }
    return false;
  }

  @SuppressWarnings("unchecked") // the number came as a key of the class Long
  private void considerNumber(long number, long offset) {
    consider((K) Long.valueOf(number), offset);
    if (contest.seeksLeast()) {
      high = number;
    } else {
      low = number;
    }
  }

  private void consider(K key, long offset) {
    if (best != null && !contest.reaches(key, best)) {
      return;
    }
    if (contenders.size() >= room) {
      contenders = new ArrayList<>(result());
      room = 2L * contenders.size() + MIN_NEWCOMERS;
    }
    if (best == null) {
      first = key;
    }
    if (best == null || contest.compare(key, best) < 0) {
      best = key;
    }
    contenders.add(new Contender<>(key, from, offset));
  }

  @Override
  public List<Contender<K>> result() {
    return contest.leaders(contenders);
  }

  @Override
  public Map<Long, Object> answers(List<Contender<K>> result, long taken) {
    Map<Long, Object> answers = new HashMap<>(Map.of(0L, requireNonNull(first)));
    answers.put(result.get(0).offset(), result.get(0).key());
    return answers;
  }
}
