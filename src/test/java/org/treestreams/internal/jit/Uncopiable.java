package org.treestreams.internal.jit;

import java.util.function.IntSupplier;

/** Classes as an optimiser may leave them. Each gives 2 for a supplier of 1. */
final class Uncopiable {
  private Uncopiable() {}

  static final class WithLambda implements IntSupplier {
    private final IntSupplier inner;

    WithLambda(IntSupplier inner) {
      this.inner = inner;
    }

    @Override
    public int getAsInt() {
      IntSupplier doubled = () -> 2 * inner.getAsInt();
      return doubled.getAsInt();
    }
  }

  static final class NamingItself implements IntSupplier {
    private final IntSupplier inner;

    NamingItself(IntSupplier inner) {
      this.inner = inner;
    }

    @Override
    public int getAsInt() {
      return doubled(this);
    }

    private static int doubled(NamingItself self) {
      return 2 * self.inner.getAsInt();
    }
  }

  static final class WithoutParameter implements IntSupplier {
    @Override
    public int getAsInt() {
      return 2;
    }
  }

  static final class WithAnotherParameter implements IntSupplier {
    private final int value;

    WithAnotherParameter(int value) {
      this.value = value;
    }

    @Override
    public int getAsInt() {
      return value;
    }
  }
}
