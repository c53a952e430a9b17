package org.treestreams.search;

import java.lang.invoke.MethodHandles;
import org.treestreams.internal.support.ClassCopies;
import org.treestreams.internal.support.Stop;

/**
 * Feeds the members of a {@link Pass} to a gatherer. A class of its own for {@link ClassCopies}.
 */
final class Feed<T> implements Pausable<T> {
  private static final Class<?> GATHERER = ClassCopies.argumentClass(MethodHandles.lookup(), 0);
  private final Question.Gatherer<T, ?> gatherer;

  /**
   * Not volatile, as that costs a cheap test half its speed. The JIT compiler can skip the reads
   * only within one batch of a test that it has wholly inlined; and a pause that is seen late, or
   * never, only makes the pass run longer.
   */
  private boolean paused;

  private long taken;

  Feed(Question.Gatherer<T, ?> gatherer) {
    this.gatherer = gatherer;
  }

  @Override
  public void accept(T member) {
    if (passes(member)) {
      acceptPassed(member);
    }
  }

  @Override
  public boolean passes(T member) {
    if (paused) {
      throw new Stop();
    }
    return add(member);
  }

  @Override
  public void acceptPassed(T member) {
    ClassCopies.as(GATHERER, gatherer).keep(member, taken);
    countMember();
  }

  @Override
  public void take(T member) {
    if (add(member)) {
      acceptPassed(member);
    }
  }

  private boolean add(T member) {
    if (ClassCopies.as(GATHERER, gatherer).add(member, taken)) {
      return true;
    }
    countMember();
    return false;
  }

  private void countMember() {
    taken++;
    if (ClassCopies.as(GATHERER, gatherer).isFull()) {
      throw new Stop();
    }
  }

  @Override
  public void pause() {
    paused = true;
  }

  @Override
  public long taken() {
    return taken;
  }
}
