package org.treestreams.internal.jit;

import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * Consumers that call a user's function and pass its result on. Each does what the obvious lambda
 * would, but in {@linkplain ClassCopies a class of its own}, so that a whole chain of them is
 * inlined into the loop that feeds it. In each method, {@code members} is about how many elements
 * will come.
 */
public final class Consumers {
  /** Takes the answers of a predicate, and the elements that it asks for. */
  public interface Answers<T> {
    /** Takes one answer, and tells whether to {@link #keep} its element. */
    boolean take(boolean answer);

    /** Takes an element that is equal to the one just tested. */
    void keep(T element);
  }

  /** Takes the columns of a product, for one row after another. */
  public interface Rows<A, B> extends Consumer<B> {
    /** Names the member of the row that the next columns belong to. */
    void beginRow(A member);
  }

  private Consumers() {}

  /** Passes on the elements for which the test gives the wanted answer. */
  public static <T> Consumer<T> filtering(
      Predicate<? super T> test, boolean wanted, Consumer<? super T> action, long members) {
    Consumer<T> step = new Filtering<>(test, wanted, action);
    return ClassCopies.specialised(step, members, test, wanted, action);
  }

  /** Passes on every answer of the test. */
  public static <T> Consumer<T> testing(
      Predicate<? super T> test, Answers<? super T> answers, long members) {
    Consumer<T> step = new Testing<>(test, answers);
    return ClassCopies.specialised(step, members, test, answers);
  }

  /** Passes on the values of a function. */
  public static <T, R> Consumer<T> mapping(
      Function<? super T, ? extends R> function, Consumer<? super R> action, long members) {
    Consumer<T> step = new Mapping<T, R>(function, action);
    return ClassCopies.specialised(step, members, function, action);
  }

  /** As {@link #mapping}, with no box. */
  public static <T> Consumer<T> mappingToInt(
      ToIntFunction<? super T> function, IntConsumer action, long members) {
    Consumer<T> step = new MappingToInt<>(function, action);
    return ClassCopies.specialised(step, members, function, action);
  }

  /** As {@link #mapping}, with no box. */
  public static <T> Consumer<T> mappingToLong(
      ToLongFunction<? super T> function, LongConsumer action, long members) {
    Consumer<T> step = new MappingToLong<>(function, action);
    return ClassCopies.specialised(step, members, function, action);
  }

  /** As {@link #mapping}, with no box. */
  public static <T> Consumer<T> mappingToDouble(
      ToDoubleFunction<? super T> function, DoubleConsumer action, long members) {
    Consumer<T> step = new MappingToDouble<>(function, action);
    return ClassCopies.specialised(step, members, function, action);
  }

  /** Passes on the combinations of a row with each column. */
  public static <A, B, T> Rows<A, B> pairing(
      BiFunction<? super A, ? super B, ? extends T> combine,
      Consumer<? super T> action,
      long members) {
    Rows<A, B> step = new Pairing<A, B, T>(combine, action);
    return ClassCopies.specialised(step, members, combine, action);
  }

  /** Passes on each element, but throws a {@code NullPointerException} for null. */
  public static <T> Consumer<T> refusingNull(
      String message, Consumer<? super T> action, long members) {
    Consumer<T> step = new NullCheck<>(message, action);
    return ClassCopies.specialised(step, members, message, action);
  }

  /** Passes on each element, and throws a {@code Stop} after it unless more are needed. */
  public static <T> Consumer<T> whileNeeded(
      BooleanSupplier more, Consumer<? super T> action, long members) {
    Consumer<T> step = new Gate<>(more, action);
    return ClassCopies.specialised(step, members, more, action);
  }
}
