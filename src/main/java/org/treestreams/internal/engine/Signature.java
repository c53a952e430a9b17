package org.treestreams.internal.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The key of a table of endings: the facts about a prefix on which its completions depend. */
public final class Signature {
  private long[] facts;
  private int size;
  private long hash;

  Signature() {
    facts = new long[16];
  }

  public void add(long fact) {
    if (size == facts.length) {
      facts = Arrays.copyOf(facts, 2 * size);
    }
    facts[size++] = fact;
    hash = (hash + fact + 1) * 0x9E3779B97F4A7C15L;
  }

  public void add(boolean fact) {
    add(fact ? 1 : 0);
  }

  void clear() {
    size = 0;
    hash = 0;
  }

  /** A copy to keep as a key, while this one is cleared and written again. */
  Signature copy() {
    Signature copy = new Signature();
    copy.facts = Arrays.copyOf(facts, size);
    copy.size = size;
    copy.hash = hash;
    return copy;
  }

  int size() {
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature that
        && Arrays.equals(facts, 0, size, that.facts, 0, that.size);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }
}
