package org.treestreams.search;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.treestreams.internal.support.ClassCopies;

/** The gatherer of {@link Summing}. It is a class of its own for {@link ClassCopies}. */
final class Adder<T> implements Question.Gatherer<T, BigInteger> {
  private final ToLongFunction<? super T> term;

  /** The sum is {@code wraps * 2^64 + low}. */
  private long low;

  private long wraps;

  /** The first {@code alike} members have the term {@code first}, and one more has {@code next}. */
  private long alike;

  private long first;
  private long next;

  Adder(ToLongFunction<? super T> term) {
    this.term = term;
  }

  @Override
  public boolean add(T member, long offset) {
    long value = term.applyAsLong(member);
    long sum = low + value;
    if (((low ^ sum) & (value ^ sum)) < 0) { // the sign is that of neither summand
      wraps += Long.signum(value);
    }
    low = sum;
    if (offset == alike) {
      if (offset == 0 || value == first) {
        first = value;
        alike++;
      } else {
        next = value;
      }
    }
    return false;
  }

  @Override
  public BigInteger result() {
    return BigInteger.valueOf(wraps).shiftLeft(Long.SIZE).add(BigInteger.valueOf(low));
  }

  @Override
  public Map<Long, Object> answers(BigInteger result, long taken) {
    return Spot.aroundChange(first, alike, next, taken);
  }
}
