package org.treestreams.benchmark;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.treestreams.TreeFamily;

/** Java work over a known number of trees, which JMH times in a JVM of its own. */
record Work(String label, long trees, int heapMegabytes, Runnable setUp, LongSupplier task)
    implements Job {
  private static final int USUAL_HEAP = 64;

  /** Work over all trees of a family, made anew for each pass so that it starts with no tables. */
  static Work over(String suffix, Supplier<TreeFamily> family, ToLongFunction<TreeFamily> pass) {
    TreeFamily sample = family.get();
    return of(
        sample + suffix, sample.count().longValueExact(), () -> pass.applyAsLong(family.get()));
  }

  static Work of(String label, long trees, LongSupplier task) {
    return new Work(label, trees, USUAL_HEAP, () -> {}, task);
  }

  Work named(String name) {
    return new Work(name, trees, heapMegabytes, setUp, task);
  }

  Work after(Runnable preparation) {
    return new Work(label, trees, heapMegabytes, preparation, task);
  }

  Work withHeap(int megabytes) {
    return new Work(label, trees, megabytes, setUp, task);
  }

  @Override
  public double measure() throws Exception {
    return trees / WorkBenchmark.medianSeconds(label, heapMegabytes);
  }
}
