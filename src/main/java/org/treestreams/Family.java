package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.compose.Transformed;
import org.treestreams.internal.math.Uniform;
import org.treestreams.internal.source.Matches;
import org.treestreams.internal.source.Sampler;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.source.SliceIterator;
import org.treestreams.internal.source.SliceSpliterator;
import org.treestreams.internal.source.Source;
import org.treestreams.internal.source.Window;
import org.treestreams.internal.stream.FusedStream;
import org.treestreams.internal.support.Excerpts;
import org.treestreams.internal.support.SuppliedSpliterator;
import org.treestreams.internal.support.Twin;
import org.treestreams.internal.support.Uncopied;

/**
 * A list that is never built. It knows its exact count, and goes to any rank without walking there;
 * splitting, sharding, sampling and resuming all follow from that. {@link Trees} makes families of
 * trees, and {@link #transform} and {@link Families} make new families from others.
 *
 * <p>A family is immutable and thread-safe, and can be listed any number of times in bounded
 * memory. No member is null. It may be empty: its count is then 0, its streams have no element, its
 * cursor is done, and no rank is in range.
 *
 * <p>A family has no ranks if it, or a family that it is composed of, is too large for ranks, as
 * {@code Trees.free(500)} is. Such a family can still be listed on one thread in either direction,
 * and paused with a cursor; its methods that take or find a rank throw {@link
 * IllegalArgumentException}.
 *
 * <p>Two families are equal if the same calls made them, with equal arguments. A family is
 * serialisable if the functions and the elements that it was given are.
 *
 * @param <T> the type of the members
 */
public class Family<T> implements Iterable<T>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** The identity of the whole, forward family. */
  private final transient Uncopied<Object> origin;

  private final transient Uncopied<Slice<T>> slice;

  /** All use of the two fields above goes through this, as Kryo leaves them null or empty. */
  private final Twin twin = new Twin(this);

  /** For the library's own families. */
  @SuppressWarnings("exports") // the families of words live in a package of their own
  protected Family(Object origin, Source<T> source) {
    this(origin, new Slice<>(source, Window.ALL));
  }

  Family(Object origin, Slice<T> slice) {
    this.origin = new Uncopied<>(origin);
    this.slice = new Uncopied<>(slice);
  }

  /**
   * The exact number of members, found without listing them.
   *
   * @throws IllegalArgumentException if the count of a composed family has over 1,000,000 bits
   */
  public final BigInteger count() {
    return asSlice().count();
  }

  /** The members in order, as a sequential stream. */
  public final Stream<T> stream() {
    return FusedStream.of(asSlice(), /* parallel= */ false);
  }

  /**
   * The members in order, as a parallel stream that splits into parts of equal count. Its {@code
   * anyMatch}, {@code allMatch}, {@code noneMatch}, {@code findAny}, {@code findFirst} and {@code
   * unordered().limit} end soon after their answer is known, also behind {@code filter}, {@code
   * map} and {@code peek}.
   */
  public final Stream<T> parallelStream() {
    return FusedStream.of(asSlice(), /* parallel= */ true);
  }

  /**
   * A spliterator that splits at the middle rank. It is {@code ORDERED}, {@code NONNULL} and {@code
   * IMMUTABLE}; {@code DISTINCT} for trees and words; and {@code SIZED} and {@code SUBSIZED} if the
   * count fits a {@code long}.
   */
  @Override
  public final Spliterator<T> spliterator() {
    return new SliceSpliterator<>(asSlice());
  }

  @Override
  public final Iterator<T> iterator() {
    return new SliceIterator<>(asSlice());
  }

  @Override
  public final void forEach(Consumer<? super T> action) {
    iterator().forEachRemaining(action);
  }

  /**
   * The members as a lazy persistent list. The family keeps no reference to the list, but a
   * reference to its head keeps every member made so far in memory. This call makes the first
   * member.
   */
  public final io.vavr.collection.Stream<T> lazyStream() {
    return lazyStream(member -> true);
  }

  /**
   * The members that pass, as a lazy persistent list. The list holds no member that fails, whereas
   * Vavr's own {@code filter} holds every member that it skips. This call finds the first match.
   */
  public final io.vavr.collection.Stream<T> lazyStream(Predicate<? super T> predicate) {
    requireNonNull(predicate, "predicate");
    return Matches.from(asSlice().start(), predicate);
  }

  /** The cursor at rank 0, which is done at once if the family is empty. */
  public Cursor<T> cursor() {
    return cursorAt(BigInteger.ZERO);
  }

  /** As {@link #get(BigInteger)}. */
  public T get(long rank) {
    return get(BigInteger.valueOf(rank));
  }

  /**
   * The member at a rank, counted from 0. Each call is a separate look-up: to visit neighbours,
   * list a {@linkplain #slice(BigInteger, BigInteger) slice}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= rank < count()}
   */
  public T get(BigInteger rank) {
    requireNonNull(rank, "rank");
    requireRanks();
    if (rank.signum() < 0 || asSlice().compareCountTo(rank) <= 0) {
      throw new IndexOutOfBoundsException(
          "rank must be at least 0 and less than %s, the count of %s, but is %s"
              .formatted(Excerpts.of(count()), this, Excerpts.of(rank)));
    }
    return asSlice().get(rank);
  }

  /** As {@link #slice(BigInteger, BigInteger)}. */
  public Family<T> slice(long from, long to) {
    return slice(BigInteger.valueOf(from), BigInteger.valueOf(to));
  }

  /**
   * The members from rank {@code from} up to but not including rank {@code to}, ranked from 0
   * again. Lists nothing, and is empty if the two ranks are equal.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= count()}
   */
  public Family<T> slice(BigInteger from, BigInteger to) {
    requireNonNull(from, "from");
    requireNonNull(to, "to");
    requireRanks();
    if (from.signum() < 0 || from.compareTo(to) > 0 || asSlice().compareCountTo(to) < 0) {
      throw new IndexOutOfBoundsException(
          "a slice of %s needs 0 <= from <= to <= %s, but from is %s and to is %s"
              .formatted(this, Excerpts.of(count()), Excerpts.of(from), Excerpts.of(to)));
    }
    return with(asSlice().range(from, to));
  }

  /** The same members in the opposite order, listed about as quickly. */
  public Family<T> reversed() {
    if (!asSlice().window().isWhole()) {
      requireRanks();
    }
    return with(asSlice().reversed());
  }

  /**
   * Exactly {@code parts} consecutive slices that make up this family, and whose counts differ by
   * at most 1. Some are empty if there are fewer members than parts. The list is unmodifiable.
   *
   * @throws IllegalArgumentException if {@code parts} is less than 1
   */
  public List<? extends Family<T>> split(int parts) {
    requireRanks();
    return new Shards<Family<T>>(this, parts);
  }

  /**
   * A member drawn exactly uniformly, at the cost of one {@link #get}. A family without ranks gives
   * the first member of {@link #samples}. For large unrestricted trees, {@code samples} is far
   * quicker than this method.
   *
   * @throws NoSuchElementException if the family is empty
   */
  public T random(RandomGenerator random) {
    requireNonNull(random, "random");
    return (asSlice().isRanked() ? byRank() : sampler()).draw(random);
  }

  /**
   * An endless stream of independent, exactly uniform members. The same seed gives the same
   * members. The stream runs on one thread, even if made parallel.
   *
   * <p>Free, rooted and ordered trees with no restriction, and ranges of them, need no ranks: a
   * tree of 1,000 nodes takes about a millisecond. In any other family, each member costs one
   * {@link #get}.
   *
   * @throws NoSuchElementException if the family is empty
   */
  public final Stream<T> samples(RandomGenerator random) {
    requireNonNull(random, "random");
    Sampler<T> sampler = sampler();
    // Not ordered, so that the JDK buffers nothing for a parallel limit.
    Spliterator<T> draws =
        new SuppliedSpliterator<>(
            () -> sampler.draw(random), Spliterator.NONNULL | Spliterator.IMMUTABLE);
    return StreamSupport.stream(draws, /* parallel= */ false);
  }

  private Sampler<T> sampler() {
    Sampler<T> direct = asSlice().cappedCount() == 0 ? null : asSlice().sampler();
    return direct != null ? direct : byRank();
  }

  private Sampler<T> byRank() {
    requireRanks();
    if (asSlice().cappedCount() == 0) {
      throw new NoSuchElementException(this + " is empty");
    }
    return random -> asSlice().get(Uniform.below(count(), random));
  }

  /**
   * The family of a function's values, one for each member and in the same order. Lists nothing.
   *
   * <pre>{@code Family<String> newick = Trees.free(20).transform(TreeFormat.NEWICK::format);}</pre>
   *
   * @param function a pure function that never returns null. Its results are not cached: it runs
   *     whenever a member is made. A parallel stream or a search may make members after its answer,
   *     and a search may make a member more than once.
   */
  public final <R> Family<R> transform(Function<? super T, ? extends R> function) {
    requireNonNull(function, "function");
    return new Family<>(
        new Composition(Composition.Call.TRANSFORM, List.of(this), function),
        new Transformed<T, R>(asSlice(), function));
  }

  /**
   * The calls that make this family, such as {@code free(26).reversed()}. Lists nothing. In a
   * composed family {@code f} stands for a function, and a checksum for the end of a long text.
   */
  @Override
  public final String toString() {
    return origin().toString() + asSlice().window();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Family<?> that
        && origin().equals(that.origin())
        && asSlice().window().equals(that.asSlice().window());
  }

  @Override
  public final int hashCode() {
    return Objects.hash(origin(), asSlice().window());
  }

  final Object origin() {
    return twin.of(this).origin.get();
  }

  final Slice<T> asSlice() {
    return twin.of(this).slice.get();
  }

  /** The cursor at a rank in {@code 0..count()}. */
  final Cursor<T> cursorAt(BigInteger rank) {
    return wrap(new Cursor<>(this, rank, asSlice().startingAt(rank).start()));
  }

  /** For the library's own families: the same cursor, in the class that the family hands out. */
  protected Cursor<T> wrap(Cursor<T> cursor) {
    return cursor;
  }

  /** Another slice of the same whole family. */
  Family<T> with(Slice<T> other) {
    return new Family<>(origin(), other);
  }

  final void requireRanks() {
    String reason = asSlice().source().whyUnranked();
    if (reason != null) {
      throw new IllegalArgumentException(reason);
    }
  }

  /** Writes the serial form in place of this object. */
  @Serial
  protected final Object writeReplace() {
    return serialForm();
  }

  /** Any origin but a composition, such as that of words, is a serial form itself. */
  Object serialForm() {
    Object whole =
        origin() instanceof Composition composition
            ? new SerialForms.Composed(composition)
            : origin();
    return new SerialForms.Part(whole, asSlice().window());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
