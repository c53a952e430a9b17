package org.treestreams.benchmark;

import java.util.List;

/** Work whose speed can be measured. */
interface Job {
  /** A short description for the report. */
  String label();

  /** Measures the work, and returns the median number of trees a second. */
  double measure() throws Exception;

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
