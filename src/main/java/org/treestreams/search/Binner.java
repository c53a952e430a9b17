package org.treestreams.search;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import org.treestreams.internal.support.ClassCopies;

/** The gatherer of {@link Binning}. It is a class of its own for {@link ClassCopies}. */
final class Binner<T, K> implements Question.Gatherer<T, HashMap<K, Bin>> {
  /** A bin that is still filling. */
  static final class OpenBin {
    final long firstOffset;
    long count;

    OpenBin(long firstOffset) {
      this.firstOffset = firstOffset;
    }
  }

  private final Function<? super T, ? extends K> function;
  private final BigInteger from;
  private final int limit;

  /** Most keys of the class {@code Long}. HotSpot makes no box that is unboxed at once. */
  private final LongCounts numbers;

  private final Map<K, OpenBin> others = new java.util.HashMap<>();
  private boolean isFull;

  /** It asks to stop once the keys that take further memory are more than the limit. */
  Binner(Function<? super T, ? extends K> function, BigInteger from, long members, int limit) {
    this.function = function;
    this.from = from;
    this.limit = limit;
    this.numbers = new LongCounts(members);
  }

  @Override
  public boolean add(T member, long offset) {
    K key = function.apply(member);
    if (key instanceof Long boxed) {
      long number = boxed;
      if (!numbers.add(number, offset)) {
        addOther(asKey(number), offset);
      }
    } else {
      addOther(Keys.checked(key), offset);
    }
    return false;
  }

  @Override
  public boolean isFull() {
    return isFull;
  }

  private void addOther(K key, long offset) {
    OpenBin bin = others.get(key);
    if (bin == null) {
      bin = new OpenBin(offset);
      others.put(key, bin);
      isFull = others.size() > limit;
    }
    bin.count++;
  }

  @Override
  public HashMap<K, Bin> result() {
    HashMap<K, Bin> bins = HashMap.empty();
    for (Map.Entry<Long, Bin> number : numbers.bins(from).entrySet()) {
      bins = bins.put(asKey(number.getKey()), number.getValue());
    }
    for (Map.Entry<K, OpenBin> other : others.entrySet()) {
      OpenBin bin = other.getValue();
      bins =
          bins.put(
              other.getKey(), new Bin(from.add(BigInteger.valueOf(bin.firstOffset)), bin.count));
    }
    return bins;
  }

  @Override
  public Map<Long, Object> answers(HashMap<K, Bin> result, long taken) {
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

  @SuppressWarnings("unchecked") // the number came as a key of the class Long
  private K asKey(long number) {
    return (K) Long.valueOf(number);
  }
}
