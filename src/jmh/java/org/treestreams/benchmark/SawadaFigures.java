package org.treestreams.benchmark;

/**
 * The baseline: figures 6 to 8 of Sawada's paper as plain recursion, which counts and outputs
 * nothing.
 */
public final class SawadaFigures {
  private final int n;
  private final int[] a;
  private long count;

  private SawadaFigures(int n) {
    this.n = n;
    this.a = new int[n];
    a[1] = 1;
  }

  /** The number of rooted plane trees, for n of at least 3. */
  public static long rootedPlane(int n) {
    SawadaFigures figures = new SawadaFigures(n);
    figures.figure6(2, 1);
    return figures.count;
  }

  /** The number of free plane trees, for n of at least 3. */
  public static long freePlane(int n) {
    SawadaFigures figures = new SawadaFigures(n);
    figures.figure7(2, 1, 1);
    if (n % 2 == 0) {
      figures.figure8(1, false);
    }
    return figures.count;
  }

  private void figure6(int t, int p) {
    if (t == n) {
      count += (n - 1) % p == 0 ? 1 : 0;
      return;
    }
    for (int j = a[t - p]; j <= a[t - 1] + 1; j++) {
      a[t] = j;
      figure6(t + 1, j == a[t - p] ? p : t);
    }
  }

  private void figure7(int t, int p, int s) {
    if (t == n) {
      count += (n - 1) % p == 0 ? 1 : 0;
      return;
    }
    int max = s == (n - 1) / 2 ? 1 : a[t - 1] + 1;
    for (int j = a[t - p]; j <= max; j++) {
      a[t] = j;
      figure7(t + 1, j == a[t - p] ? p : t, j == 1 ? 1 : s + 1);
    }
  }

  private void figure8(int t, boolean samePrefix) {
    if (t == n) {
      count++;
    } else if (t == n / 2) {
      a[t] = 1;
      figure8(t + 1, true);
    } else {
      int min = samePrefix ? a[t - n / 2] + 1 : t > n / 2 ? 2 : 1;
      for (int j = min; j <= a[t - 1] + 1; j++) {
        a[t] = j;
        figure8(t + 1, samePrefix && j == min);
      }
    }
  }
}
