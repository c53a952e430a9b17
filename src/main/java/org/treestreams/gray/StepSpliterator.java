package org.treestreams.gray;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps after one place, up to and including another. It splits at a tree between the two that
 * is as high in the family tree as can be. The second part replays the path to that tree, so its
 * first moves are the same as in an unbroken walk.
 */
final class StepSpliterator implements Spliterator<Step> {
  private final Plan plan;

  /** The last place to list, or null for the end of the code. */
  private final @Nullable Place end;

  /** The first step of the code, until it has been listed. */
  private @Nullable Step pending;

  /** The place that was listed last, or null if nothing remains. */
  private @Nullable Place reached;

  private @Nullable Traversal traversal;

  /**
   * Sizes of subtrees are unknown and uneven, so this shrinks slowly, which asks for more parts.
   */
  private long estimate;

  StepSpliterator(Plan plan) {
    this(plan, plan.firstStep(), plan.roots() == 0 ? null : Place.FIRST, null, Long.MAX_VALUE);
  }

  private StepSpliterator(
      Plan plan,
      @Nullable Step pending,
      @Nullable Place reached,
      @Nullable Place end,
      long estimate) {
    this.plan = plan;
    this.pending = pending;
    this.reached = reached;
    this.end = end;
    this.estimate = estimate;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Step> action) {
    requireNonNull(action, "action");
    Step step = pending != null ? pending : following();
    pending = null;
    reached = step == null || (end != null && step.place().isAt(end)) ? null : step.place();
    if (step != null) {
      action.accept(step);
    }
    return step != null;
  }

  @Override
  public void forEachRemaining(Consumer<? super Step> action) {
    Place last = end;
    if (!tryAdvance(action)) {
      return;
    }
    // Unlike tryAdvance, this loop writes no field, which the garbage collector charges for.
    for (Step step = following(); step != null; step = following()) {
      action.accept(step);
      if (last != null && step.place().isAt(last)) {
        break;
      }
    }
    reached = null;
  }

  private @Nullable Step following() {
    if (reached == null) {
      return null;
    }
    if (traversal == null) {
      traversal = new Traversal(plan, reached);
    }
    return traversal.next();
  }

  @Override
  public @Nullable Spliterator<Step> trySplit() {
    List<Place> between =
        reached == null
            ? List.of()
            : highestBetween(reached.path(), end == null ? new Place[0] : end.path());
    if (between.isEmpty()) {
      return null;
    }
    Place middle = between.get(between.size() / 2);
    estimate -= estimate / 4;
    StepSpliterator first = new StepSpliterator(plan, pending, reached, middle, estimate);
    pending = null;
    reached = middle;
    traversal = null;
    return first;
  }

  /** The trees of least depth that branch off the two paths and are listed between their ends. */
  private List<Place> highestBetween(Place[] from, Place[] to) {
    int fork = 0;
    while (fork < Math.min(from.length, to.length) && from[fork].ordinal() == to[fork].ordinal()) {
      fork++;
    }
    List<Place> found = siblings(from, fork, ordinal(from, fork), ordinal(to, fork));
    for (int depth = fork + 1;
        found.isEmpty() && depth <= Math.max(from.length, to.length);
        depth++) {
      if (depth <= from.length) {
        found.addAll(siblings(from, depth, ordinal(from, depth), Integer.MAX_VALUE));
      }
      if (depth <= to.length) {
        found.addAll(siblings(to, depth, -1, ordinal(to, depth)));
      }
    }
    return found;
  }

  /**
   * The ordinal on a path; just past its end, where the last tree stands among its own children.
   */
  private static int ordinal(Place[] path, int depth) {
    if (depth < path.length) {
      return path[depth].ordinal();
    }
    return depth > 0 && path[depth - 1].comesFirst() ? -1 : Integer.MAX_VALUE;
  }

  private List<Place> siblings(Place[] path, int depth, int after, int before) {
    List<Place> all =
        depth == 0 ? Traversal.roots(plan) : new Traversal(plan, path[depth - 1]).children();
    all.removeIf(place -> place.ordinal() <= after || place.ordinal() >= before);
    return all;
  }

  @Override
  public long estimateSize() {
    return reached == null ? 0 : estimate;
  }

  @Override
  public int characteristics() {
    return ORDERED | DISTINCT | NONNULL | IMMUTABLE;
  }
}
