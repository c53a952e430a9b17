package org.treestreams.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.support.Tolerance;

/**
 * The sets of two or more members whose {@linkplain Fingerprints fingerprints} are equal, or are
 * reals of one chain. Members can collide only within one of them, and are then called candidates.
 * The candidates have indices, in the order of their ranks.
 */
final class Clusters {
  /** So about one lone fingerprint in ten passes for a shared one. */
  private static final int BITS_PER_MEMBER = 8;

  private final int[] ranks;

  /** For each candidate, the index of the first of its cluster. */
  private final int[] firsts;

  Clusters(long[] fingerprints, Tolerance tolerance) {
    long[] exact = tolerance.isExact() ? fingerprints : leastOfChains(fingerprints, tolerance);
    int[] suspects = perhapsShared(exact);
    int[] firstSuspects =
        firstOfEqual(IntStream.of(suspects).mapToLong(rank -> exact[rank]).toArray());
    BitSet isShared = new BitSet(suspects.length);
    for (int i = 0; i < suspects.length; i++) {
      if (firstSuspects[i] != i) {
        isShared.set(firstSuspects[i]);
        isShared.set(i);
      }
    }
    this.ranks = new int[isShared.cardinality()];
    this.firsts = new int[ranks.length];
    int[] indices = new int[suspects.length];
    for (int i = isShared.nextSetBit(0), index = 0; i >= 0; i = isShared.nextSetBit(i + 1)) {
      indices[i] = index;
      ranks[index] = suspects[i];
      firsts[index++] = indices[firstSuspects[i]];
    }
  }

  int candidates() {
    return ranks.length;
  }

  /** The rank of a candidate, or -1 for the index after the last. */
  int rank(int index) {
    return index < ranks.length ? ranks[index] : -1;
  }

  /** The index of the first candidate from a rank on. */
  int indexFrom(int rank) {
    int found = Arrays.binarySearch(ranks, rank);
    return found >= 0 ? found : -found - 1;
  }

  /** The cluster of a candidate, named by the index of its first. */
  int cluster(int index) {
    return firsts[index];
  }

  /**
   * The ranks of all shared fingerprints, and of a few others. Two bit sets fit the processor's
   * cache where a hash table of all fingerprints does not.
   */
  private static int[] perhapsShared(long[] fingerprints) {
    int size = BITS_PER_MEMBER * fingerprints.length;
    long[] once = new long[size / Long.SIZE + 1];
    long[] twice = new long[once.length];
    for (long fingerprint : fingerprints) {
      int bit = slot(fingerprint, size);
      twice[bit / Long.SIZE] |= once[bit / Long.SIZE] & (1L << bit);
      once[bit / Long.SIZE] |= 1L << bit;
    }
    int[] ranks = new int[fingerprints.length];
    int found = 0;
    for (int rank = 0; rank < fingerprints.length; rank++) {
      int bit = slot(fingerprints[rank], size);
      ranks[found] = rank;
      found += (int) (twice[bit / Long.SIZE] >>> bit) & 1;
    }
    return Arrays.copyOf(ranks, found);
  }

  /** For each number, the least index of an equal one. */
  private static int[] firstOfEqual(long[] numbers) {
    int[] firsts = new int[numbers.length];
    // A hash table with linear probing, at most half full. A slot holds an index plus 1, or 0.
    int[] slots = new int[2 * numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      int slot = slot(numbers[i], slots.length);
      while (slots[slot] != 0 && numbers[slots[slot] - 1] != numbers[i]) {
        slot = (slot + 1) % slots.length;
      }
      if (slots[slot] == 0) {
        slots[slot] = i + 1;
      }
      firsts[i] = slots[slot] - 1;
    }
    return firsts;
  }

  /** One of so many slots, evenly whatever pattern the numbers have. */
  static int slot(long number, int slots) {
    long hash = Hashes.mix(Hashes.mix(0, number), 0) >>> Integer.SIZE;
    return (int) ((hash * slots) >>> Integer.SIZE);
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
