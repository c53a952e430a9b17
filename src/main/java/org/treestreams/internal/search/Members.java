package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;

/** What a search looks at: how to list it, and how a checkpoint names one of it. */
public interface Members<T> {
  /**
   * A member that a result keeps. One that a checkpoint names may lack either component.
   *
   * @param rank null for a tree that was read as its levels
   * @param member null until a rank that was read is looked up
   */
  public record Match<T>(@Nullable BigInteger rank, @Nullable T member) {}

  /**
   * Makes the public exception for a failure at a member, which is null if it could not be made.
   */
  interface Failures {
    RuntimeException at(BigInteger rank, @Nullable Object member, Throwable cause);
  }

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
  RuntimeException failure(BigInteger rank, Throwable cause);

  /** The members of a family that has ranks. */
  @SuppressWarnings("unchecked") // the members of a family of trees are trees
  static <T> Members<T> of(Family<T> family, Failures failures) {
    return family instanceof TreeFamily trees
        ? (Members<T>) TreeMembers.bare(trees, failures)
        : new RankedMembers<>(family, failures);
  }

  /** The tree that a member is or holds, if any. */
  static @Nullable LevelSequence treeOf(@Nullable Object member) {
    if (member instanceof Folded<?> folded) {
      return folded.getTree();
    }
    return member instanceof LevelSequence levels ? levels : null;
  }
}
