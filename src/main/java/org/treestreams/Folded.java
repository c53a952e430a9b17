package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.fold.ValueMaker;
import org.treestreams.internal.shape.LeadingNodes;
import org.treestreams.internal.shape.LinkedTree;

/**
 * A tree together with the value that a fold gave it. It is serialisable if that value is.
 *
 * @param <R> the type of the value
 * @see TreeFamily#evaluate
 * @see TreeFamily#evaluateInBulk
 * @see TreeFamily#foldUp
 */
public final class Folded<R> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** The tree, or null if it is to be made from the next two fields, as in bulk. */
  private final @Nullable LevelSequence tree;

  private final @Nullable LinkedTree rest;
  private final @Nullable LinkedTree branch;

  /**
   * The value, or null if it is a {@code Long} that is kept unboxed. HotSpot removes a box from a
   * pipeline only if it is unboxed at once, and to allocate one costs as much as a graft.
   */
  private final @Nullable R value;

  private final long number;

  /** Pairs a tree with a value. */
  public Folded(LevelSequence tree, R value) {
    this(requireNonNull(tree, "tree"), requireNonNull(value, "value"), 0);
  }

  private Folded(LevelSequence tree, @Nullable R value, long number) {
    this.tree = tree;
    this.rest = null;
    this.branch = null;
    this.value = value;
    this.number = number;
  }

  private Folded(LinkedTree rest, LinkedTree branch, @Nullable R value, long number) {
    this.tree = null;
    this.rest = rest;
    this.branch = branch;
    this.value = value;
    this.number = number;
  }

  /** How the engine makes these. Each tree is made before its pair, or JDK 17 would allocate it. */
  static <R> ValueMaker<R, Folded<R>> maker() {
    return new ValueMaker<>() {
      @Override
      public Folded<R> make(LeadingNodes leading, long packed, R value) {
        LevelSequence tree = new LevelSequence(leading, packed);
        return new Folded<>(tree, value, 0);
      }

      @Override
      public Folded<R> makeOfLong(LeadingNodes leading, long packed, long value) {
        LevelSequence tree = new LevelSequence(leading, packed);
        return new Folded<>(tree, null, value);
      }

      @Override
      public Folded<R> make(LinkedTree rest, LinkedTree branch, R value) {
        return new Folded<>(rest, branch, value, 0);
      }

      @Override
      public Folded<R> makeOfLong(LinkedTree rest, LinkedTree branch, long value) {
        return new Folded<>(rest, branch, null, value);
      }
    };
  }

  /** The tree. In bulk each call makes it anew, which costs far more than the value did. */
  public LevelSequence getTree() {
    return tree != null
        ? tree
        : LevelSequence.trusted(requireNonNull(rest).graft(requireNonNull(branch)).canonical());
  }

  /** Its value. */
  @SuppressWarnings("unchecked") // R is Long if there is no other value
  public R getValue() {
    return value != null ? value : (R) Long.valueOf(number);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Folded<?> that
        && getValue().equals(that.getValue())
        && getTree().equals(that.getTree());
  }

  @Override
  public int hashCode() {
    return Objects.hash(getTree(), getValue());
  }

  @Override
  public String toString() {
    return getTree() + ": " + getValue();
  }

  @Serial
  private Object writeReplace() {
    return new SerialForms.Pair(getTree(), getValue());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
