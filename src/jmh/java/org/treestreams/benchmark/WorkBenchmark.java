package org.treestreams.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times whole passes of one {@link Work}, with no JVM flag but the size of the heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class WorkBenchmark {
  /** Whole passes warm up for at least this long: two passes of half a second leave a loop cold. */
  private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(3);

  @Param("free(26)")
  public String label = "";

  private LongSupplier task = () -> 0;

  @Setup
  public void setUp(Blackhole results) {
    Work work = Comparisons.work(label);
    work.setUp().run();
    task = work.task();
    long start = System.nanoTime();
    do {
      results.consume(task.getAsLong());
    } while (System.nanoTime() - start < WARM_UP_NANOS);
  }

  @Benchmark
  public long pass() {
    return task.getAsLong();
  }

  static double medianSeconds(String label, int heapMegabytes) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(WorkBenchmark.class.getName())
            .param("label", label)
            .jvmArgs("-Xmx" + heapMegabytes + "m")
            .timeUnit(TimeUnit.SECONDS)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }
}
