package org.treestreams.search;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.ClassCopies;
import org.treestreams.internal.support.Tolerance;

/**
 * How many members have each key. The keys stay exact: a tolerance applies only to the finished
 * {@link Histogram}. The map is persistent, so a merge costs only as much as its smaller side.
 *
 * @param limit the most keys that may be kept
 */
record Binning<T, K>(
    Members<T> members, Function<? super T, ? extends K> key, int limit, Tolerance tolerance)
    implements Question.Savable<T, HashMap<K, Bin>> {
  private static final String KEYS = "keys";
  private static final String BIN = "bin";

  @Override
  public String operation() {
    return "histogram";
  }

  @Override
  public Object answer(T member) {
    return Keys.checked(key.apply(member));
  }

  @Override
  public Gatherer<T, HashMap<K, Bin>> gatherer(BigInteger from, long length) {
    Gatherer<T, HashMap<K, Bin>> binner = new Binner<>(key, from, length, limit);
    return ClassCopies.specialised(binner, length, key, from, length, limit);
  }

  @Override
  public HashMap<K, Bin> merge(HashMap<K, Bin> earlier, HashMap<K, Bin> later) {
    return earlier.size() >= later.size()
        ? earlier.merge(later, Bin::plus)
        : later.merge(earlier, Bin::plus);
  }

  @Override
  public long matches(HashMap<K, Bin> result) {
    return result.size();
  }

  /** Ranges may share keys, so only the largest number is certain. */
  @Override
  public long matchesInAll(List<HashMap<K, Bin>> ranges) {
    return ranges.stream().mapToLong(this::matches).max().orElse(0);
  }

  @Override
  public @Nullable String excess(long keys) {
    return keys <= limit
        ? null
        : "there are more than "
            + limit
            + " different keys; raise the limit with withMatchLimit, or use a coarser key";
  }

  @Override
  public List<String> write(HashMap<K, Bin> result) {
    List<String> lines = new ArrayList<>(List.of(CheckpointText.line(KEYS, result.size())));
    result
        .toJavaStream()
        .map(Tuple2::_2)
        .sorted(Comparator.comparing(Bin::first))
        .forEachOrdered(
            bin -> lines.add(CheckpointText.line(BIN, bin.first() + " " + bin.count())));
    return lines;
  }

  @Override
  public Findings<HashMap<K, Bin>> read(List<String> lines, BigInteger done, SpotCheck<T> check) {
    Seeker<T> seeker = new Seeker<>(members);
    HashMap<K, Bin> bins = HashMap.empty();
    BigInteger total = BigInteger.ZERO;
    for (String line : CheckpointText.counted(KEYS, lines)) {
      Bin bin = parse(line, done);
      K found = seeker.valueAt(bin.first(), member -> Keys.checked(key.apply(member)));
      // Another JVM may round two reals of one chain alike. Only spots tell that from a new key.
      boolean mayJoin = found instanceof Double && !tolerance.isExact() && check.hasSpots();
      SpotCheck.require(mayJoin || !bins.containsKey(found), bin.first());
      bins = bins.put(found, bin, Bin::plus);
      total = total.add(BigInteger.valueOf(bin.count()));
    }
    CheckpointText.require(total.equals(done));
    requireBins(bins, check);
    return new Findings<>(BigInteger.ZERO, done, bins);
  }

  /** Each finished member has a bin, which began at its rank or before. */
  private void requireBins(HashMap<K, Bin> bins, SpotCheck<T> check) {
    check.requireOfSample(
        (member, rank) -> {
          K found = Keys.checked(key.apply(member));
          return bins.get(found).exists(bin -> bin.first().compareTo(rank) <= 0)
              || Digest.of(found).mayBeRounded();
        });
  }

  private static Bin parse(String line, BigInteger done) {
    String[] fields = CheckpointText.value(BIN, line).split(" ", -1);
    CheckpointText.require(fields.length == 2 && Long.parseLong(fields[1]) > 0);
    return new Bin(CheckpointText.rank(fields[0], done), Long.parseLong(fields[1]));
  }
}
