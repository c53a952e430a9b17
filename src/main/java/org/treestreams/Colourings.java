package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.treestreams.internal.colouring.ColouringSource;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.shape.Symmetries;
import org.treestreams.internal.support.Checks;

/**
 * The ways to colour or to direct one tree, once for each class under its symmetries.
 *
 * <pre>
 *     0
 *    / \      ofNodes(tree, ROOTED, 2)   000 001 011 100 101 111
 *   1   2
 * </pre>
 *
 * <p>The tree need not be canonical: a member follows its nodes, or its {@linkplain
 * LevelSequence#getEdges edges}, as given. Each member is a fresh list, which the caller may keep
 * or change. The order of a family, and which member stands for each class, are the same in every
 * release. A call counts its family without listing it, and each member of a listing takes about
 * linear time.
 *
 * <p>Each call throws {@link IllegalArgumentException} unless the equivalence is {@code ORDERED},
 * {@code ROOTED} or {@code FREE}, and a member fits in 1,000,000 bits: that is 1,000,000 nodes with
 * two colours, and 32,258 with any k. A family has no ranks if more than 1,000 equal branches meet
 * at a node and each has more than 1,001 colourings.
 *
 * <p>All two-coloured free trees of 10 nodes are one family:
 *
 * <pre>{@code
 * Families.concat(
 *     Trees.free(10).stream().map(tree -> Colourings.ofNodes(tree, Equivalence.FREE, 2)).toList())
 * }</pre>
 */
public final class Colourings {
  /** The count has about as many bits as a member at most, and this many take about a second. */
  private static final int MAX_MEMBER_BITS = 1_000_000;

  private Colourings() {}

  /**
   * A colour from 0 to k - 1 for each node. Neighbours may be alike, and not every colour need
   * occur. For k = 0 the family is empty.
   *
   * @throws IllegalArgumentException if k is negative
   */
  public static Family<List<Integer>> ofNodes(LevelSequence tree, Equivalence equivalence, int k) {
    checkColours(requireNonNull(tree, "tree").getSize(), "nodes", k);
    return new Family<>(
        new Composition(
            Composition.Call.NODE_COLOURINGS, List.of(), List.of(tree, nameOf(equivalence), k)),
        ColouringSource.ofNodes(symmetries(tree, equivalence), k));
  }

  /**
   * As {@link #ofNodes}, for the edges in the order of {@link LevelSequence#getEdges}. A single
   * node has one colouring for any k, the empty list.
   *
   * @throws IllegalArgumentException if k is negative
   */
  public static Family<List<Integer>> ofEdges(LevelSequence tree, Equivalence equivalence, int k) {
    checkColours(requireNonNull(tree, "tree").getSize() - 1, "edges", k);
    return new Family<>(
        new Composition(
            Composition.Call.EDGE_COLOURINGS, List.of(), List.of(tree, nameOf(equivalence), k)),
        ColouringSource.ofEdges(symmetries(tree, equivalence), k));
  }

  /**
   * A direction for each edge, in the order of {@link LevelSequence#getEdges}: true where it points
   * from parent to child. A single node has one orientation, the empty list.
   */
  public static Family<List<Boolean>> orientations(LevelSequence tree, Equivalence equivalence) {
    checkColours(requireNonNull(tree, "tree").getSize() - 1, "edges", 2);
    return new Family<>(
        new Composition(
            Composition.Call.ORIENTATIONS, List.of(), List.of(tree, nameOf(equivalence))),
        ColouringSource.orientations(symmetries(tree, equivalence)));
  }

  private static void checkColours(int length, String things, int k) {
    Checks.atLeast("k", k, 0);
    int bitsOfAColour = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(k - 1, 1));
    int most = MAX_MEMBER_BITS / bitsOfAColour;
    if (length > most) {
      throw new IllegalArgumentException(
          "with %d choices for each, tree may have at most %d %s, but has %d"
              .formatted(k, most, things, length));
    }
  }

  /** The name of a constant has the same hash code in every JVM, which the constant has not. */
  private static String nameOf(Equivalence equivalence) {
    return requireNonNull(equivalence, "equivalence").name();
  }

  private static Symmetries symmetries(LevelSequence tree, Equivalence equivalence) {
    return switch (equivalence) {
      case ORDERED -> Symmetries.ordered(tree.toArray());
      case ROOTED -> Symmetries.rooted(tree.toArray());
      case FREE -> Symmetries.free(tree.toArray());
      case ROOTED_PLANE, FREE_PLANE ->
          throw new IllegalArgumentException(
              "equivalence must be ORDERED, ROOTED or FREE, but is "
                  + equivalence
                  + "; colourings up to rotation are not listed");
    };
  }
}
