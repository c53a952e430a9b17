package org.treestreams;

import java.io.Serial;
import org.treestreams.internal.plane.PlaneListings;

/**
 * The free plane trees of one size: those with one centroid in ascending order, then those with
 * two.
 *
 * @see Trees#freePlane
 */
public final class FreePlaneFamily extends TreeFamily {
  @Serial private static final long serialVersionUID = 1L;

  private final int n;
  private final boolean oneCentroid;
  private final boolean twoCentroids;

  FreePlaneFamily(int n, boolean oneCentroid, boolean twoCentroids) {
    super(
        "freePlane("
            + n
            + ")"
            + (twoCentroids ? "" : ".unicentroidal()")
            + (oneCentroid ? "" : ".bicentroidal()"),
        Equivalence.FREE_PLANE,
        PlaneListings.free(n, oneCentroid, twoCentroids));
    this.n = n;
    this.oneCentroid = oneCentroid;
    this.twoCentroids = twoCentroids;
  }

  /** Only the trees with one centroid. */
  public FreePlaneFamily unicentroidal() {
    return new FreePlaneFamily(n, oneCentroid, false);
  }

  /** Only the trees with two centroids, of which there are none if n is odd. */
  public FreePlaneFamily bicentroidal() {
    return new FreePlaneFamily(n, false, twoCentroids);
  }
}
