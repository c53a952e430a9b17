package org.treestreams.internal.census;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact count that grows, in a {@code long} for as long as it fits. */
final class MutableCount {
  private long small;

  /** The count once it has outgrown {@link #small}. */
  private @Nullable BigInteger large;

  static MutableCount of(BigInteger value) {
    MutableCount count = new MutableCount();
    count.small = value.longValue();
    count.large = value.bitLength() < Long.SIZE ? null : value;
    return count;
  }

  void add(MutableCount term) {
    if (large == null && term.large == null && small + term.small >= 0) {
      small += term.small;
    } else {
      large = value().add(term.value());
    }
  }

  void addProduct(MutableCount a, MutableCount b) {
    long product = a.small * b.small;
    boolean fits =
        large == null
            && a.large == null
            && b.large == null
            && Math.multiplyHigh(a.small, b.small) == 0
            && product >= 0
            && small + product >= 0;
    if (fits) {
      small += product;
    } else {
      large = value().add(a.value().multiply(b.value()));
    }
  }

  MutableCount copy() {
    MutableCount copy = new MutableCount();
    copy.add(this);
    return copy;
  }

  BigInteger value() {
    return large == null ? BigInteger.valueOf(small) : large;
  }
}
