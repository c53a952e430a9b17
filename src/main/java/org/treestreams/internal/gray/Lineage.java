package org.treestreams.internal.gray;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree, named by the way to it through the family trees. Immutable; steps share their ancestors.
 *
 * @param above the parent; for a root tree, the root tree before it
 * @param depth 0 for a root tree
 * @param ordinal which child, or which root tree, this is, from 0
 * @param child the {@link ChildRule}'s name for it
 * @param move the move from {@code above} to here
 * @param isEntered whether a rule goes to it, or stays at the parent as it is plainly childless
 */
public record Lineage(
    @Nullable Lineage above,
    int depth,
    int ordinal,
    int child,
    Reparenting move,
    boolean isEntered) {
  /** The first root tree. Its move is never reported. */
  static final Lineage FIRST =
      new Lineage(null, 0, 0, ChildRule.NO_CHILD, new Reparenting(0, 0, 0), true);

  /** The tree above, which the first root tree lacks. */
  public Lineage parent() {
    return requireNonNull(above);
  }

  /** Whether the tree is listed before its descendants. Otherwise it comes after them. */
  boolean comesFirst() {
    return depth % 2 == 0;
  }

  /** The trees that lead from the first root tree, which is left out, to this one. */
  public List<Lineage> history() {
    List<Lineage> trees = new ArrayList<>();
    for (Lineage tree = this; tree.above != null; tree = tree.above) {
      trees.add(tree);
    }
    Collections.reverse(trees);
    return trees;
  }

  /** The root tree, then each ancestor, and last this tree. */
  Lineage[] path() {
    Lineage[] path = new Lineage[depth + 1];
    path[depth] = this;
    for (int i = depth; i > 0; i--) {
      path[i - 1] = path[i].parent();
    }
    return path;
  }

  /** Whether both name one tree, though different traversals may have made them. */
  boolean isAt(Lineage other) {
    Lineage a = this;
    Lineage b = other;
    while (a.depth == b.depth && a.ordinal == b.ordinal) {
      if (a.depth == 0) {
        return true;
      }
      a = a.parent();
      b = b.parent();
    }
    return false;
  }
}
