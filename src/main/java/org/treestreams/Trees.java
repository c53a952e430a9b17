package org.treestreams;

import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.math.Checks;
import org.treestreams.internal.ordered.OrderedListing;
import org.treestreams.internal.plane.PlaneListings;
import org.treestreams.internal.unordered.FreeListing;
import org.treestreams.internal.unordered.RootedListing;

/**
 * The families of trees.
 *
 * <p>Each family holds one canonical {@link LevelSequence} for each isomorphism class, in ascending
 * lexicographic order. The argument n counts nodes. It may be 0, which gives an empty family, and
 * at most 1,000; any other throws {@link IllegalArgumentException}. Making a family lists nothing.
 */
public final class Trees {
  private Trees() {}

  /**
   * The trees with a root and an order of children: all level sequences of length n.
   *
   * <pre>ordered(4)   0111 0112 0121 0122 0123</pre>
   */
  public static TreeFamily ordered(int n) {
    return new TreeFamily("ordered(" + n + ")", Equivalence.ORDERED, OrderedListing.of(size(n)));
  }

  /**
   * The trees with a root and no order of children, each as its greatest sequence.
   *
   * <pre>rooted(4)   0111 0121 0122 0123</pre>
   */
  public static TreeFamily rooted(int n) {
    return new TreeFamily("rooted(" + n + ")", Equivalence.ROOTED, RootedListing.of(size(n)));
  }

  /**
   * The trees as graphs, each as its greatest sequence rooted at a centre.
   *
   * <pre>free(6)   011111 012121 012211 012212 012221 012312</pre>
   */
  public static TreeFamily free(int n) {
    return new TreeFamily("free(" + n + ")", Equivalence.FREE, FreeListing.of(size(n)));
  }

  /**
   * The trees with a root, drawn in the plane, so that the root's subtrees may rotate. Each is
   * listed as its least rotation.
   *
   * <pre>rootedPlane(5)   01111 01112 01122 01123 01212 01222 01223 01232 01233 01234</pre>
   */
  public static TreeFamily rootedPlane(int n) {
    return new TreeFamily(
        "rootedPlane(" + n + ")", Equivalence.ROOTED_PLANE, PlaneListings.rooted(size(n)));
  }

  /**
   * The trees without a root, drawn in the plane. This family alone is two ascending runs: the
   * trees with one centroid, then those with two.
   *
   * <pre>freePlane(6)   011111 011112 011212 011122 011123 012123</pre>
   */
  public static FreePlaneFamily freePlane(int n) {
    return new FreePlaneFamily(size(n), true, true);
  }

  /**
   * The cursor that {@link TreeCursor#toToken} wrote. White space around the token is ignored.
   *
   * @throws IllegalArgumentException if the token is damaged, or of an unknown version
   */
  public static TreeCursor resume(String token) {
    return Token.parse(token).cursor();
  }

  private static int size(int n) {
    return Checks.within("n", n, 0, Listing.MAX_SIZE);
  }
}
