package org.treestreams;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.Slice;
import org.treestreams.internal.support.Checks;
import org.treestreams.internal.support.Lazily;

/**
 * A list of trees that is never built: one canonical {@link LevelSequence} for each isomorphism
 * class, in a fixed order. {@link Trees} makes families.
 *
 * <p>A family is immutable and thread-safe, and can be listed any number of times, in bounded
 * memory and amortised constant time per tree. It knows its exact count, and goes to any rank
 * without walking there: in about a millisecond at 30 nodes, under a second at 200, and in seconds
 * under the costliest restrictions. Two families are equal if their {@linkplain #toString
 * descriptions} are.
 *
 * <p>A family may be empty. Its count is then 0, its streams have no element, and its cursor is
 * done; no rank is in range.
 *
 * <p>Ranks stop at trees of 200 nodes. A larger family can be counted, listed on one thread in
 * either direction, and paused with a cursor; its methods that take or find a rank throw {@link
 * IllegalArgumentException}.
 */
public class TreeFamily implements Iterable<LevelSequence>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** The calls that make the whole, forward family. */
  private final transient String origin;

  private final transient Equivalence equivalence;
  private final transient Slice slice;

  TreeFamily(String origin, Equivalence equivalence, Listing listing) {
    this(origin, equivalence, new Slice(listing));
  }

  private TreeFamily(String origin, Equivalence equivalence, Slice slice) {
    this.origin = origin;
    this.equivalence = equivalence;
    this.slice = slice;
  }

  /** The exact number of trees, found without listing them. */
  public final BigInteger count() {
    return slice.count();
  }

  /** The trees in order, as a sequential stream. */
  public final Stream<LevelSequence> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** The trees in order, as a parallel stream that splits into parts of equal count. */
  public final Stream<LevelSequence> parallelStream() {
    return StreamSupport.stream(spliterator(), true);
  }

  /**
   * A spliterator that splits at the middle rank. It is {@code ORDERED}, {@code DISTINCT}, {@code
   * NONNULL} and {@code IMMUTABLE}; and {@code SIZED} and {@code SUBSIZED} if the count fits a
   * {@code long}.
   */
  @Override
  public final Spliterator<LevelSequence> spliterator() {
    return new TreeSpliterator(slice);
  }

  @Override
  public final Iterator<LevelSequence> iterator() {
    return new TreeIterator(slice);
  }

  @Override
  public final void forEach(Consumer<? super LevelSequence> action) {
    iterator().forEachRemaining(action);
  }

  /**
   * The trees as a lazy persistent list. The family keeps no reference to it, but it remembers what
   * it has made: whoever holds its head holds every tree seen.
   */
  public final io.vavr.collection.Stream<LevelSequence> lazyStream() {
    return Lazily.unfold(cursor(), TreeCursor::isDone, TreeCursor::getTree, TreeCursor::next);
  }

  /**
   * The trees in order, each with its {@linkplain LevelSequence#foldUp fold}. Neighbouring trees
   * share the grafts of their common beginning, which leaves a few for each tree. The stream is
   * sequential, and may be made {@linkplain Stream#parallel parallel}; each thread keeps O(n)
   * values for each level.
   *
   * @param single the value of a tree with one node
   * @param graft a pure function, which changes neither argument and never returns null
   */
  public final <R> Stream<Folded<R>> foldUp(R single, BinaryOperator<R> graft) {
    return StreamSupport.stream(new FoldSpliterator<>(spliterator(), single, graft), false);
  }

  /** The continuation at rank 0, which is done at once if the family is empty. */
  public final TreeCursor cursor() {
    return TreeCursor.at(this, BigInteger.ZERO, null);
  }

  /** As {@link #get(BigInteger)}. */
  public final LevelSequence get(long rank) {
    return get(BigInteger.valueOf(rank));
  }

  /**
   * The tree at a rank, counted from 0. Each call is a search of its own: to visit neighbours, list
   * a {@linkplain #slice(BigInteger, BigInteger) slice}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= rank < count()}
   */
  public final LevelSequence get(BigInteger rank) {
    requireRanks();
    if (rank.signum() < 0 || rank.compareTo(count()) >= 0) {
      throw new IndexOutOfBoundsException(
          "rank must be at least 0 and less than %s, the count of %s, but is %s"
              .formatted(count(), this, rank));
    }
    return LevelSequence.trusted(slice.get(rank));
  }

  /**
   * The rank of the member that is isomorphic to this tree, at no more cost than {@link #get}.
   *
   * @throws NoSuchElementException if there is none
   */
  public final BigInteger rankOf(LevelSequence tree) {
    requireRanks();
    BigInteger rank = slice.rankOf(equivalence.canonical(tree).toArray());
    if (rank == null) {
      String name =
          tree.getSize() <= 64 ? "the tree " + tree : "this tree of " + tree.getSize() + " nodes";
      throw new NoSuchElementException(name + " is not a member of " + this);
    }
    return rank;
  }

  /** Whether a member is isomorphic to this tree. Takes O(n log n) time; in a slice, a rank. */
  public final boolean contains(LevelSequence tree) {
    if (!slice.isWhole()) {
      requireRanks();
    }
    return slice.contains(equivalence.canonical(tree).toArray());
  }

  /** As {@link #slice(BigInteger, BigInteger)}. */
  public final TreeFamily slice(long from, long to) {
    return slice(BigInteger.valueOf(from), BigInteger.valueOf(to));
  }

  /**
   * The trees from rank {@code from} up to but not including rank {@code to}, ranked from 0 again.
   * Lists nothing, and is empty if the two are equal.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= count()}
   */
  public final TreeFamily slice(BigInteger from, BigInteger to) {
    requireRanks();
    if (from.signum() < 0 || from.compareTo(to) > 0 || to.compareTo(count()) > 0) {
      throw new IndexOutOfBoundsException(
          "a slice of %s needs 0 <= from <= to <= %s, but from is %s and to is %s"
              .formatted(this, count(), from, to));
    }
    return with(slice.range(from, to));
  }

  /**
   * The trees from the one that is isomorphic to this tree to the last.
   *
   * @throws NoSuchElementException if the tree is not a member
   */
  public final TreeFamily startingAt(LevelSequence tree) {
    return slice(rankOf(tree), count());
  }

  /** The same trees in the opposite order, listed as quickly. */
  public final TreeFamily reversed() {
    if (!slice.isWhole()) {
      requireRanks();
    }
    return with(slice.reversed());
  }

  /**
   * Exactly so many consecutive slices that make up this family, and whose counts differ by at most
   * 1. Some are empty if there are fewer trees than parts. The list is unmodifiable.
   *
   * @throws IllegalArgumentException if {@code parts} is less than 1
   */
  public final List<TreeFamily> split(int parts) {
    requireRanks();
    return new Shards(this, Checks.atLeast("parts", parts, 1));
  }

  /**
   * A member drawn exactly uniformly, at the cost of one {@link #get}.
   *
   * @throws NoSuchElementException if the family is empty
   */
  public final LevelSequence random(RandomGenerator random) {
    requireRanks();
    BigInteger count = count();
    if (count.signum() == 0) {
      throw new NoSuchElementException(this + " is empty");
    }
    byte[] bytes = new byte[count.bitLength() / Byte.SIZE + 1];
    BigInteger rank;
    do {
      random.nextBytes(bytes);
      rank = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - count.bitLength());
    } while (rank.compareTo(count) >= 0);
    return get(rank);
  }

  /** The calls that make this family, such as {@code free(26).reversed()}. Lists nothing. */
  @Override
  public final String toString() {
    return origin + slice;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TreeFamily && toString().equals(other.toString());
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }

  final boolean isRanked() {
    return slice.isRanked();
  }

  /** The rest from a rank in {@code 0..count()}, where the given tree stands, if it is known. */
  final TreeFamily from(BigInteger rank, @Nullable LevelSequence tree) {
    if (tree == null) {
      return rank.signum() == 0 ? this : with(slice.startingAt(rank, null));
    }
    return with(slice.startingAt(rank, tree.toArray()));
  }

  final Slice asSlice() {
    return slice;
  }

  private TreeFamily with(Slice part) {
    return new TreeFamily(origin, equivalence, part);
  }

  private void requireRanks() {
    if (!isRanked()) {
      throw new IllegalArgumentException(
          "this needs ranks, for which n must be at most %s, but the family is %s"
              .formatted(Listing.MAX_RANKED_SIZE, origin));
    }
  }

  @Serial
  final Object writeReplace() {
    LevelSequence first = isRanked() || slice.isWhole() ? null : cursor().getTree();
    return new SerialForms.Position(new Token(this, BigInteger.ZERO, first).toString(), true);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
