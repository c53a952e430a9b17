package org.treestreams.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.treestreams.internal.support.ClassCopies;
import org.treestreams.internal.support.Excerpts;
import org.treestreams.internal.support.Tolerance;

/** Which members tie for the least or the greatest key. {@link Contest} says why this merges. */
record Contending<T, K extends Comparable<? super K>>(
    Members<T> members, Function<? super T, ? extends K> key, Contest<K> contest)
    implements Question.Savable<T, List<Contender<K>>> {
  private static final String LIMIT = "limit";
  private static final String RANK = "rank";

  @Override
  public String operation() {
    Tolerance tolerance = contest.tolerance();
    // Unlike the decimal form, the hexadecimal one is the same on every JDK.
    return name() + (tolerance.isExact() ? "" : " within " + Double.toHexString(tolerance.width()));
  }

  @Override
  public Object answer(T member) {
    return Keys.checked(key.apply(member));
  }

  @Override
  public Gatherer<T, List<Contender<K>>> gatherer(BigInteger from, long length) {
    Gatherer<T, List<Contender<K>>> judge = new Judge<>(key, contest, from);
    return ClassCopies.specialised(judge, length, key, contest, from);
  }

  @Override
  public List<Contender<K>> merge(List<Contender<K>> earlier, List<Contender<K>> later) {
    return contest.leaders(Stream.concat(earlier.stream(), later.stream()).toList());
  }

  @Override
  public long matches(List<Contender<K>> result) {
    return result.size();
  }

  /** Each range has an extreme of its own, so their ties do not add up. */
  @Override
  public long matchesInAll(List<List<Contender<K>>> ranges) {
    return matches(ranges.get(0));
  }

  @Override
  public List<String> write(List<Contender<K>> result) {
    List<String> lines = new ArrayList<>();
    lines.add(CheckpointText.line(LIMIT, contest.limit()));
    lines.add(CheckpointText.line(Counting.MATCHES, result.size()));
    ranks(result).forEachOrdered(rank -> lines.add(CheckpointText.line(RANK, rank)));
    return lines;
  }

  @Override
  public Findings<List<Contender<K>>> read(
      List<String> lines, BigInteger done, SpotCheck<T> check) {
    int oldLimit = Integer.parseInt(CheckpointText.value(LIMIT, lines.get(0)));
    Seeker<T> seeker = new Seeker<>(members);
    List<Contender<K>> stored = new ArrayList<>();
    BigInteger next = BigInteger.ZERO;
    for (String line : CheckpointText.counted(Counting.MATCHES, lines.subList(1, lines.size()))) {
      BigInteger rank = CheckpointText.rank(CheckpointText.value(RANK, line), done);
      CheckpointText.require(rank.compareTo(next) >= 0);
      K found = seeker.valueAt(rank, member -> Keys.checked(key.apply(member)));
      stored.add(new Contender<>(found, rank, 0));
      next = rank.add(BigInteger.ONE);
    }
    CheckpointText.require(stored.isEmpty() == (done.signum() == 0));
    List<Contender<K>> leaders = contest.leaders(stored);
    if (!stored.isEmpty()) {
      K best = leaders.get(0).key();
      stored.forEach(tie -> SpotCheck.require(contest.reaches(tie.key(), best), tie.rank()));
      check.requireOfSample((member, rank) -> !beats(Keys.checked(key.apply(member)), best));
    }
    if (stored.size() <= oldLimit || contest.limit() <= oldLimit) {
      return new Findings<>(BigInteger.ZERO, done, leaders);
    }
    // Ties were dropped that now have room. Exact ones all come after the last that was kept.
    return contest.tolerance().isExact()
        ? new Findings<>(BigInteger.ZERO, next, leaders)
        : nothing();
  }

  /** The members that tie, by rank. Only now can they be too many: any others may yet be beaten. */
  List<T> winners(List<Contender<K>> result) {
    if (result.size() > contest.limit()) {
      throw new IllegalStateException(
          "there are more than "
              + contest.limit()
              + " "
              + name()
              + ", with the key "
              + Excerpts.of(result.get(0).key().toString())
              + "; raise the limit with withMatchLimit, or use histogram");
    }
    return ranks(result).map(new Seeker<>(members)::memberAt).toList();
  }

  /** Whether a key is better than the best, and by more than the rounding of another JVM. */
  private boolean beats(K found, K best) {
    Digest digest = Digest.of(found);
    return contest.compare(found, best) < 0
        && !(digest.mayBeRounded() && digest.agreesWith(Digest.of(best)));
  }

  private Stream<BigInteger> ranks(List<Contender<K>> contenders) {
    return contenders.stream().map(Contender::rank).sorted();
  }

  private String name() {
    return contest.seeksLeast() ? "minima" : "maxima";
  }
}
