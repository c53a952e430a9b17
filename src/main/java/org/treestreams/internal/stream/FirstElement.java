package org.treestreams.internal.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.treestreams.internal.source.Slice;

/**
 * The first element that a {@link ShortCircuit} finds; in an ordered one, the element of least
 * rank.
 */
final class FirstElement<S, T> {
  private final ShortCircuit<S> operation;

  /** The best element so far, which may be null, or nothing yet. */
  private List<T> found = List.of();

  private FirstElement(ShortCircuit<S> operation) {
    this.operation = operation;
  }

  /** The element that the steps let through, as a list of one or none. */
  static <S, T> List<T> first(
      Slice<S> slice, Steps<S, T> steps, boolean isOrdered, boolean isParallel) {
    FirstElement<S, T> find = new FirstElement<>(new ShortCircuit<>(slice, isOrdered));
    List<ShortCircuitSpliterator<S>> workers = new ArrayList<>();
    for (int i = isParallel ? threads() : 1; i > 0; i--) {
      workers.add(new ShortCircuitSpliterator<>(find.operation, slice.cappedCount()));
    }
    workers.parallelStream()
        .forEach(
            worker ->
                worker.forEachRemaining(steps, element -> find.offer(worker.span(), element)));
    return find.found;
  }

  /** Those that a parallel stream would use. The caller joins the common pool's. */
  private static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool != null ? pool.getParallelism() : ForkJoinPool.getCommonPoolParallelism() + 1;
  }

  private synchronized void offer(long span, T element) {
    if (operation.needs(span)) {
      found = Collections.singletonList(element);
      operation.endAt(span);
    }
  }
}
