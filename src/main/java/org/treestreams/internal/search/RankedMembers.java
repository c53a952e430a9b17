package org.treestreams.internal.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import org.treestreams.Family;

/** The members of any family. A checkpoint names one by its rank, so it needs no stored form. */
record RankedMembers<T>(Family<T> family, Failures failures) implements Members<T> {
  private static final String RANK = "rank";

  @Override
  public Family<T> asFamily() {
    return family;
  }

  /** A family does not know the type of its members, so the first one speaks for all. */
  @Override
  public String noun() {
    return Members.treeOf(memberIfAny(BigInteger.ZERO)) == null ? "members" : "trees";
  }

  @Override
  public Spliterator<T> between(BigInteger from, BigInteger to) {
    return family.slice(from, to).spliterator();
  }

  @Override
  public String write(Match<T> match) {
    return CheckpointText.line(RANK, requireNonNull(match.rank()));
  }

  @Override
  public Match<T> read(String line, BigInteger done) {
    return new Match<>(CheckpointText.rank(CheckpointText.value(RANK, line), done), null);
  }

  @Override
  public BigInteger rankOf(Match<T> match) {
    return requireNonNull(match.rank());
  }

  @Override
  public List<T> lookUp(Iterable<Match<T>> matches) {
    List<T> members = new ArrayList<>();
    MemberLookup<T> lookup = new MemberLookup<>(this);
    for (Match<T> match : matches) {
      T member = match.member();
      members.add(member != null ? member : lookup.memberAt(requireNonNull(match.rank())));
    }
    return Collections.unmodifiableList(members);
  }

  @Override
  public boolean isNamedBy(String description) {
    return description.equals(CheckpointText.escaped(family.toString()));
  }

  @Override
  public RuntimeException failure(BigInteger rank, Throwable cause) {
    return failures.at(rank, memberIfAny(rank), cause);
  }

  private @Nullable T memberIfAny(BigInteger rank) {
    try {
      return family.get(rank);
    } catch (Throwable e) { // the family is empty, or a function of it fails
      return null;
    }
  }
}
