package org.treestreams.internal.search;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.Consumers;
import org.treestreams.internal.search.Members.Match;

/**
 * Which members pass a test: all of them, or the first.
 *
 * @param limit the most matches that may be kept
 */
public record Find<T>(
    Members<T> members, Predicate<? super T> predicate, boolean endsAtFirstMatch, int limit)
    implements Question.Savable<T, Vector<Match<T>>> {
  /** The matches in the order of their ranks, as an unmodifiable list. */
  public List<T> run(Settings settings) {
    return members.lookUp(Coordinator.run(members, this, settings));
  }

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
    return new Keeper<>(predicate, from, endsAtFirstMatch ? 0 : limit);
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
        .prepend(CheckpointText.line(Count.MATCHES, result.size()))
        .asJava();
  }

  @Override
  public Findings<Vector<Match<T>>> read(List<String> lines, BigInteger done, SpotCheck<T> check) {
    Vector<Match<T>> matches = Vector.ofAll(lines).tail().map(line -> members.read(line, done));
    CheckpointText.require(
        lines.get(0).equals(CheckpointText.line(Count.MATCHES, matches.size()))
            && BigInteger.valueOf(matches.size()).compareTo(done) <= 0);
    Set<String> stored = new HashSet<>(lines);
    BiPredicate<T, BigInteger> isAsStored =
        (member, rank) ->
            predicate.test(member) == stored.contains(members.write(new Match<>(rank, member)));
    check.requireOfSome(matches.asJava(), members::rankOf, isAsStored);
    check.requireOfSample(isAsStored);
    return new Findings<>(BigInteger.ZERO, done, matches);
  }

  private static final class Keeper<T> extends Gatherer<T, Vector<Match<T>>>
      implements Consumers.Answers<T> {
    private final Predicate<? super T> predicate;
    private final BigInteger from;
    private final int limit;
    private final List<Match<T>> matches = new ArrayList<>();

    /** It stops once it has more matches than the limit. */
    Keeper(Predicate<? super T> predicate, BigInteger from, int limit) {
      this.predicate = predicate;
      this.from = from;
      this.limit = limit;
    }

    @Override
    Consumer<T> consumer(long length) {
      return Consumers.testing(predicate, this, length);
    }

    @Override
    public boolean take(boolean isMatch) {
      if (!isMatch) {
        advance();
      }
      return isMatch;
    }

    @Override
    public void keep(T member) {
      matches.add(new Match<>(from.add(BigInteger.valueOf(taken())), member));
      if (matches.size() > limit) {
        stop();
      }
      advance();
    }

    @Override
    Vector<Match<T>> result() {
      return Vector.ofAll(matches);
    }

    @Override
    Map<Long, Object> answers(Vector<Match<T>> result) {
      int leading = 0;
      while (leading < matches.size() && offset(leading) == leading) {
        leading++;
      }
      return leading > 0
          ? Spot.aroundChange(true, leading, false, taken())
          : Spot.aroundChange(false, matches.isEmpty() ? taken() : offset(0), true, taken());
    }

    private long offset(int match) {
      return requireNonNull(matches.get(match).rank()).subtract(from).longValueExact();
    }
  }
}
