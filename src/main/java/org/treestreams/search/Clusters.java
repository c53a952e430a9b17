package org.treestreams.search;

import java.util.Arrays;
import org.treestreams.internal.support.Tolerance;

/**
 * The runs of two or more sorted fingerprints in which each {@linkplain Fingerprints#mayAgree may
 * agree} with the next. Members can collide only within one of them.
 */
final class Clusters {
  static final int NONE = -1;

  /** The least and the greatest fingerprint of each cluster in turn, and so ascending. */
  private final long[] bounds;

  private final int members;

  Clusters(long[] fingerprints, Tolerance tolerance) {
    long[] sorted = fingerprints.clone();
    Arrays.sort(sorted);
    int written = 0;
    int clustered = 0;
    for (int from = 0, to = 1; from < sorted.length; from = to++) {
      while (to < sorted.length && Fingerprints.mayAgree(sorted[to - 1], sorted[to], tolerance)) {
        to++;
      }
      if (to - from > 1) { // so its two bounds overwrite nothing that is still to be read
        sorted[written++] = sorted[from];
        sorted[written++] = sorted[to - 1];
        clustered += to - from;
      }
    }
    this.bounds = Arrays.copyOf(sorted, written);
    this.members = clustered;
  }

  /** How many members lie in clusters. */
  int members() {
    return members;
  }

  /** The number of the cluster that has this fingerprint, or {@link #NONE}. */
  int of(long fingerprint) {
    int found = Arrays.binarySearch(bounds, fingerprint);
    if (found >= 0) {
      return found / 2;
    }
    int boundsBelow = -found - 1;
    return boundsBelow % 2 == 1 ? boundsBelow / 2 : NONE;
  }
}
