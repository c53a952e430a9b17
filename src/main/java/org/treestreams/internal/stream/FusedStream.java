package org.treestreams.internal.stream;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.source.SliceSpliterator;

/**
 * A stage of the stream of a family: a slice, and the {@link Steps} that follow it. Filters and
 * maps add a step, and the operations that can end early run as a {@link ShortCircuit}.
 */
public final class FusedStream<S, T> extends ForwardingStream<T> {
  private static final int SIZES = Spliterator.SIZED | Spliterator.SUBSIZED;

  private final Pipeline pipeline;
  private final Slice<S> slice;
  private final Steps<S, T> steps;

  /** The characteristics of the slice that the stages so far have spoilt. */
  private final int lost;

  private boolean isUsed;

  private FusedStream(Pipeline pipeline, Slice<S> slice, Steps<S, T> steps, int lost) {
    this.pipeline = pipeline;
    this.slice = slice;
    this.steps = steps;
    this.lost = lost;
  }

  public static <T> Stream<T> of(Slice<T> slice, boolean parallel) {
    return new FusedStream<>(new Pipeline(parallel), slice, Steps.none(), 0);
  }

  @Override
  public Stream<T> filter(Predicate<? super T> predicate) {
    return then(steps.filter(requireNonNull(predicate), true), SIZES);
  }

  @Override
  public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
    return then(steps.<R>map(requireNonNull(mapper)), Spliterator.DISTINCT | Spliterator.NONNULL);
  }

  @Override
  public Stream<T> peek(Consumer<? super T> action) {
    requireNonNull(action);
    Function<T, T> peeking =
        element -> {
          action.accept(element);
          return element;
        };
    return then(steps.map(peeking), 0);
  }

  @Override
  public Stream<T> unordered() {
    return has(Spliterator.ORDERED) ? then(steps, Spliterator.ORDERED) : this;
  }

  @Override
  public IntStream mapToInt(ToIntFunction<? super T> mapper) {
    requireNonNull(mapper);
    return pipeline.continuedBy(
        StreamSupport.intStream(new NumberSpliterator.Ints<>(spliterator(), mapper), isParallel()));
  }

  @Override
  public LongStream mapToLong(ToLongFunction<? super T> mapper) {
    requireNonNull(mapper);
    return pipeline.continuedBy(
        StreamSupport.longStream(
            new NumberSpliterator.Longs<>(spliterator(), mapper), isParallel()));
  }

  @Override
  public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
    requireNonNull(mapper);
    return pipeline.continuedBy(
        StreamSupport.doubleStream(
            new NumberSpliterator.Doubles<>(spliterator(), mapper), isParallel()));
  }

  /** The JDK's own limit ends at once unless a filter comes before it, and must keep any order. */
  @Override
  public Stream<T> limit(long maxSize) {
    if (maxSize <= 0 || has(Spliterator.ORDERED) || has(Spliterator.SIZED)) {
      return super.limit(maxSize);
    }
    use();
    ShortCircuit<S> operation = new ShortCircuit<>(slice, /* isOrdered= */ false);
    AtomicLong wanted = new AtomicLong(maxSize);
    Predicate<T> isWanted =
        element -> {
          long later = wanted.decrementAndGet();
          if (later == 0) {
            operation.endAt(0);
          }
          return later >= 0;
        };
    Spliterator<T> limited =
        new FusedSpliterator<>(
            new ShortCircuitSpliterator<>(operation, slice.cappedCount()),
            steps.filter(isWanted, true),
            lost);
    return pipeline.continuedBy(StreamSupport.stream(limited, isParallel()));
  }

  @Override
  public boolean anyMatch(Predicate<? super T> predicate) {
    return anyGives(true, predicate);
  }

  @Override
  public boolean allMatch(Predicate<? super T> predicate) {
    return !anyGives(false, predicate);
  }

  @Override
  public boolean noneMatch(Predicate<? super T> predicate) {
    return !anyGives(true, predicate);
  }

  @Override
  public Optional<T> findFirst() {
    return find(steps, has(Spliterator.ORDERED)).stream().findFirst();
  }

  @Override
  public Optional<T> findAny() {
    return find(steps, /* isOrdered= */ false).stream().findFirst();
  }

  private boolean anyGives(boolean answer, Predicate<? super T> predicate) {
    return !find(steps.filter(requireNonNull(predicate), answer), /* isOrdered= */ false).isEmpty();
  }

  private List<T> find(Steps<S, T> allSteps, boolean isOrdered) {
    use();
    return FirstElement.first(slice, allSteps, isOrdered, isParallel());
  }

  @Override
  public Spliterator<T> spliterator() {
    use();
    return new FusedSpliterator<>(new SliceSpliterator<>(slice), steps, lost);
  }

  @Override
  Stream<T> ending() {
    return StreamSupport.stream(spliterator(), isParallel());
  }

  @Override
  Stream<T> continuing() {
    return pipeline.continuedBy(ending());
  }

  @Override
  public boolean isParallel() {
    return pipeline.isParallel;
  }

  @Override
  public Stream<T> sequential() {
    pipeline.isParallel = false;
    return this;
  }

  @Override
  public Stream<T> parallel() {
    pipeline.isParallel = true;
    return this;
  }

  @Override
  public Stream<T> onClose(Runnable closeHandler) {
    requireUnused();
    pipeline.onClose(closeHandler);
    return this;
  }

  @Override
  public void close() {
    pipeline.close();
  }

  private boolean has(int characteristic) {
    return (lost & characteristic) == 0;
  }

  private <R> Stream<R> then(Steps<S, R> longer, int spoilt) {
    use();
    return new FusedStream<>(pipeline, slice, longer, lost | spoilt);
  }

  private void use() {
    requireUnused();
    isUsed = true;
  }

  private void requireUnused() {
    if (isUsed || pipeline.isClosed()) {
      throw new IllegalStateException("stream has already been operated upon or closed");
    }
  }
}
