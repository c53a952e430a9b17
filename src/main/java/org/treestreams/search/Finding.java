package org.treestreams.search;

import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.ClassCopies;

/**
 * Which members pass a test: all of them, or the first.
 *
 * @param limit the most matches that may be kept
 */
record Finding<T>(
    Members<T> members, Predicate<? super T> predicate, boolean endsAtFirstMatch, int limit)
    implements Question.Savable<T, Vector<Match<T>>> {
  @Override
  public String operation() {
    return endsAtFirstMatch ? "findFirst" : "findAll";
  }

  @Override
  public Object answer(T member) {
    return predicate.test(member);
  }

  @Override
  public Gatherer<T, Vector<Match<T>>> gatherer(BigInteger from, long length) {
    Integer enough = endsAtFirstMatch ? 0 : limit;
    Gatherer<T, Vector<Match<T>>> keeper = new Keeper<>(predicate, from, enough);
    return ClassCopies.specialised(keeper, length, predicate, from, enough);
  }

  @Override
  public Vector<Match<T>> merge(Vector<Match<T>> earlier, Vector<Match<T>> later) {
    return earlier.appendAll(later);
  }

  @Override
  public long matches(Vector<Match<T>> result) {
    return result.size();
  }

  @Override
  public @Nullable String excess(long matches) {
    return endsAtFirstMatch || matches <= limit
        ? null
        : "there are more than "
            + limit
            + " matches; raise the limit with withMatchLimit, or use count";
  }

  @Override
  public List<String> write(Vector<Match<T>> result) {
    return result
        .map(members::write)
        .prepend(CheckpointText.line(Counting.MATCHES, result.size()))
        .asJava();
  }

  @Override
  public Findings<Vector<Match<T>>> read(List<String> lines, BigInteger done, SpotCheck<T> check) {
    Vector<Match<T>> matches = Vector.ofAll(lines).tail().map(line -> members.read(line, done));
    CheckpointText.require(
        lines.get(0).equals(CheckpointText.line(Counting.MATCHES, matches.size()))
            && BigInteger.valueOf(matches.size()).compareTo(done) <= 0);
    Set<String> stored = new HashSet<>(lines);
    BiPredicate<T, BigInteger> isAsStored =
        (member, rank) ->
            predicate.test(member) == stored.contains(members.write(new Match<>(rank, member)));
    check.requireOfSome(matches.asJava(), members::rankOf, isAsStored);
    check.requireOfSample(isAsStored);
    return new Findings<>(BigInteger.ZERO, done, matches);
  }
}
