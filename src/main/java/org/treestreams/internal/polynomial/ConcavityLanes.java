package org.treestreams.internal.polynomial;

import java.util.Arrays;

/**
 * Proves the values of a {@link LinearForm} log-concave in many lanes at once. It proves nothing if
 * the form or the columns have a negative coefficient. It is reused, by one thread.
 *
 * <p>It computes in {@code float}s, of which a vector holds twice as many as of {@code double}s;
 * that saves about a fifth of the time of a whole search. They round, but a sum without negative
 * terms has a small relative error. So a lane passes only if every inequality holds by more than
 * that error, and the others are left to an exact test.
 */
public final class ConcavityLanes {
  /** One rounding changes a {@code float} by at most this share of it. */
  private static final float UNIT_ROUNDOFF = 0x1p-24f;

  private final Summands summands;

  /** The coefficients of x^k, at the index k modulo 3. */
  private final float[][] recent;

  /** By lane, the sum of the margins that are negative. */
  private final float[] deficits;

  /** For columns that have at most so many lanes. */
  public ConcavityLanes(int capacity) {
    this.summands = new Summands(capacity);
    this.recent = new float[3][capacity];
    this.deficits = new float[capacity];
  }

  /**
   * Tests the lanes {@code from..to-1}. The columns must be exact for the form, which keeps each
   * product of two coefficients within the range of a {@code float}. The zeros above a lane's own
   * degree do no harm: each gives a product of 0.
   */
  public void fill(LinearForm form, Columns columns, int from, int to) {
    if (columns.hasNegativeTerms(form)) {
      Arrays.fill(deficits, from, to, Float.NEGATIVE_INFINITY);
      return;
    }
    Arrays.fill(deficits, from, to, 0);
    int mostSummands = 0;
    for (int k = 0, length = columns.lengthOf(form); k < length; k++) {
      summands.select(form, columns, k);
      mostSummands = Math.max(mostSummands, summands.count());
      float[] sum = recent[k % 3];
      setSum(sum, from, to);
      for (int first = Summands.PER_LOOP; first < summands.count(); first += Summands.PER_LOOP) {
        addToSum(sum, first, from, to);
      }
      if (k >= 2) {
        addDeficits(recent[(k - 2) % 3], recent[(k - 1) % 3], sum, shrink(mostSummands), from, to);
      }
    }
  }

  /** False also where rounding leaves a doubt. */
  public boolean isSurelyLogConcave(int lane) {
    return deficits[lane] == 0;
  }

  /**
   * A factor that outweighs all rounding in a margin. A summand is rounded three times (its scale,
   * its entry, their product) and then at most once for each summand. A margin has four such sums
   * and three products. The count is doubled to cover errors of the second order and the factor's
   * own. With millions of summands the factor is negative, and only products of 0 pass.
   */
  private static float shrink(int summands) {
    float roundings = 4 * (3f + summands) + 3;
    return 1 - 2 * roundings * UNIT_ROUNDOFF;
  }

  private void setSum(float[] sum, int from, int to) {
    float shared = (float) summands.shared();
    float a0 = (float) summands.scale(0);
    float a1 = (float) summands.scale(1);
    float a2 = (float) summands.scale(2);
    float a3 = (float) summands.scale(3);
    float[] b0 = summands.column(0).rounded();
    float[] b1 = summands.column(1).rounded();
    float[] b2 = summands.column(2).rounded();
    float[] b3 = summands.column(3).rounded();
    for (int lane = from; lane < to; lane++) {
      sum[lane] = shared + (a0 * b0[lane] + a1 * b1[lane]) + (a2 * b2[lane] + a3 * b3[lane]);
    }
  }

  private void addToSum(float[] sum, int first, int from, int to) {
    float a0 = (float) summands.scale(first);
    float a1 = (float) summands.scale(first + 1);
    float a2 = (float) summands.scale(first + 2);
    float a3 = (float) summands.scale(first + 3);
    float[] b0 = summands.column(first).rounded();
    float[] b1 = summands.column(first + 1).rounded();
    float[] b2 = summands.column(first + 2).rounded();
    float[] b3 = summands.column(first + 3).rounded();
    for (int lane = from; lane < to; lane++) {
      sum[lane] += (a0 * b0[lane] + a1 * b1[lane]) + (a2 * b2[lane] + a3 * b3[lane]);
    }
  }

  private void addDeficits(
      float[] before, float[] middle, float[] after, float shrink, int from, int to) {
    float[] sums = deficits;
    for (int lane = from; lane < to; lane++) {
      float margin = middle[lane] * middle[lane] * shrink - before[lane] * after[lane];
      sums[lane] += margin - Math.abs(margin); // 0 unless the margin is negative
    }
  }
}
