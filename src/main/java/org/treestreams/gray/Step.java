package org.treestreams.gray;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;
import org.treestreams.internal.shape.Levels;

/**
 * One tree of a {@link GrayCode}, and the moves that lead to it from the tree before. Immutable,
 * and valid for ever. Two steps are equal if their moves and their trees are.
 */
public final class Step {
  private final Plan plan;
  private final Place previous;
  private final Place place;

  Step(Plan plan, Place previous, Place place) {
    this.plan = plan;
    this.previous = previous;
    this.place = place;
  }

  /** At most three moves, to be applied in order; none for the first step. Unmodifiable. */
  public List<Move> getMoves() {
    return new Moves(previous, place);
  }

  /**
   * The tree in canonical form, as {@link Trees} lists it. Its positions are not the node numbers
   * of the moves, except in the first step. Each call takes O(n log n) time.
   */
  public LevelSequence getTree() {
    int[] parents = Levels.parents(plan.firstLevels().get());
    for (Place reached : place.history()) {
      Move move = reached.move();
      parents[move.getNode()] = move.getNewParent();
    }
    return plan.equivalence().canonical(LevelSequence.of(Levels.ofParents(parents, 0)));
  }

  Place place() {
    return place;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step that
        && getMoves().equals(that.getMoves())
        && getTree().equals(that.getTree());
  }

  @Override
  public int hashCode() {
    return Objects.hash(getMoves(), getTree());
  }

  @Override
  public String toString() {
    return getTree() + " after " + getMoves();
  }
}
