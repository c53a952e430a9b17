package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tree together with the value that a fold gave it.
 *
 * @param <R> the type of the value
 * @see TreeFamily#foldUp
 */
public final class Folded<R> {
  private final LevelSequence tree;
  private final R value;

  /** Pairs a tree with a value. */
  public Folded(LevelSequence tree, R value) {
    this.tree = requireNonNull(tree, "tree");
    this.value = requireNonNull(value, "value");
  }

  /** The tree. */
  public LevelSequence getTree() {
    return tree;
  }

  /** Its value. */
  public R getValue() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Folded<?> that
        && tree.equals(that.tree)
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(tree, value);
  }

  @Override
  public String toString() {
    return tree + ": " + value;
  }
}
