package org.treestreams.internal.stream;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.source.CappedCounts;

/** The elements that some {@link Steps} make of the members of another spliterator. */
final class FusedSpliterator<S, T> implements Spliterator<T> {
  private final Spliterator<S> members;
  private final Steps<S, T> steps;

  /** The characteristics that the steps spoil. */
  private final int lost;

  /**
   * For single advances: the steps, made once for each round, and the element that they have let
   * through.
   */
  private @Nullable Consumer<? super S> holding;

  private final List<T> held = new ArrayList<>(1);

  /** How many members single advances have taken, and at how many their round ends. */
  private long taken;

  private long roundEnd;

  FusedSpliterator(Spliterator<S> members, Steps<S, T> steps, int lost) {
    this.members = members;
    this.steps = steps;
    this.lost = lost;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action, "action");
    while (held.isEmpty()) {
      if (holding == null || taken == roundEnd) {
        long round = Math.min(ClassCopies.nextRound(taken), members.estimateSize());
        holding = steps.before(new Holding<>(held), round);
        roundEnd = CappedCounts.plus(taken, round);
      }
      taken++;
      if (!members.tryAdvance(holding)) {
        return false;
      }
    }
    action.accept(held.remove(0));
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    requireNonNull(action, "action");
    if (members instanceof ShortCircuitSpliterator<S> worker) {
      worker.forEachRemaining(
          steps, action); // its estimate says nothing of where the operation ends
    } else {
      members.forEachRemaining(steps.before(action, members.estimateSize()));
    }
  }

  @Override
  public @Nullable FusedSpliterator<S, T> trySplit() {
    Spliterator<S> first = members.trySplit();
    return first == null ? null : new FusedSpliterator<>(first, steps, lost);
  }

  @Override
  public long estimateSize() {
    return members.estimateSize();
  }

  @Override
  public int characteristics() {
    return members.characteristics() & ~lost;
  }

  private record Holding<T>(List<T> held) implements Consumer<T> {
    @Override
    public void accept(T element) {
      held.add(element);
    }
  }
}
