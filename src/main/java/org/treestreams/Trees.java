package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import org.treestreams.internal.description.Description;
import org.treestreams.internal.description.DescriptionParser;
import org.treestreams.internal.description.Identity;
import org.treestreams.internal.description.Kind;
import org.treestreams.internal.description.Token;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.source.Window;

/**
 * The families of trees.
 *
 * <p>Each family holds one canonical {@link LevelSequence} for each isomorphism class, in ascending
 * lexicographic order. The argument n counts nodes. It may be 0, which gives an empty family, and
 * at most 1,000; any other n throws {@link IllegalArgumentException}. Making a family lists
 * nothing.
 *
 * <p>With {@code min} and {@code max} in place of n, a family holds all those sizes, inclusive and
 * smallest first. Each bound has the limits of n, and {@code min} may not exceed {@code max}.
 */
public final class Trees {
  /** About a minute's walk among the largest trees. */
  private static final BigInteger MAX_STEPS_TO_START = BigInteger.valueOf(100_000_000);

  private Trees() {}

  /**
   * The trees with a root and an order of children: all level sequences of length n.
   *
   * <pre>ordered(4)   0111 0112 0121 0122 0123</pre>
   */
  public static OrderedFamily ordered(int n) {
    return new OrderedFamily(Description.of(Kind.ORDERED, n));
  }

  /** The {@linkplain #ordered(int) ordered} trees of {@code min} to {@code max} nodes. */
  public static OrderedFamily ordered(int min, int max) {
    return new OrderedFamily(Description.of(Kind.ORDERED, min, max));
  }

  /**
   * The trees with a root and no order of children, each as its greatest sequence.
   *
   * <pre>rooted(4)   0111 0121 0122 0123</pre>
   */
  public static RootedFamily rooted(int n) {
    return new RootedFamily(Description.of(Kind.ROOTED, n));
  }

  /** The {@linkplain #rooted(int) rooted} trees of {@code min} to {@code max} nodes. */
  public static RootedFamily rooted(int min, int max) {
    return new RootedFamily(Description.of(Kind.ROOTED, min, max));
  }

  /**
   * The trees as graphs, each as its greatest sequence rooted at a centre.
   *
   * <pre>free(6)   011111 012121 012211 012212 012221 012312</pre>
   */
  public static FreeFamily free(int n) {
    return new FreeFamily(Description.of(Kind.FREE, n));
  }

  /** The {@linkplain #free(int) free} trees of {@code min} to {@code max} nodes. */
  public static FreeFamily free(int min, int max) {
    return new FreeFamily(Description.of(Kind.FREE, min, max));
  }

  /**
   * The ordered trees with this many leaves in which no node has exactly one child: Schröder's
   * trees. {@code withMaxChildren(2)} makes them binary. They come by size, smallest first.
   *
   * <pre>orderedShapes(3)   0111 01122 01221</pre>
   *
   * @param leaves from 0, which gives an empty family, to 1,000; ranks stop at 64
   */
  public static OrderedFamily orderedShapes(int leaves) {
    return new OrderedFamily(Description.of(Kind.ORDERED_SHAPES, leaves));
  }

  /**
   * The rooted trees with this many leaves in which no node has exactly one child: the shapes of
   * phylogenies. {@code withMaxChildren(2)} makes them binary. They come by size, smallest first.
   *
   * <pre>rootedShapes(4)   01111 012211 012221 0122122 0123321</pre>
   *
   * @param leaves from 0, which gives an empty family, to 1,000; ranks stop at 64
   */
  public static RootedFamily rootedShapes(int leaves) {
    return new RootedFamily(Description.of(Kind.ROOTED_SHAPES, leaves));
  }

  /**
   * The free trees with this many pendant nodes and no node of degree 2: the shapes of unrooted
   * phylogenies. {@code withMaxDegree(3)} makes them binary. They come by size, smallest first.
   *
   * <pre>freeShapes(5)   011111 0122211 01221221</pre>
   *
   * @param leaves from 0 to 1,000, where fewer than 2 give an empty family; ranks stop at 64
   */
  public static FreeFamily freeShapes(int leaves) {
    return new FreeFamily(Description.of(Kind.FREE_SHAPES, leaves));
  }

  /**
   * The trees with a root, drawn in the plane, so that the root's subtrees may rotate. Each is
   * listed as its least rotation.
   *
   * <pre>rootedPlane(5)   01111 01112 01122 01123 01212 01222 01223 01232 01233 01234</pre>
   */
  public static TreeFamily rootedPlane(int n) {
    return new TreeFamily(Description.of(Kind.ROOTED_PLANE, n));
  }

  /** The {@linkplain #rootedPlane(int) rooted plane} trees of {@code min} to {@code max} nodes. */
  public static TreeFamily rootedPlane(int min, int max) {
    return new TreeFamily(Description.of(Kind.ROOTED_PLANE, min, max));
  }

  /**
   * The trees without a root, drawn in the plane. Only this family comes in two ascending runs: the
   * trees with one centroid, then the trees with two.
   *
   * <pre>freePlane(6)   011111 011112 011212 011122 011123 012123</pre>
   */
  public static FreePlaneFamily freePlane(int n) {
    return new FreePlaneFamily(Description.of(Kind.FREE_PLANE, n));
  }

  /** The {@linkplain #freePlane(int) free plane} trees of {@code min} to {@code max} nodes. */
  public static FreePlaneFamily freePlane(int min, int max) {
    return new FreePlaneFamily(Description.of(Kind.FREE_PLANE, min, max));
  }

  /**
   * The rooted trees of this height, and of any size, in which no node has more than two children.
   *
   * <pre>binaryOfHeight(2)   012 0121 01212 0122 01221 012212 0122122</pre>
   *
   * @throws IllegalArgumentException unless the height is between 0 and 12
   */
  public static TreeFamily binaryOfHeight(int height) {
    return new TreeFamily(Description.of(Kind.BINARY_OF_HEIGHT, height));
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
    return new TreeFamily(Description.of(Kind.FREE_BINARY_ADMITTING_HEIGHT, height));
  }

  /**
   * The family whose {@code toString()} this is, such as {@code free(1,20).withMaxDegree(4)}. The
   * calls may come in any order that Java would allow, with white space between symbols.
   *
   * <p>In a family without ranks, the {@linkplain Cursor#remaining remainder} of a cursor is found
   * by listing the trees before it, and so may start at rank 100,000,000 at most. A {@linkplain
   * TreeCursor#toToken token} has no such limit.
   *
   * @throws IllegalArgumentException if the text names no family; the message gives the column
   */
  public static TreeFamily parse(String description) {
    Identity identity = DescriptionParser.parse(requireNonNull(description, "description"));
    if (!identity.listing().isRanked()
        && identity.window().from().compareTo(MAX_STEPS_TO_START) > 0) {
      throw new IllegalArgumentException(
          "a slice of a family without ranks may start at most %s trees in, but this is %s; resume from a token instead"
              .formatted(MAX_STEPS_TO_START, identity));
    }
    return of(identity);
  }

  /**
   * The cursor that {@link TreeCursor#toToken} wrote. White space around the token is ignored.
   *
   * @throws IllegalArgumentException if the token is damaged, or of an unknown version
   */
  public static TreeCursor resume(String token) {
    Token place = Token.parse(requireNonNull(token, "token"));
    return of(place.family()).cursorAt(place.rank(), place.tree());
  }

  /** The trees from the place of a token on. */
  static TreeFamily remaining(Token place) {
    Identity family = place.family();
    return place.tree() == null
        ? of(new Identity(family.description(), family.window().startingAt(place.rank())))
        : of(family).cursorAt(place.rank(), place.tree()).remaining();
  }

  /** A whole family has the class that its factory gives it, and so its restrictions. */
  private static TreeFamily of(Identity identity) {
    Description description = identity.description();
    TreeFamily whole =
        switch (description.kind().byNodes()) {
          case ORDERED -> new OrderedFamily(description);
          case ROOTED -> new RootedFamily(description);
          case FREE -> new FreeFamily(description);
          case FREE_PLANE -> new FreePlaneFamily(description);
          default -> new TreeFamily(description);
        };
    return identity.window().equals(Window.ALL)
        ? whole
        : whole.with(new Slice<>(whole.asSlice().source(), identity.window()));
  }
}
