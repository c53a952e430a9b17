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
public sealed class Folded<R> implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** The tree, or null if it is to be made from the next two fields, as in bulk. */
  private final @Nullable LevelSequence tree;

  private final @Nullable LinkedTree rest;
  private final @Nullable LinkedTree branch;

  /** Null only in an {@link OfLong}. */
  private final @Nullable R value;

  /** Pairs a tree with a value. */
  public Folded(LevelSequence tree, R value) {
    this(requireNonNull(tree, "tree"), null, null, requireNonNull(value, "value"));
  }

  private Folded(
      @Nullable LevelSequence tree,
      @Nullable LinkedTree rest,
      @Nullable LinkedTree branch,
      @Nullable R value) {
    this.tree = tree;
    this.rest = rest;
    this.branch = branch;
    this.value = value;
  }

  /** How the engine makes these. Each tree is made before its pair, or JDK 17 would allocate it. */
  static <R> ValueMaker<R, Folded<R>> maker() {
    return new ValueMaker<>() {
      @Override
      public Folded<R> make(LeadingNodes leading, long packed, R value) {
        LevelSequence tree = new LevelSequence(leading, packed);
        return new Folded<>(tree, null, null, value);
      }

      @Override
      public Folded<R> makeOfLong(LeadingNodes leading, long packed, long value) {
        LevelSequence tree = new LevelSequence(leading, packed);
        return new OfLong<>(tree, null, null, value);
      }

      @Override
      public Folded<R> make(LinkedTree rest, LinkedTree branch, R value) {
        return new Folded<>(null, rest, branch, value);
      }

      @Override
      public Folded<R> makeOfLong(LinkedTree rest, LinkedTree branch, long value) {
        return new OfLong<>(null, rest, branch, value);
      }
    };
  }

  /** The tree. In bulk each call makes the tree anew, which costs far more than the value did. */
  public LevelSequence getTree() {
    return tree != null
        ? tree
        : LevelSequence.trusted(requireNonNull(rest).graft(requireNonNull(branch)).canonical());
  }

  /** The value that the fold gave the tree. */
  public R getValue() {
    return requireNonNull(value);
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
  final Object writeReplace() {
    return new SerialForms.Pair(getTree(), getValue());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }

  /**
   * Keeps a {@code Long} unboxed. HotSpot removes a box from a pipeline only if it is unboxed at
   * once, with no branch between, which is why this is a class and not a case of {@link #getValue}.
   * With boxes, a cheap fold in bulk takes five times as long.
   */
  private static final class OfLong<R> extends Folded<R> {
    @Serial private static final long serialVersionUID = 1L;

    private final long number;

    OfLong(
        @Nullable LevelSequence tree,
        @Nullable LinkedTree rest,
        @Nullable LinkedTree branch,
        long number) {
      super(tree, rest, branch, null);
      this.number = number;
    }

    @Override
    @SuppressWarnings("unchecked") // this class is made only where R is Long
    public R getValue() {
      return (R) Long.valueOf(number);
    }
  }
}
