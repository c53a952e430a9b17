package org.treestreams.internal.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Tests some finished members again, to refuse the checkpoint of another question. It stops when
 * its time is up, as a look-up or a function may be costly. A refusal is an {@link
 * IllegalArgumentException} with the reason.
 */
final class SpotCheck<T> {
  /** It may take this share of the run that wrote the checkpoint. */
  private static final int RUN_PER_CHECK = 100;

  /** Or this long, which is enough for all its tests if they are cheap. */
  private static final long MIN_MILLIS = 250;

  /** A match and a member that is none are tested at any cost. */
  private static final int MIN_TESTS = 2;

  /** A sample holds one finished member in this many, so that it redoes little of a short run. */
  private static final int MIN_STRIDE = 16;

  private final Members<T> members;
  private final BigInteger done;
  private final List<Spot> spots;
  private final long allowedNanos;
  private final Random random;
  private long spentNanos;
  private int tests;

  SpotCheck(Members<T> members, BigInteger done, List<Spot> spots, long runMillis) {
    this.members = members;
    this.done = done;
    this.spots = spots;
    this.allowedNanos =
        TimeUnit.MILLISECONDS.toNanos(Math.max(MIN_MILLIS, runMillis / RUN_PER_CHECK));
    this.random = new Random(done.longValue());
  }

  /** A checkpoint of version 1 has none. */
  boolean hasSpots() {
    return !spots.isEmpty();
  }

  /** Requires that the stored spots still have their members and their answers. */
  void requireSpots(Function<T, Object> answer) {
    forSome(
        answersInTurn(),
        spot -> {
          List<Digest> now =
              new MemberLookup<>(members)
                  .valueAt(
                      spot.rank(),
                      member -> List.of(Digest.of(member), Digest.of(answer.apply(member))));
          if (!now.get(0).agreesWith(spot.member())) {
            throw refusal("an invariant or another function of the family", spot.rank());
          }
          require(now.get(1).agreesWith(spot.answer()), spot.rank());
        });
  }

  /** Requires a condition of some members, spread over the finished ranks, and of their ranks. */
  void requireOfSample(BiPredicate<T, BigInteger> condition) {
    int size =
        done.divide(BigInteger.valueOf(MIN_STRIDE)).min(BigInteger.valueOf(Spot.MAX)).intValue();
    requireOfSome(sample(Math.max(size, done.signum())), rank -> rank, condition);
  }

  /** Requires a condition of some of these members, and of their ranks. */
  <X> void requireOfSome(
      List<X> all, Function<X, BigInteger> rankOf, BiPredicate<T, BigInteger> condition) {
    forSome(
        shuffled(all),
        chosen -> {
          BigInteger rank = rankOf.apply(chosen);
          require(
              new MemberLookup<>(members).valueAt(rank, member -> condition.test(member, rank)),
              rank);
        });
  }

  /** Ascending ranks, one from each of so many equal parts of those done. */
  List<BigInteger> sample(int size) {
    List<BigInteger> ranks = new ArrayList<>();
    for (int part = 0; part < size; part++) {
      BigInteger from = done.multiply(BigInteger.valueOf(part)).divide(BigInteger.valueOf(size));
      BigInteger to = done.multiply(BigInteger.valueOf(part + 1L)).divide(BigInteger.valueOf(size));
      // The place in a part is random, as the answers may have the period of the parts.
      ranks.add(from.add(new BigInteger(done.bitLength(), random).mod(to.subtract(from))));
    }
    return ranks;
  }

  /** Refuses the checkpoint unless the answer at a rank meets this condition. */
  static void require(boolean condition, BigInteger rank) {
    if (!condition) {
      throw refusal("the predicate, the term or the key", rank);
    }
  }

  private static IllegalArgumentException refusal(String function, BigInteger rank) {
    return new IllegalArgumentException(
        "it belongs to another search: %s has changed, though the label has not (seen at rank %s)"
            .formatted(function, rank));
  }

  private <X> void forSome(List<X> all, Consumer<X> test) {
    for (int i = 0; i < Math.min(all.size(), Spot.MAX); i++) {
      if (tests >= MIN_TESTS && spentNanos > allowedNanos) {
        return;
      }
      long start = System.nanoTime();
      test.accept(all.get(i));
      // The first look-up makes the family's tables, which the search needs in any case.
      spentNanos += tests++ == 0 ? 0 : System.nanoTime() - start;
    }
  }

  /** One spot of each answer, then a second of each, and so on; those with a member come first. */
  private List<Spot> answersInTurn() {
    Collection<List<Spot>> groups =
        shuffled(spots).stream()
            .sorted(Comparator.comparing(spot -> !spot.member().isKnown()))
            .collect(groupingBy(spot -> spot.answer().hash(), LinkedHashMap::new, toList()))
            .values();
    List<Spot> ordered = new ArrayList<>();
    for (int turn = 0; ordered.size() < spots.size(); turn++) {
      for (List<Spot> group : groups) {
        if (turn < group.size()) {
          ordered.add(group.get(turn));
        }
      }
    }
    return ordered;
  }

  private <X> List<X> shuffled(List<X> list) {
    List<X> copy = new ArrayList<>(list);
    Collections.shuffle(copy, random);
    return copy;
  }
}
