package org.treestreams.internal.gray;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps after one tree, up to and including another. It splits at a tree between the two that
 * is as high in the family tree as can be. The second part replays the path to that tree, so its
 * first moves are the same as in an unbroken walk.
 */
public final class StepSpliterator<S> implements Spliterator<S> {
  private final Definition definition;

  /** Makes the step from one tree to the next. The first step leads from its tree to itself. */
  private final BiFunction<Lineage, Lineage, S> step;

  /** The last tree to list, or null for the end of the code. */
  private final @Nullable Lineage end;

  /** Whether the first tree of the code is still to be listed. */
  private boolean isAtStart;

  /** The tree that was listed last, or at the start the first tree. Null if nothing remains. */
  private @Nullable Lineage reached;

  private @Nullable Traversal traversal;

  /**
   * Sizes of subtrees are unknown and uneven, so this shrinks slowly, which asks for more parts.
   */
  private long estimate;

  public StepSpliterator(Definition definition, BiFunction<Lineage, Lineage, S> step) {
    this(definition, step, /* isAtStart= */ true, definition.first(), null, Long.MAX_VALUE);
  }

  private StepSpliterator(
      Definition definition,
      BiFunction<Lineage, Lineage, S> step,
      boolean isAtStart,
      @Nullable Lineage reached,
      @Nullable Lineage end,
      long estimate) {
    this.definition = definition;
    this.step = step;
    this.isAtStart = isAtStart;
    this.reached = reached;
    this.end = end;
    this.estimate = estimate;
  }

  @Override
  public boolean tryAdvance(Consumer<? super S> action) {
    requireNonNull(action, "action");
    Lineage listed = reached;
    if (listed == null) {
      return false;
    }
    Lineage next = isAtStart ? listed : traversalAt(listed).after(listed);
    isAtStart = false;
    reached = next == null || (end != null && next.isAt(end)) ? null : next;
    if (next != null) {
      action.accept(step.apply(listed, next));
    }
    return next != null;
  }

  @Override
  public void forEachRemaining(Consumer<? super S> action) {
    Lineage listed = tryAdvance(action) ? reached : null;
    if (listed == null) {
      return;
    }
    // Unlike tryAdvance, this loop writes no field, which the garbage collector charges for.
    Traversal rest = traversalAt(listed);
    Lineage last = end;
    reached = null;
    for (Lineage next = rest.after(listed); next != null; next = rest.after(listed)) {
      action.accept(step.apply(listed, next));
      if (last != null && next.isAt(last)) {
        return;
      }
      listed = next;
    }
  }

  private Traversal traversalAt(Lineage listed) {
    if (traversal == null) {
      traversal = new Traversal(definition, listed);
    }
    return traversal;
  }

  @Override
  public @Nullable Spliterator<S> trySplit() {
    List<Lineage> between =
        reached == null
            ? List.of()
            : highestBetween(reached.path(), end == null ? new Lineage[0] : end.path());
    if (between.isEmpty()) {
      return null;
    }
    Lineage middle = between.get(between.size() / 2);
    estimate -= estimate / 4;
    StepSpliterator<S> first =
        new StepSpliterator<>(definition, step, isAtStart, reached, middle, estimate);
    isAtStart = false;
    reached = middle;
    traversal = null;
    return first;
  }

  /** The trees of least depth that branch off the two paths and are listed between their ends. */
  private List<Lineage> highestBetween(Lineage[] from, Lineage[] to) {
    int fork = 0;
    while (fork < Math.min(from.length, to.length) && from[fork].ordinal() == to[fork].ordinal()) {
      fork++;
    }
    List<Lineage> found = siblings(from, fork, ordinal(from, fork), ordinal(to, fork));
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
  private static int ordinal(Lineage[] path, int depth) {
    if (depth < path.length) {
      return path[depth].ordinal();
    }
    return depth > 0 && path[depth - 1].comesFirst() ? -1 : Integer.MAX_VALUE;
  }

  private List<Lineage> siblings(Lineage[] path, int depth, int after, int before) {
    List<Lineage> all =
        depth == 0
            ? Traversal.rootTrees(definition)
            : Traversal.children(definition, path[depth - 1]);
    all.removeIf(tree -> tree.ordinal() <= after || tree.ordinal() >= before);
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
