package org.treestreams.gray;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One node, with all its descendants, changes its parent. Immutable, and equal by content. */
public final class Move {
  private final int node;
  private final int oldParent;
  private final int newParent;

  Move(int node, int oldParent, int newParent) {
    this.node = node;
    this.oldParent = oldParent;
    this.newParent = newParent;
  }

  /** The node that moves, named by its position in the first step's tree. Never 0. */
  public int getNode() {
    return node;
  }

  /** Its parent before the move. */
  public int getOldParent() {
    return oldParent;
  }

  /** Its parent after the move. */
  public int getNewParent() {
    return newParent;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Move that
        && node == that.node
        && oldParent == that.oldParent
        && newParent == that.newParent;
  }

  @Override
  public int hashCode() {
    return Objects.hash(node, oldParent, newParent);
  }

  @Override
  public String toString() {
    return node + ": " + oldParent + " -> " + newParent;
  }
}
