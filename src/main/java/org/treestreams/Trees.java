package org.treestreams;

import static java.util.Objects.requireNonNull;

import org.treestreams.internal.binary.BinaryListing;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.plane.PlaneListings;
import org.treestreams.internal.support.Checks;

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
  public static OrderedFamily ordered(int n) {
    return new OrderedFamily(size(n), Constraints.NONE);
  }

  /**
   * The trees with a root and no order of children, each as its greatest sequence.
   *
   * <pre>rooted(4)   0111 0121 0122 0123</pre>
   */
  public static RootedFamily rooted(int n) {
    return new RootedFamily(size(n), Constraints.NONE);
  }

  /**
   * The trees as graphs, each as its greatest sequence rooted at a centre.
   *
   * <pre>free(6)   011111 012121 012211 012212 012221 012312</pre>
   */
  public static FreeFamily free(int n) {
    return new FreeFamily(size(n), Constraints.NONE);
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
   * The rooted trees of this height, and of any size, in which no node has more than two children.
   *
   * <pre>binaryOfHeight(2)   012 0121 01212 0122 01221 012212 0122122</pre>
   *
   * @throws IllegalArgumentException unless the height is between 0 and 12
   */
  public static TreeFamily binaryOfHeight(int height) {
    return new TreeFamily(
        "binaryOfHeight(" + height + ")", Equivalence.ROOTED, BinaryListing.rooted(height(height)));
  }

  /**
   * The free trees, of any size, that some choice of root makes a binary tree of this height.
   *
   * <pre>freeBinaryAdmittingHeight(2)   011 0111 0121 01212 01221 012212 0122122</pre>
   *
   * @throws IllegalArgumentException unless the height is between 0 and 12
   * @see BinaryTrees
   */
  public static TreeFamily freeBinaryAdmittingHeight(int height) {
    return new TreeFamily(
        "freeBinaryAdmittingHeight(" + height + ")",
        Equivalence.FREE,
        BinaryListing.free(height(height)));
  }

  /**
   * The cursor that {@link TreeCursor#toToken} wrote. White space around the token is ignored.
   *
   * @throws IllegalArgumentException if the token is damaged, or of an unknown version
   */
  public static TreeCursor resume(String token) {
    return Token.parse(requireNonNull(token, "token")).cursor();
  }

  private static int size(int n) {
    return Checks.within("n", n, 0, Listing.MAX_SIZE);
  }

  private static int height(int height) {
    return Checks.within("height", height, 0, BinaryListing.MAX_HEIGHT);
  }
}
