package org.treestreams.gray;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.treestreams.internal.gray.Definition;
import org.treestreams.internal.gray.Lineage;
import org.treestreams.internal.gray.StepSpliterator;
import org.treestreams.internal.support.Lazily;

/**
 * A listing of trees in which each follows from the last by at most three moves, in constant time
 * in the worst case and O(n) memory. Immutable and thread-safe, and usable any number of times.
 *
 * @see GrayCodes
 */
public final class GrayCode implements Iterable<Step> {
  private final Definition definition;

  GrayCode(Definition definition) {
    this.definition = definition;
  }

  /**
   * The exact number of steps, found without listing. For one d or k it takes seconds at n = 1,000.
   */
  public BigInteger count() {
    return definition.roots() == 0 ? BigInteger.ZERO : definition.count().get();
  }

  /** The steps in order, as a sequential stream. */
  public Stream<Step> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** The same steps, with the same moves and in the same order, as a parallel stream. */
  public Stream<Step> parallelStream() {
    return StreamSupport.stream(spliterator(), true);
  }

  /**
   * A spliterator that splits the family tree. Its parts are uneven, and it is not {@code SIZED}.
   */
  @Override
  public Spliterator<Step> spliterator() {
    return new StepSpliterator<>(definition, (from, to) -> new Step(definition, from, to));
  }

  @Override
  public Iterator<Step> iterator() {
    return Spliterators.iterator(spliterator());
  }

  /**
   * The steps as a lazy persistent list. A reference to its head keeps every step made so far in
   * memory.
   */
  public io.vavr.collection.Stream<Step> lazyStream() {
    return Lazily.unfold(cursor(), GrayCursor::isDone, GrayCursor::getStep, GrayCursor::next);
  }

  /** The cursor at the first step, which is done at once if the code is empty. */
  public GrayCursor cursor() {
    Lineage first = definition.first();
    return new GrayCursor(
        definition, first == null ? null : new Step(definition, first, first), null);
  }

  /** The call that makes this code. Lists nothing. */
  @Override
  public String toString() {
    return definition.name();
  }

  Definition definition() {
    return definition;
  }
}
