package org.treestreams.internal.support;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How far apart two reals may lie and still count as equal. Sorted keys of the class {@code Double}
 * form <i>chains</i>, in which each is within the tolerance of the next.
 */
public record Tolerance(double width) {
  public static final Tolerance NONE = new Tolerance(0);

  public Tolerance {
    if (!Double.isFinite(width) || width < 0) {
      throw new IllegalArgumentException(
          "tolerance must be finite and at least 0, but is " + width);
    }
  }

  public boolean isExact() {
    return width == 0;
  }

  /** Equal infinities need the first test, as their difference is NaN. */
  public boolean joins(double a, double b) {
    return a == b || Math.abs(a - b) <= width;
  }

  /** The counts with each chain under its least key, in {@linkplain SortedKeys order}. */
  public <K> Map<K, BigInteger> joinChains(Map<K, BigInteger> counts) {
    Map<K, K> least = leastOfChains(counts.keySet());
    Map<K, BigInteger> joined = new LinkedHashMap<>();
    counts.forEach(
        (key, count) -> joined.merge(least.getOrDefault(key, key), count, BigInteger::add));
    return SortedKeys.ascending(joined);
  }

  /** For each real key but the least of all, the least of its chain. */
  public <K> Map<K, K> leastOfChains(Collection<K> keys) {
    List<K> reals = keys.stream().filter(Double.class::isInstance).sorted().toList();
    Map<K, K> least = new HashMap<>();
    for (int i = 1, start = 0; i < reals.size(); i++) {
      if (!joins((Double) reals.get(i - 1), (Double) reals.get(i))) {
        start = i;
      }
      least.put(reals.get(i), reals.get(start));
    }
    return least;
  }

  /**
   * The least of the chain of the key that is nearest to a real, if it is near enough; else the
   * value.
   */
  public <K> K leastOfChainNear(K value, Collection<K> keys) {
    if (!(value instanceof Double real)) {
      return value;
    }
    K nearest =
        keys.stream()
            .filter(key -> key instanceof Double other && joins(real, other))
            .min(Comparator.comparingDouble(key -> Math.abs((Double) key - real)))
            .orElse(value);
    return leastOfChains(keys).getOrDefault(nearest, nearest);
  }
}
