package org.treestreams.gray;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;
import org.treestreams.internal.gray.Definition;
import org.treestreams.internal.gray.Lineage;
import org.treestreams.internal.gray.Reparenting;
import org.treestreams.internal.shape.Levels;

/**
 * One tree of a {@link GrayCode}, and the moves that lead to it from the tree before. Immutable,
 * and valid for ever. Two steps are equal if their moves and their trees are.
 */
public final class Step {
  private final Definition definition;
  private final Lineage previous;
  private final Lineage lineage;

  Step(Definition definition, Lineage previous, Lineage lineage) {
    this.definition = definition;
    this.previous = previous;
    this.lineage = lineage;
  }

  /** At most three moves, to be applied in order; none for the first step. Unmodifiable. */
  public List<Move> getMoves() {
    return new Moves(previous, lineage);
  }

  /**
   * The tree in canonical form, as {@link Trees} lists it. Its positions are not the node numbers
   * of the moves, except in the first step. Each call takes O(n log n) time.
   */
  public LevelSequence getTree() {
    int[] parents = Levels.parents(definition.firstLevels().get());
    for (Lineage reached : lineage.history()) {
      parents[reached.move().node()] = reached.move().newParent();
    }
    return definition.equivalence().canonical(LevelSequence.of(Levels.ofParents(parents, 0)));
  }

  Lineage lineage() {
    return lineage;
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

  /** The moves between two trees that lie at most three edges apart: up to their fork, and down. */
  private static final class Moves extends AbstractList<Move> implements RandomAccess {
    private final Lineage from;
    private final Lineage to;
    private final int up;
    private final int size;

    /** A traversal never makes a lineage twice, so the fork is one object on both paths. */
    @SuppressWarnings("ReferenceEquality")
    Moves(Lineage from, Lineage to) {
      int climbed = 0;
      int descended = 0;
      for (Lineage a = from, b = to; a != b; ) {
        if (a.depth() > b.depth()) {
          a = a.parent();
          climbed++;
        } else {
          b = b.parent();
          descended++;
        }
      }
      this.from = from;
      this.to = to;
      this.up = climbed;
      this.size = climbed + descended;
    }

    @Override
    public Move get(int index) {
      Objects.checkIndex(index, size);
      if (index < up) {
        Reparenting undone = above(from, index).move();
        return new Move(
            undone.node(),
            /* oldParent= */ undone.newParent(),
            /* newParent= */ undone.oldParent());
      }
      Reparenting made = above(to, size - 1 - index).move();
      return new Move(made.node(), made.oldParent(), made.newParent());
    }

    @Override
    public int size() {
      return size;
    }

    private static Lineage above(Lineage tree, int edges) {
      return edges == 0 ? tree : edges == 1 ? tree.parent() : tree.parent().parent();
    }
  }
}
