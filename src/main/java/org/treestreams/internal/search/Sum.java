package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import org.treestreams.internal.jit.Consumers;

/** The exact sum of a function of the members. */
public record Sum<T>(ToLongFunction<? super T> term) implements Question.Savable<T, BigInteger> {
  private static final String SUM = "sum";

  public BigInteger run(Members<T> members, Settings settings) {
    return Coordinator.run(members, this, settings);
  }

  @Override
  public String operation() {
    return SUM;
  }

  @Override
  public Object answer(T member) {
    return term.applyAsLong(member);
  }

  @Override
  public Gatherer<T, BigInteger> gatherer(BigInteger from, long length) {
    return new Adder<>(term);
  }

  @Override
  public BigInteger merge(BigInteger earlier, BigInteger later) {
    return earlier.add(later);
  }

  @Override
  public long matches(BigInteger result) {
    return 0;
  }

  @Override
  public List<String> write(BigInteger result) {
    return List.of(CheckpointText.line(SUM, result));
  }

  @Override
  public Findings<BigInteger> read(List<String> lines, BigInteger done, SpotCheck<T> check) {
    CheckpointText.require(lines.size() == 1);
    String text = CheckpointText.value(SUM, lines.get(0));
    boolean negative = text.startsWith("-");
    BigInteger bound = done.shiftLeft(Long.SIZE - 1).add(BigInteger.ONE); // no term exceeds 2^63
    BigInteger magnitude = CheckpointText.rank(negative ? text.substring(1) : text, bound);
    return new Findings<>(BigInteger.ZERO, done, negative ? magnitude.negate() : magnitude);
  }

  private static final class Adder<T> extends Gatherer<T, BigInteger> implements LongConsumer {
    private final ToLongFunction<? super T> term;

    /** The sum is {@code wraps * 2^64 + low}. */
    private long low;

    private long wraps;

    /**
     * The first {@code alike} members have the term {@code first}, and one more has {@code next}.
     */
    private long alike;

    private long first;
    private long next;

    Adder(ToLongFunction<? super T> term) {
      this.term = term;
    }

    @Override
    Consumer<T> consumer(long length) {
      return Consumers.mappingToLong(term, this, length);
    }

    @Override
    public void accept(long value) {
      long sum = low + value;
      if (((low ^ sum) & (value ^ sum)) < 0) { // the sign is that of neither summand
        wraps += Long.signum(value);
      }
      low = sum;
      if (taken() == alike) {
        if (taken() == 0 || value == first) {
          first = value;
          alike++;
        } else {
          next = value;
        }
      }
      advance();
    }

    @Override
    BigInteger result() {
      return BigInteger.valueOf(wraps).shiftLeft(Long.SIZE).add(BigInteger.valueOf(low));
    }

    @Override
    Map<Long, Object> answers(BigInteger result) {
      return Spot.aroundChange(first, alike, next, taken());
    }
  }
}
