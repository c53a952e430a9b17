package org.treestreams.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.treestreams.TreeFamily;

/** A shell command that handles a known number of trees, timed by the wall clock. */
record Command(String label, long trees) implements Job {
  private static final int RUNS = 3;

  /** {@code gentreeg} with these arguments and no output, which lists the same trees as ours. */
  static Command gentreeg(String arguments, TreeFamily same) {
    return new Command("nauty-gentreeg -u " + arguments, same.count().longValueExact());
  }

  @Override
  public double measure() throws IOException, InterruptedException {
    List<Double> rates = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder("bash", "-o", "pipefail", "-c", label)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (process.waitFor() != 0) {
        throw new IOException("this command failed; is nauty installed? " + label);
      }
      rates.add(trees * 1e9 / (System.nanoTime() - start));
    }
    return Job.median(rates);
  }
}
