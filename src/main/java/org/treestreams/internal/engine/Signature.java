package org.treestreams.internal.engine;

import java.util.Arrays;

/**
 * The key of a table of endings: the facts about a prefix on which its completions depend. One
 * instance is cleared and written again for each look-up.
 */
public final class Signature {
  private int[] facts = new int[32];
  private int size;

  Signature() {}

  public void add(int fact) {
    if (size == facts.length) {
      facts = Arrays.copyOf(facts, 2 * size);
    }
    facts[size++] = fact;
  }

  public void add(boolean fact) {
    add(fact ? 1 : 0);
  }

  /** Adds a {@linkplain Prefix#shape shape}. The rare long one has its high bits in front. */
  public void addShape(long shape) {
    if (shape > Integer.MAX_VALUE) {
      add((int) ~(shape >>> 31)); // negative, so that it is no shape of its own
    }
    add((int) shape & Integer.MAX_VALUE);
  }

  void clear() {
    size = 0;
  }

  /** The live array, of which the first {@link #size} elements count. */
  int[] facts() {
    return facts;
  }

  int[] toArray() {
    return Arrays.copyOf(facts, size);
  }

  int size() {
    return size;
  }
}
