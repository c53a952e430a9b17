package examples;

import java.util.Arrays;

/** The independent sets of a rooted tree by size: those without its root, with it, and all. */
public final class Independence {
  /** The value of one node. */
  public static final Independence SINGLE = new Independence(new long[] {1}, new long[] {0, 1});

  private final long[] withoutRoot;
  private final long[] withRoot;
  private final long[] all;

  private Independence(long[] withoutRoot, long[] withRoot) {
    this.withoutRoot = withoutRoot;
    this.withRoot = withRoot;
    this.all = Arrays.copyOf(withoutRoot, Math.max(withoutRoot.length, withRoot.length));
    for (int k = 0; k < withRoot.length; k++) {
      all[k] += withRoot[k];
    }
  }

  /** A coefficient is less than 2^n, so none overflows up to 63 nodes. */
  public Independence graft(Independence child) {
    return new Independence(times(withoutRoot, child.all), times(withRoot, child.withoutRoot));
  }

  /** Whether each coefficient's square is at least the product of its neighbours, in 128 bits. */
  public boolean isLogConcave() {
    for (int k = 1; k + 1 < all.length; k++) {
      int high =
          Long.compare(
              Math.multiplyHigh(all[k], all[k]), Math.multiplyHigh(all[k - 1], all[k + 1]));
      int low = Long.compareUnsigned(all[k] * all[k], all[k - 1] * all[k + 1]);
      if ((high != 0 ? high : low) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The coefficients of the independence polynomial, from the constant term on. */
  @Override
  public String toString() {
    return Arrays.toString(all);
  }

  private static long[] times(long[] a, long[] b) {
    long[] product = new long[a.length + b.length - 1];
    for (int j = 0; j < b.length; j++) {
      for (int i = 0; i < a.length; i++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }
}
