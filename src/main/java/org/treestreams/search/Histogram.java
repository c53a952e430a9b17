package org.treestreams.search;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.treestreams.internal.support.Tolerance;

/** Puts finished bins in order, and joins those whose keys count as equal. */
final class Histogram {
  private Histogram() {}

  static <K> Map<K, BigInteger> of(io.vavr.collection.Map<K, Bin> bins, Tolerance tolerance) {
    Map<K, BigInteger> counts = new LinkedHashMap<>();
    bins.toJavaStream()
        .sorted(Comparator.comparing(bin -> bin._2().first()))
        .forEachOrdered(bin -> counts.put(bin._1(), BigInteger.valueOf(bin._2().count())));
    return tolerance.joinChains(counts);
  }
}
