package org.treestreams;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.treestreams.internal.binary.HeightRecurrences;
import org.treestreams.internal.shape.Distances;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.support.Checks;

/**
 * Counts of trees with degrees up to 3, from Harary, Palmer and Robinson, "Counting free binary
 * trees admitting a given height".
 *
 * <p>A binary tree has a root, and each node has at most two unordered children. A free tree admits
 * a height if some choice of root makes it a binary tree of that height. The digits of these counts
 * double with each height, so heights stop at 22 and diameters at 44; a greater or a negative
 * argument throws {@link IllegalArgumentException}.
 *
 * @see Trees#binaryOfHeight
 * @see Trees#freeBinaryAdmittingHeight
 */
public final class BinaryTrees {
  private static final int MAX_HEIGHT = 22;

  private BinaryTrees() {}

  /**
   * The number of planted 3-trees of a height: binary trees that are one lower, with one more node
   * above the root. Equations (1) and (2), and Table I; 0 for height 0.
   */
  public static BigInteger countPlanted(int height) {
    return new HeightRecurrences(Checks.within("height", height, 0, MAX_HEIGHT)).planted(height);
  }

  /** The number of free trees with degrees up to 3 and this diameter. Equations (7) and (10). */
  public static BigInteger countByDiameter(int diameter) {
    Checks.within("diameter", diameter, 0, 2 * MAX_HEIGHT);
    return new HeightRecurrences((diameter + 1) / 2).withDiameter(diameter);
  }

  /** The number of free binary trees that admit a height. Equation (12), and Table II. */
  public static BigInteger countAdmittingHeight(int height) {
    return new HeightRecurrences(Checks.within("height", height, 0, MAX_HEIGHT)).admitting(height);
  }

  /**
   * The heights that a tree admits, in ascending order: none if a node has more than three
   * neighbours. The set is unmodifiable. Linear time.
   */
  public static Set<Integer> admittedHeights(LevelSequence tree) {
    int[] levels = tree.toArray();
    int[] degrees = Levels.degrees(levels);
    int[] eccentricities = Distances.eccentricities(levels);
    BitSet heights = new BitSet();
    for (int node = 0; node < levels.length; node++) {
      if (degrees[node] > 3) {
        return Set.of();
      } else if (degrees[node] < 3) {
        heights.set(eccentricities[node]);
      }
    }
    return Collections.unmodifiableSet(new LinkedHashSet<>(heights.stream().boxed().toList()));
  }
}
