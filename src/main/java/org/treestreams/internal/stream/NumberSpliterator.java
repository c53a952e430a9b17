package org.treestreams.internal.stream;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.Consumers;

/**
 * A function of the elements of another spliterator, as unboxed numbers.
 *
 * @param <C> the consumer of those numbers
 * @param <P> the JDK's spliterator of them
 */
abstract class NumberSpliterator<T, N, C, P extends Spliterator.OfPrimitive<N, C, P>>
    implements Spliterator.OfPrimitive<N, C, P> {
  private final Spliterator<T> elements;

  NumberSpliterator(Spliterator<T> elements) {
    this.elements = elements;
  }

  /** The consumer that applies the function to about so many elements. */
  abstract Consumer<T> step(C action, long members);

  /** The same function of other elements. */
  abstract P over(Spliterator<T> others);

  @Override
  public final boolean tryAdvance(C action) {
    return elements.tryAdvance(step(requireNonNull(action, "action"), 0));
  }

  @Override
  public final void forEachRemaining(C action) {
    elements.forEachRemaining(step(requireNonNull(action, "action"), estimateSize()));
  }

  @Override
  public final @Nullable P trySplit() {
    Spliterator<T> first = elements.trySplit();
    return first == null ? null : over(first);
  }

  @Override
  public final long estimateSize() {
    return elements.estimateSize();
  }

  @Override
  public final int characteristics() {
    return elements.characteristics() & ~DISTINCT;
  }

  static final class Ints<T> extends NumberSpliterator<T, Integer, IntConsumer, Spliterator.OfInt>
      implements Spliterator.OfInt {
    private final ToIntFunction<? super T> mapper;

    Ints(Spliterator<T> elements, ToIntFunction<? super T> mapper) {
      super(elements);
      this.mapper = mapper;
    }

    @Override
    Consumer<T> step(IntConsumer action, long members) {
      return Consumers.mappingToInt(mapper, action, members);
    }

    @Override
    Spliterator.OfInt over(Spliterator<T> others) {
      return new Ints<>(others, mapper);
    }
  }

  static final class Longs<T> extends NumberSpliterator<T, Long, LongConsumer, Spliterator.OfLong>
      implements Spliterator.OfLong {
    private final ToLongFunction<? super T> mapper;

    Longs(Spliterator<T> elements, ToLongFunction<? super T> mapper) {
      super(elements);
      this.mapper = mapper;
    }

    @Override
    Consumer<T> step(LongConsumer action, long members) {
      return Consumers.mappingToLong(mapper, action, members);
    }

    @Override
    Spliterator.OfLong over(Spliterator<T> others) {
      return new Longs<>(others, mapper);
    }
  }

  static final class Doubles<T>
      extends NumberSpliterator<T, Double, DoubleConsumer, Spliterator.OfDouble>
      implements Spliterator.OfDouble {
    private final ToDoubleFunction<? super T> mapper;

    Doubles(Spliterator<T> elements, ToDoubleFunction<? super T> mapper) {
      super(elements);
      this.mapper = mapper;
    }

    @Override
    Consumer<T> step(DoubleConsumer action, long members) {
      return Consumers.mappingToDouble(mapper, action, members);
    }

    @Override
    Spliterator.OfDouble over(Spliterator<T> others) {
      return new Doubles<>(others, mapper);
    }
  }
}
