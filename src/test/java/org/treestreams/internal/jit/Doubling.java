package org.treestreams.internal.jit;

import java.util.function.IntSupplier;

/** A class to copy. */
final class Doubling implements IntSupplier {
  private final IntSupplier inner;

  Doubling(IntSupplier inner) {
    this.inner = inner;
  }

  @Override
  public int getAsInt() {
    return 2 * inner.getAsInt();
  }
}
