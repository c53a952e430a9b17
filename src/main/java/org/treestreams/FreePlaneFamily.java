package org.treestreams;

import java.io.Serial;
import org.treestreams.internal.description.Description;
import org.treestreams.internal.description.Restriction;

/**
 * The free plane trees of one size, or of a range of sizes. Within a size, the trees with one
 * centroid come first, in ascending order, and then the trees with two.
 *
 * @see Trees#freePlane
 */
public final class FreePlaneFamily extends TreeFamily {
  @Serial private static final long serialVersionUID = 1L;

  FreePlaneFamily(Description description) {
    super(description);
  }

  /** Only the trees with one centroid. */
  public FreePlaneFamily unicentroidal() {
    return new FreePlaneFamily(description().with(Restriction.UNICENTROIDAL));
  }

  /** Only the trees with two centroids, of which there are none if n is odd. */
  public FreePlaneFamily bicentroidal() {
    return new FreePlaneFamily(description().with(Restriction.BICENTROIDAL));
  }
}
