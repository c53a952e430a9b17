package examples.spark;

import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.treestreams.Families;
import org.treestreams.Family;
import org.treestreams.search.Search;
import scala.Tuple2;

/**
 * The answers of {@link Search} on Spark, over any serialisable family. Each task searches one
 * shard, and the driver merges the answers in the order of the shards. Only collisions need a
 * shuffle.
 */
final class SparkAnswers {
  /** The most keys or ties of an answer, as in a search on one machine. */
  static final int LIMIT = 100_000;

  /** A key function that can travel to the executors. Its values must be able to travel back. */
  interface Key<T, K> extends Function<T, K>, Serializable {}

  /**
   * A member that ties in its shard. A crowded member stands for more ties than the limit. This is
   * a class, as Spark's Kryo cannot copy records.
   */
  private static final class Tie<T, K> implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    final T member;
    final K key;
    final boolean crowded;

    Tie(T member, K key, boolean crowded) {
      this.member = member;
      this.key = key;
      this.crowded = crowded;
    }
  }

  private SparkAnswers() {}

  /** As {@link Search#histogram}. */
  static <T, K> Map<K, BigInteger> histogram(
      JavaSparkContext spark, Family<T> family, int parts, Key<T, K> key) {
    Map<K, BigInteger> counts = new LinkedHashMap<>();
    for (Map<K, BigInteger> part :
        shards(spark, family, parts)
            .map(shard -> new LinkedHashMap<>(search(shard).<K>histogram(key)))
            .collect()) {
      part.forEach((value, count) -> counts.merge(value, count, BigInteger::add));
    }
    // A search over the keys puts them in the order that a search over the family would.
    Map<K, BigInteger> ordered =
        new LinkedHashMap<>(
            search(Families.of(List.copyOf(counts.keySet()))).histogram(value -> value));
    ordered.putAll(counts);
    return ordered;
  }

  /** As {@link Search#minima}. */
  static <T, K extends Comparable<? super K>> List<T> minima(
      JavaSparkContext spark, Family<T> family, int parts, Key<T, K> key) {
    return extremes(shards(spark, family, parts), key, /* least= */ true);
  }

  /** As {@link Search#maxima}. */
  static <T, K extends Comparable<? super K>> List<T> maxima(
      JavaSparkContext spark, Family<T> family, int parts, Key<T, K> key) {
    return extremes(shards(spark, family, parts), key, /* least= */ false);
  }

  /**
   * As {@link Search#collisions}. Equal keys may lie in any two shards, so each key is shuffled
   * with its rank. The members of the groups are then looked up, and they alone reach the driver. A
   * key must have the same {@code hashCode} in every JVM, as the hash code chooses its executor.
   */
  static <T, K> List<List<T>> collisions(
      JavaSparkContext spark, Family<T> family, int parts, Key<T, K> key) {
    List<Tuple2<Long, Family<T>>> shards = new ArrayList<>();
    long start = 0;
    for (Family<T> shard : family.split(parts)) {
      shards.add(new Tuple2<>(start, shard));
      start += shard.count().longValueExact();
    }
    return spark
        .parallelize(shards, parts)
        .flatMapToPair(shard -> ranksByKey(shard._2(), shard._1(), key))
        .groupByKey(parts)
        .map(
            group ->
                StreamSupport.stream(group._2().spliterator(), false)
                    .mapToLong(rank -> rank)
                    .sorted()
                    .toArray())
        .filter(ranks -> ranks.length > 1)
        .sortBy(ranks -> ranks[0], /* ascending= */ true, parts)
        .map(
            ranks ->
                LongStream.of(ranks)
                    .mapToObj(family::get)
                    .collect(Collectors.toCollection(ArrayList::new)))
        .collect()
        .stream()
        .map(List::copyOf)
        .toList();
  }

  /** An iterator, so that Spark can write the keys to disk as they come. */
  private static <T, K> Iterator<Tuple2<K, Long>> ranksByKey(
      Family<T> shard, long start, Key<T, K> key) {
    AtomicLong rank = new AtomicLong(start);
    return shard.stream()
        .map(member -> new Tuple2<K, Long>(key.apply(member), rank.getAndIncrement()))
        .iterator();
  }

  /** The extremes of a family are the extremes among those of its shards. */
  private static <T, K extends Comparable<? super K>> List<T> extremes(
      JavaRDD<Family<T>> shards, Key<T, K> key, boolean least) {
    List<Tie<T, K>> ties = shards.flatMap(shard -> ties(shard, key, least).iterator()).collect();
    List<Tie<T, K>> winners = extremesOf(Families.of(ties), tie -> tie.key, least);
    if (winners.stream().anyMatch(tie -> tie.crowded)) {
      throw new IllegalStateException(
          "more than " + LIMIT + " members tie; raise LIMIT, or use histogram");
    }
    return winners.stream().map(tie -> tie.member).toList();
  }

  /** Too many ties in a shard are no failure yet, as another shard may beat them. */
  private static <T, K extends Comparable<? super K>> List<Tie<T, K>> ties(
      Family<T> shard, Key<T, K> key, boolean least) {
    try {
      return extremesOf(shard, key, least).stream()
          .map(member -> new Tie<>(member, key.apply(member), false))
          .toList();
    } catch (CancellationException e) {
      throw e; // an IllegalStateException too, by which Spark ends the task
    } catch (IllegalStateException tooMany) {
      Comparator<T> order = Comparator.comparing(key);
      T best = shard.stream().min(least ? order : order.reversed()).orElseThrow();
      return List.of(new Tie<>(best, key.apply(best), true));
    }
  }

  private static <T, K extends Comparable<? super K>> List<T> extremesOf(
      Family<T> family, Function<T, K> key, boolean least) {
    return least ? search(family).minima(key) : search(family).maxima(key);
  }

  /** Spark gives a task one core. */
  private static <T> Search<T> search(Family<T> family) {
    return Search.over(family).withThreads(1).withMatchLimit(LIMIT);
  }

  private static <T> JavaRDD<Family<T>> shards(
      JavaSparkContext spark, Family<T> family, int parts) {
    return spark.parallelize(List.<Family<T>>copyOf(family.split(parts)), parts);
  }
}
