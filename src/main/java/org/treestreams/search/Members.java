package org.treestreams.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Spliterator;
import org.treestreams.Family;

/** What a search looks at: how to list it, and how a checkpoint names one of it. */
interface Members<T> {
  /** The family whose ranks the members have. */
  Family<?> family();

  /** The same ranks, with the members as a search sees them. */
  Family<T> asFamily();

  /** What a line of progress calls the members. */
  String noun();

  /** The members from one rank up to but not including another. */
  Spliterator<T> between(BigInteger from, BigInteger to);

  /** The line of a checkpoint that names a member. */
  String write(Match<T> match);

  /** The match that {@link #write} wrote, which must lie among the first {@code done} ranks. */
  Match<T> read(String line, BigInteger done);

  /** The rank of a match that was read. */
  BigInteger rankOf(Match<T> match);

  /** The members of these matches, as an unmodifiable list. Ascending ranks are the quickest. */
  List<T> lookUp(Iterable<Match<T>> matches);

  /** Whether a checkpoint that gives this as its family is one of these members. */
  boolean isNamedBy(String description);

  /** The exception for a failure at a rank. */
  SearchException failure(BigInteger rank, Throwable cause);
}
