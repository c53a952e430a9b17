package org.treestreams.internal.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.Consumers;
import org.treestreams.internal.support.Excerpts;
import org.treestreams.internal.support.Tolerance;

/** Which members tie for the least or the greatest key. {@link Order} says why this merges. */
public record Extremes<T, K extends Comparable<? super K>>(
    Members<T> members, Function<? super T, ? extends K> key, Extremes.Order<K> order)
    implements Question.Savable<T, List<Extremes.Candidate<K>>> {
  private static final String LIMIT = "limit";
  private static final String RANK = "rank";

  @Override
  public String operation() {
    Tolerance tolerance = order.tolerance();
    // Unlike the decimal form, the hexadecimal one is the same on every JDK.
    return name() + (tolerance.isExact() ? "" : " within " + Double.toHexString(tolerance.width()));
  }

  @Override
  public Object answer(T member) {
    return Keys.checked(key.apply(member));
  }

  @Override
  public Gatherer<T, List<Candidate<K>>> gatherer(BigInteger from, long length) {
    return new Selector<>(key, order, from);
  }

  @Override
  public List<Candidate<K>> merge(List<Candidate<K>> earlier, List<Candidate<K>> later) {
    return order.best(Stream.concat(earlier.stream(), later.stream()).toList());
  }

  @Override
  public long matches(List<Candidate<K>> result) {
    return result.size();
  }

  /** Each range has an extreme of its own, so their ties do not add up. */
  @Override
  public long matchesInAll(List<List<Candidate<K>>> ranges) {
    return matches(ranges.get(0));
  }

  @Override
  public List<String> write(List<Candidate<K>> result) {
    List<String> lines = new ArrayList<>();
    lines.add(CheckpointText.line(LIMIT, order.limit()));
    lines.add(CheckpointText.line(Count.MATCHES, result.size()));
    ranks(result).forEachOrdered(rank -> lines.add(CheckpointText.line(RANK, rank)));
    return lines;
  }

  @Override
  public Findings<List<Candidate<K>>> read(
      List<String> lines, BigInteger done, SpotCheck<T> check) {
    int oldLimit = Integer.parseInt(CheckpointText.value(LIMIT, lines.get(0)));
    MemberLookup<T> lookup = new MemberLookup<>(members);
    List<Candidate<K>> stored = new ArrayList<>();
    BigInteger next = BigInteger.ZERO;
    for (String line : CheckpointText.counted(Count.MATCHES, lines.subList(1, lines.size()))) {
      BigInteger rank = CheckpointText.rank(CheckpointText.value(RANK, line), done);
      CheckpointText.require(rank.compareTo(next) >= 0);
      K found = lookup.valueAt(rank, member -> Keys.checked(key.apply(member)));
      stored.add(new Candidate<>(found, rank, 0));
      next = rank.add(BigInteger.ONE);
    }
    CheckpointText.require(stored.isEmpty() == (done.signum() == 0));
    List<Candidate<K>> best = order.best(stored);
    if (!stored.isEmpty()) {
      K extreme = best.get(0).key();
      stored.forEach(tie -> SpotCheck.require(order.reaches(tie.key(), extreme), tie.rank()));
      check.requireOfSample((member, rank) -> !beats(Keys.checked(key.apply(member)), extreme));
    }
    if (stored.size() <= oldLimit || order.limit() <= oldLimit) {
      return new Findings<>(BigInteger.ZERO, done, best);
    }
    // Ties were dropped that now have room. Exact ones all come after the last that was kept.
    return order.tolerance().isExact() ? new Findings<>(BigInteger.ZERO, next, best) : nothing();
  }

  /**
   * The members that tie, by rank. Only at the end can they be too many: any others may yet be
   * beaten.
   */
  public List<T> run(Settings settings) {
    List<Candidate<K>> result = Coordinator.run(members, this, settings);
    if (result.size() > order.limit()) {
      throw new IllegalStateException(
          "there are more than "
              + order.limit()
              + " "
              + name()
              + ", with the key "
              + Excerpts.of(result.get(0).key().toString())
              + "; raise the limit with withMatchLimit, or use histogram");
    }
    return ranks(result).map(new MemberLookup<>(members)::memberAt).toList();
  }

  /** Whether a key is better than the best, and by more than the rounding of another JVM. */
  private boolean beats(K found, K best) {
    Digest digest = Digest.of(found);
    return order.compare(found, best) < 0
        && !(digest.mayBeRounded() && digest.agreesWith(Digest.of(best)));
  }

  private Stream<BigInteger> ranks(List<Candidate<K>> candidates) {
    return candidates.stream().map(Candidate::rank).sorted();
  }

  private String name() {
    return order.seeksLeast() ? "minima" : "maxima";
  }

  /** A member that may tie for an extreme. Those of one pass share {@code from}, to save memory. */
  public record Candidate<K>(K key, BigInteger from, long offset) {
    BigInteger rank() {
      return from.add(BigInteger.valueOf(offset));
    }
  }

  /**
   * Which members are worth keeping in a search for the least or the greatest key.
   *
   * <p>Put the members in order: the better key first, and then the lower rank. The ties of the
   * best key are a beginning of that order, and a better key can only cut them shorter. So the
   * first {@code limit + 1} ties of a range follow from those of its parts, however it is cut. They
   * are all its ties, or else prove that there are too many.
   */
  public record Order<K extends Comparable<? super K>>(
      boolean seeksLeast, Tolerance tolerance, int limit) {
    /** Negative if the first key is the better. */
    int compare(K a, K b) {
      return seeksLeast ? a.compareTo(b) : b.compareTo(a);
    }

    /** Whether a key is as good as the best, or within the tolerance of it. */
    boolean reaches(K key, K best) {
      return compare(key, best) <= 0
          || (key instanceof Double real
              && best instanceof Double bar
              && tolerance.joins(real, bar));
    }

    /** Those worth keeping, in order. Candidates with the same key must come by ascending rank. */
    List<Candidate<K>> best(List<Candidate<K>> candidates) {
      List<Candidate<K>> ordered = new ArrayList<>(candidates);
      ordered.sort((a, b) -> compare(a.key(), b.key()));
      return ordered.stream()
          .takeWhile(candidate -> reaches(candidate.key(), ordered.get(0).key()))
          .limit(limit + 1L)
          .toList();
    }
  }

  /** It keeps ranks and no members, so the JIT compiler need not allocate those. */
  private static final class Selector<T, K extends Comparable<? super K>>
      extends Gatherer<T, List<Candidate<K>>> implements Consumer<K> {
    /** Fewer newcomers are not worth a sort. */
    private static final int MIN_NEWCOMERS = 64;

    private final Function<? super T, ? extends K> function;
    private final Order<K> order;
    private final BigInteger from;
    private List<Candidate<K>> candidates = new ArrayList<>();

    /** How many candidates it takes before it drops the beaten ones again. */
    private long room = MIN_NEWCOMERS;

    private @Nullable K first;
    private @Nullable K best;

    /**
     * A {@code Long} outside these bounds is beaten, which can be seen without a box. That makes a
     * search in bulk 1.8 times as fast.
     */
    private long low = Long.MIN_VALUE;

    private long high = Long.MAX_VALUE;

    Selector(Function<? super T, ? extends K> function, Order<K> order, BigInteger from) {
      this.function = function;
      this.order = order;
      this.from = from;
    }

    @Override
    Consumer<T> consumer(long length) {
      return Consumers.<T, K>mapping(function, this, length);
    }

    @Override
    public void accept(K key) {
      if (key instanceof Long boxed) {
        long number = boxed;
        if (low <= number && number <= high) {
          considerNumber(number);
        }
      } else {
        consider(Keys.checked(key));
      }
      advance();
    }

    @SuppressWarnings("unchecked") // the number came as a key of the class Long
    private void considerNumber(long number) {
      consider((K) Long.valueOf(number));
      if (order.seeksLeast()) {
        high = number;
      } else {
        low = number;
      }
    }

    private void consider(K key) {
      if (best != null && !order.reaches(key, best)) {
        return;
      }
      if (candidates.size() >= room) {
        candidates = new ArrayList<>(result());
        room = 2L * candidates.size() + MIN_NEWCOMERS;
      }
      if (best == null) {
        first = key;
      }
      if (best == null || order.compare(key, best) < 0) {
        best = key;
      }
      candidates.add(new Candidate<>(key, from, taken()));
    }

    @Override
    List<Candidate<K>> result() {
      return order.best(candidates);
    }

    @Override
    Map<Long, Object> answers(List<Candidate<K>> result) {
      Map<Long, Object> answers = new HashMap<>(Map.of(0L, requireNonNull(first)));
      answers.put(result.get(0).offset(), result.get(0).key());
      return answers;
    }
  }
}
