package org.treestreams.internal.search;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.Consumers;
import org.treestreams.internal.support.Tolerance;

/**
 * How many members have each key. The keys stay exact: a tolerance applies only at the end. The map
 * is persistent, so a merge costs only as much as its smaller side.
 *
 * @param limit the most keys that may be kept
 */
public record Histogram<T, K>(
    Members<T> members, Function<? super T, ? extends K> key, int limit, Tolerance tolerance)
    implements Question.Savable<T, HashMap<K, Histogram.Bin>> {
  private static final String KEYS = "keys";
  private static final String BIN = "bin";

  /**
   * The members that have one key.
   *
   * @param first the least of their ranks, by which a checkpoint names the key
   */
  public record Bin(BigInteger first, long count) {
    Bin plus(Bin other) {
      return new Bin(first.min(other.first), count + other.count);
    }
  }

  /** The counts in order, with the keys that count as equal joined. */
  public Map<K, BigInteger> run(Settings settings) {
    Keys.requireEquality(members, key);
    Map<K, BigInteger> counts = new LinkedHashMap<>();
    Coordinator.run(members, this, settings)
        .toJavaStream()
        .sorted(Comparator.comparing(bin -> bin._2().first()))
        .forEachOrdered(bin -> counts.put(bin._1(), BigInteger.valueOf(bin._2().count())));
    return tolerance.joinChains(counts);
  }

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
    return new Binner<>(key, from, length, limit);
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
    MemberLookup<T> lookup = new MemberLookup<>(members);
    HashMap<K, Bin> bins = HashMap.empty();
    BigInteger total = BigInteger.ZERO;
    for (String line : CheckpointText.counted(KEYS, lines)) {
      Bin bin = parse(line, done);
      K found = lookup.valueAt(bin.first(), member -> Keys.checked(key.apply(member)));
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

  private static final class Binner<T, K> extends Gatherer<T, HashMap<K, Bin>>
      implements Consumer<K> {
    /** A bin that is still filling. */
    private static final class OpenBin<K> {
      final K key;
      final long firstOffset;
      long count;

      OpenBin(K key, long firstOffset) {
        this.key = key;
        this.firstOffset = firstOffset;
      }
    }

    /**
     * The values of an invariant lie close together, so that they seldom share one of so many
     * slots.
     */
    private static final int MAX_SLOTS = 1 << 14;

    private final Function<? super T, ? extends K> function;
    private final BigInteger from;
    private final int limit;
    private final Map<K, OpenBin<K>> bins = new java.util.HashMap<>();

    /**
     * By its low bits, the last key of the class {@code Long} and its bin. To find it with no box
     * makes a histogram in bulk 1.2 times as fast on JDK 17, and 1.6 times on JDK 25.
     */
    private final long[] numbers;

    private final List<@Nullable OpenBin<K>> binsOfNumbers;

    /** It stops once it has more keys than the limit. */
    Binner(Function<? super T, ? extends K> function, BigInteger from, long length, int limit) {
      this.function = function;
      this.from = from;
      this.limit = limit;
      this.numbers = new long[Integer.highestOneBit((int) Math.min(MAX_SLOTS, length + 1))];
      this.binsOfNumbers = new ArrayList<>(Collections.nCopies(numbers.length, null));
    }

    @Override
    Consumer<T> consumer(long length) {
      return Consumers.<T, K>mapping(function, this, length);
    }

    @Override
    public void accept(K key) {
      OpenBin<K> bin = key instanceof Long number ? binOfNumber(number) : binOf(Keys.checked(key));
      bin.count++;
      advance();
    }

    @SuppressWarnings("unchecked") // the number came as a key of the class Long
    private OpenBin<K> binOfNumber(long number) {
      int slot = (int) number & (numbers.length - 1);
      OpenBin<K> bin = binsOfNumbers.get(slot);
      if (bin == null || numbers[slot] != number) {
        bin = binOf((K) Long.valueOf(number));
        numbers[slot] = number;
        binsOfNumbers.set(slot, bin);
      }
      return bin;
    }

    private OpenBin<K> binOf(K key) {
      OpenBin<K> bin = bins.get(key);
      if (bin == null) {
        bin = new OpenBin<>(key, taken());
        bins.put(key, bin);
        if (bins.size() > limit) {
          stop();
        }
      }
      return bin;
    }

    @Override
    HashMap<K, Bin> result() {
      HashMap<K, Bin> finished = HashMap.empty();
      for (OpenBin<K> bin : bins.values()) {
        finished =
            finished.put(
                bin.key, new Bin(from.add(BigInteger.valueOf(bin.firstOffset)), bin.count));
      }
      return finished;
    }

    @Override
    Map<Long, Object> answers(HashMap<K, Bin> result) {
      Tuple2<K, Bin> rarest = result.head();
      Map<Long, Object> answers = new java.util.HashMap<>();
      for (Tuple2<K, Bin> bin : result) {
        if (bin._2().first().equals(from)) {
          answers.put(0L, bin._1());
        }
        rarest = bin._2().count() < rarest._2().count() ? bin : rarest;
      }
      answers.put(rarest._2().first().subtract(from).longValueExact(), rarest._1());
      return answers;
    }
  }
}
