package org.treestreams.internal.shape;

import static java.util.Objects.requireNonNull;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The path from the last node of a prefix up to the root: the nodes that can still get children.
 * Each has a value for itself with its finished children, so a longer prefix repeats no graft.
 *
 * <pre>
 *       *            0 1 2 2 1 2
 *      / \
 *     o   *          * open
 *    / \   \         o finished, and part of the value of an open node
 *   o   o   *
 * </pre>
 *
 * <p>Extending a path leaves it as it was. It remembers its grafts, so one thread must own it.
 */
public final class OpenPath<V> {
  private final V value;
  private final int level;
  private final @Nullable OpenPath<V> parent;
  private final BinaryOperator<V> graft;

  /** The parent with this node grafted on, once that has been needed. */
  private @Nullable OpenPath<V> finished;

  private OpenPath(V value, int level, @Nullable OpenPath<V> parent, BinaryOperator<V> graft) {
    this.value = value;
    this.level = level;
    this.parent = parent;
    this.graft = graft;
  }

  /** A root alone. The graft makes a parent's value from its old one and a finished child's. */
  public static <V> OpenPath<V> root(V value, BinaryOperator<V> graft) {
    return new OpenPath<>(value, 0, null, graft);
  }

  /** The value of the last node of the path. */
  public V value() {
    return value;
  }

  /** The path to a new child of the last node. */
  public OpenPath<V> child(V childValue) {
    return new OpenPath<>(childValue, level + 1, this, graft);
  }

  /** The path that ends at this level, with all that hangs lower taken as finished. */
  public OpenPath<V> finishedTo(int target) {
    OpenPath<V> node = this;
    while (node.parent != null && node.level > target) {
      if (node.finished == null) {
        V grafted =
            requireNonNull(graft.apply(node.parent.value, node.value), "graft returned null");
        node.finished = new OpenPath<>(grafted, node.parent.level, node.parent.parent, graft);
      }
      node = node.finished;
    }
    return node;
  }

  /** The value of the prefix as a whole tree. */
  public V whole() {
    return finishedTo(0).value;
  }
}
