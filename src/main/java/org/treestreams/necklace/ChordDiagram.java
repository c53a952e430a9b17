package org.treestreams.necklace;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.Equivalence;
import org.treestreams.LevelSequence;
import org.treestreams.internal.shape.EulerTour;

/**
 * Points on a circle, joined in pairs by chords that do not cross. Immutable, and equal by content.
 *
 * <p>Up to rotation, a diagram is a free plane tree (Sawada, section 1): each region is a node, and
 * each chord an edge between the regions on its two sides. All methods take linear time.
 */
public final class ChordDiagram {
  private final int[] partners;

  private ChordDiagram(int[] partners) {
    this.partners = partners;
  }

  /**
   * The diagram in which point i is joined to point {@code partners[i]}. The array is not kept.
   *
   * @throws IllegalArgumentException if a point is not in exactly one chord, or two chords cross
   */
  public static ChordDiagram of(int... partners) {
    ChordDiagram diagram = new ChordDiagram(partners.clone());
    diagram.checkComplete();
    diagram.checkNotCrossing();
    return diagram;
  }

  /** The diagram of a free plane tree: the same one for every sequence of that tree. */
  public static ChordDiagram fromTree(LevelSequence tree) {
    return new ChordDiagram(
        match(EulerTour.steps(Equivalence.FREE_PLANE.canonical(tree).toArray())));
  }

  /** The free plane tree, in canonical form: the same one for every rotation of this diagram. */
  public LevelSequence toTree() {
    return Equivalence.FREE_PLANE.canonical(LevelSequence.of(EulerTour.levels(steps())));
  }

  /** The point to which the given point is joined. */
  public int get(int point) {
    return partners[point];
  }

  /** The number of chords, which is half the number of points. */
  public int getChordCount() {
    return partners.length / 2;
  }

  /** The partner of each point, in a fresh array. */
  public int[] toArray() {
    return partners.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChordDiagram that && Arrays.equals(partners, that.partners);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(partners);
  }

  /** The chords, such as {@code 0-3 1-2}. */
  @Override
  public String toString() {
    return IntStream.range(0, partners.length)
        .filter(point -> point < partners[point])
        .mapToObj(this::chord)
        .collect(Collectors.joining(" "));
  }

  private String chord(int point) {
    return Math.min(point, partners[point]) + "-" + Math.max(point, partners[point]);
  }

  private int[] steps() {
    return IntStream.range(0, partners.length)
        .map(point -> point < partners[point] ? EulerTour.AWAY : EulerTour.BACK)
        .toArray();
  }

  /** Joins each step back to the step away along the same edge. */
  private static int[] match(int[] steps) {
    int[] partners = new int[steps.length];
    int[] open = new int[steps.length];
    for (int point = 0, depth = 0; point < steps.length; point++) {
      if (steps[point] == EulerTour.AWAY) {
        open[depth++] = point;
      } else {
        partners[point] = open[--depth];
        partners[open[depth]] = point;
      }
    }
    return partners;
  }

  private void checkComplete() {
    for (int point = 0; point < partners.length; point++) {
      int partner = partners[point];
      if (partner < 0
          || partner >= partners.length
          || partner == point
          || partners[partner] != point) {
        throw new IllegalArgumentException(
            "the diagram is incomplete: point %s names %s, which is not another of the points 0 to %s that names it back"
                .formatted(point, partner, partners.length - 1));
      }
    }
  }

  /** Without a crossing, each chord that closes is the one that opened last. */
  private void checkNotCrossing() {
    int[] nested = match(steps());
    for (int point = 0; point < partners.length; point++) {
      if (partners[point] < point && partners[point] != nested[point]) {
        throw new IllegalArgumentException(
            "the chords " + chord(point) + " and " + chord(nested[point]) + " cross");
      }
    }
  }
}
