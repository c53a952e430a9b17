package org.treestreams.stored;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.treestreams.Polynomial;

/** A user's functions. Stored files name them, so neither their names nor their work may change. */
public final class Functions {
  private Functions() {}

  public enum Text implements Function<Object, String> {
    INSTANCE;

    @Override
    public String apply(Object value) {
      return "<" + value + ">";
    }
  }

  public enum Pair implements BiFunction<Object, Object, List<Object>> {
    INSTANCE;

    @Override
    public List<Object> apply(Object a, Object b) {
      return List.of(a, b);
    }
  }

  public enum Square implements IntToLongFunction {
    INSTANCE;

    @Override
    public long applyAsLong(int degree) {
      return (long) degree * degree;
    }
  }

  public enum Times implements ToDoubleBiFunction<Integer, Integer> {
    INSTANCE;

    @Override
    public double applyAsDouble(Integer a, Integer b) {
      return a * b;
    }
  }

  public enum Plus implements BinaryOperator<Integer> {
    INSTANCE;

    @Override
    public Integer apply(Integer a, Integer b) {
      return a + b;
    }
  }

  /** Whether the coefficients of a polynomial add up to more than a bound. */
  public record SumAbove(long bound) implements Predicate<Polynomial>, Serializable {
    @Override
    public boolean test(Polynomial polynomial) {
      return polynomial.evaluate(1).compareTo(BigInteger.valueOf(bound)) > 0;
    }
  }
}
