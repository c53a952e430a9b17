package org.treestreams.search;

import java.math.BigInteger;
import java.util.List;
import java.util.function.ToLongFunction;
import org.treestreams.internal.support.ClassCopies;

/** The exact sum of a function of the members. */
record Summing<T>(ToLongFunction<? super T> term) implements Question.Savable<T, BigInteger> {
  private static final String SUM = "sum";

  @Override
  public String operation() {
    return SUM;
  }

  @Override
  public Object answer(T member) {
    return term.applyAsLong(member);
  }

  @Override
  public Gatherer<T, BigInteger> gatherer(BigInteger from, long members) {
    Gatherer<T, BigInteger> adder = new Adder<>(term);
    return ClassCopies.specialised(adder, members, term);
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
}
