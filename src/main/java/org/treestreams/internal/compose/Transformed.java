package org.treestreams.internal.compose;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.Consumers;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.Place;
import org.treestreams.internal.source.Sampler;
import org.treestreams.internal.source.Slice;

/** A function of each member of a part, called only when that member is asked for. */
public final class Transformed<A, T> extends Composite<T> {
  private static final String NULL_IMAGE = "the function of a transform returned null";

  private final Slice<A> part;
  private final Function<? super A, ? extends T> function;

  public Transformed(Slice<A> part, Function<? super A, ? extends T> function) {
    super(List.of(part));
    this.part = part;
    this.function = function;
  }

  @Override
  BigInteger computeCount() {
    return part.count();
  }

  @Override
  long computeCappedCount() {
    return part.cappedCount();
  }

  @Override
  boolean isSurelyCountable() {
    return true;
  }

  @Override
  public T get(BigInteger rank) {
    return image(part.get(rank));
  }

  @Override
  public Batch<T> walk(BigInteger skipped, boolean descending) {
    return new Images(part.directed(descending).startingAt(skipped).start());
  }

  @Override
  public @Nullable Sampler<T> sampler() {
    Sampler<A> members = part.sampler();
    return members == null ? null : members.andThen(this::image);
  }

  private T image(A member) {
    return requireNonNull(function.apply(member), NULL_IMAGE);
  }

  private final class Images implements Batch<T> {
    private final Place<A> place;

    Images(Place<A> place) {
      this.place = place;
    }

    @Override
    public int length() {
      return place.inBatch();
    }

    @Override
    public T get(int index) {
      return image(place.get(index));
    }

    @Override
    public Batch<T> next() {
      return new Images(place.nextBatch());
    }

    @Override
    public void forEach(int from, long members, Consumer<? super T> action) {
      Consumer<T> checking = Consumers.refusingNull(NULL_IMAGE, action, members);
      place.skip(from).forEach(members, Consumers.<A, T>mapping(function, checking, members));
    }
  }
}
