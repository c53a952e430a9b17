package org.treestreams.search;

import java.util.Arrays;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.support.Tolerance;

/**
 * The sets of two or more members whose {@linkplain Fingerprints fingerprints} are equal, or are
 * reals of one chain. Members can collide only within one of them.
 */
final class Clusters {
  static final int NONE = -1;

  /** The number of each member's cluster, by rank. */
  private final int[] numbers;

  private int count;
  private int members;

  Clusters(long[] fingerprints, Tolerance tolerance) {
    long[] exact = tolerance.isExact() ? fingerprints : leastOfChains(fingerprints, tolerance);
    this.numbers = new int[exact.length];
    Arrays.fill(numbers, NONE);
    // A hash table with linear probing, at most half full. A slot holds a first rank plus 1, or 0.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(exact.length) + 1;
    int[] slots = new int[1 << bits];
    for (int rank = 0; rank < exact.length; rank++) {
      int slot = (int) (Hashes.mix(Hashes.mix(0, exact[rank]), 0) >>> (Long.SIZE - bits));
      while (slots[slot] != 0 && exact[slots[slot] - 1] != exact[rank]) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = rank + 1;
      } else {
        join(slots[slot] - 1, rank);
      }
    }
  }

  /** How many clusters there are. Their numbers start at 0. */
  int count() {
    return count;
  }

  /** How many members lie in clusters. */
  int members() {
    return members;
  }

  /** The number of the cluster that has this rank, or {@link #NONE}. */
  int of(int rank) {
    return numbers[rank];
  }

  private void join(int first, int rank) {
    if (numbers[first] == NONE) {
      numbers[first] = count++;
      members++;
    }
    numbers[rank] = numbers[first];
    members++;
  }

  /** The fingerprints, with the least of its chain in the place of each real. */
  private static long[] leastOfChains(long[] fingerprints, Tolerance tolerance) {
    long[] sorted = fingerprints.clone();
    Arrays.sort(sorted);
    int chains = 0;
    long previous = 0;
    for (long next : sorted) {
      if (chains == 0 || !Fingerprints.mayAgree(previous, next, tolerance)) {
        sorted[chains++] = next; // this overwrites nothing that is still to be read
      }
      previous = next;
    }
    long[] least = new long[fingerprints.length];
    for (int rank = 0; rank < least.length; rank++) {
      int found = Arrays.binarySearch(sorted, 0, chains, fingerprints[rank]);
      least[rank] = sorted[found >= 0 ? found : -found - 2];
    }
    return least;
  }
}
