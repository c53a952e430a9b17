package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search asks, as a result that merges. The result for a range of ranks is the merge of
 * those for its parts, however it is cut; threads and checkpoints rest on that alone.
 *
 * @param <R> the type of a result, which is immutable
 */
interface Question<T, R> {
  /** A question whose results a checkpoint can hold. */
  interface Savable<T, R> extends Question<T, R> {
    /** The name of the operation in a checkpoint. */
    String operation();

    /** What the user's function gives for a member. */
    Object answer(T member);

    /** The lines that stand for a result in a checkpoint. */
    List<String> write(R result);

    /**
     * The findings that {@link #write} wrote for the first {@code done} ranks. They may end sooner,
     * if what was written no longer serves for the rest.
     *
     * @param check tests what the lines tell of single members
     * @throws IllegalArgumentException if the lines make no sense, or are of another function
     */
    Findings<R> read(List<String> lines, BigInteger done, SpotCheck<T> check);
  }

  /** A gatherer that is about to take {@code length} members, from this rank on. */
  Gatherer<T, R> gatherer(BigInteger from, long length);

  /** As {@link #gatherer}, but sure to give {@linkplain Gatherer#answers answers}. */
  default Gatherer<T, R> spotGatherer(BigInteger from, long length) {
    return gatherer(from, length);
  }

  /** The result for two ranges, of which the later begins where the earlier ends. */
  R merge(R earlier, R later);

  /** What the progress reports as matches. */
  long matches(R result);

  /** The matches of several ranges with gaps between them, of which the first begins at rank 0. */
  default long matchesInAll(List<R> ranges) {
    return ranges.stream().mapToLong(this::matches).sum();
  }

  /** Whether the first match makes all later ranks needless. */
  default boolean endsAtFirstMatch() {
    return false;
  }

  /**
   * Why the search must stop, now that its ranges hold {@code matches} matches in all; null if need
   * not.
   */
  default @Nullable String excess(long matches) {
    return null;
  }

  /** The findings before any rank is done. */
  default Findings<R> nothing() {
    return new Findings<>(BigInteger.ZERO, BigInteger.ZERO, gatherer(BigInteger.ZERO, 0).result());
  }
}
