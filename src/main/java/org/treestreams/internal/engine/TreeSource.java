package org.treestreams.internal.engine;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.Place;
import org.treestreams.internal.source.Sampler;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.source.Source;
import org.treestreams.internal.source.Window;

/**
 * A {@link Listing} as a {@link Source}.
 *
 * @param name what a message calls the family
 */
public record TreeSource<T>(Listing listing, TreeMaker<T> maker, Object name) implements Source<T> {
  @Override
  public BigInteger count() {
    return listing.count();
  }

  @Override
  public long cappedCount() {
    return listing.cappedCount();
  }

  @Override
  public T get(BigInteger rank) {
    return make(listing.get(rank));
  }

  @Override
  public Batch<T> walk(BigInteger skipped, boolean descending) {
    BigInteger rank =
        skipped.signum() == 0
            ? null
            : new Window(descending, skipped, null).toWhole(BigInteger.ZERO, listing);
    return walkFrom(rank == null ? null : listing.get(rank), descending);
  }

  /** A walk from a member on, or from the very first if that is null. It needs no ranks. */
  public Batch<T> walkFrom(int @Nullable [] first, boolean descending) {
    return new TreeBatch<>(this, maker.forWalk(), descending, listing.walk(first, descending));
  }

  /** The slice of this source that has the trees of a slice of the same listing. */
  public <U> Slice<T> sliceLike(Slice<U> other, Function<U, int[]> toLevels) {
    Slice<T> slice = new Slice<>(this, other.window());
    if (listing.isRanked() || other.window().isWhole()) {
      return slice;
    }
    // Without ranks, only the other slice knows where it starts.
    Batch<T> first = walkFrom(toLevels.apply(other.start().get(0)), other.window().descending());
    return slice.startingAt(BigInteger.ZERO, Place.at(first, other.cappedCount()));
  }

  @Override
  public @Nullable String whyUnranked() {
    return listing.isRanked() ? null : tooLargeForRanks(name);
  }

  /** The message for a family of this name that is asked for a rank. */
  public static String tooLargeForRanks(Object name) {
    return "this needs ranks, for which a shape may have at most "
        + Constraints.MAX_RESTRICTED_SIZE / 2
        + " leaves and n must be at most "
        + Listing.MAX_RANKED_SIZE
        + ", but the family is "
        + name;
  }

  @Override
  public @Nullable Sampler<T> sampler() {
    Sampler<int[]> levels = listing.sampler();
    return levels == null ? null : levels.andThen(this::make);
  }

  @Override
  public boolean isDistinct() {
    return true;
  }

  T make(int[] levels) {
    TreeBlock block = TreeBlock.of(levels, levels.length);
    return maker.make(block.leading(), block.packed(0));
  }
}
