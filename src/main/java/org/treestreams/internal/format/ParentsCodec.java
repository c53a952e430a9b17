package org.treestreams.internal.format;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.AcyclicEdges;
import org.treestreams.internal.shape.Levels;

/**
 * Parent arrays. Nodes count from 0 if the root's parent is -1, and from 1 if it is 0. If it is
 * missing, they count in whichever way makes a tree.
 */
public final class ParentsCodec extends NumbersCodec {
  /** SciPy's predecessor of a root. */
  private static final int SCIPY_NONE = -9999;

  @Override
  public void write(int[] levels, Output out) {
    out.putNumbers(Levels.parents(levels));
  }

  /** Read as a tree, that row would count from 1, and one file does not count in two ways. */
  @Override
  public boolean provesNumberedHeading(NumberRow firstTree) {
    return IntStream.range(0, firstTree.size())
        .anyMatch(
            node -> firstTree.row().number(node) == Levels.NONE || firstTree.row().isMissing(node));
  }

  @Override
  public int[] decode(NumberRow numbers) {
    int size = Math.max(1, numbers.size());
    int[] parents = numbers.toArray(size, /* mayBeMissing= */ true);
    boolean hasMissing = false;
    for (int parent : parents) {
      if (parent == Levels.NONE || parent == SCIPY_NONE) {
        return levels(parents, 0, numbers);
      }
      hasMissing |= parent == NumberRow.MISSING;
    }
    if (hasMissing) {
      return inEitherBase(parents, numbers);
    }
    int[] fromOne =
        numbers.isPadded() ? levelsOrNull(parents, 1, numbers) : levels(parents, 1, numbers);
    // Otherwise the first of the missing values at the end is no padding, but the root.
    return fromOne != null
        ? fromOne
        : inEitherBase(numbers.toArray(size + 1, /* mayBeMissing= */ true), numbers);
  }

  private static int[] inEitherBase(int[] parents, NumberRow numbers) {
    int[] fromOne = levelsOrNull(parents, 1, numbers);
    if (fromOne == null) {
      return levels(parents, 0, numbers);
    }
    int[] fromZero = levelsOrNull(parents, 0, numbers);
    if (fromZero != null && !Arrays.equals(fromZero, fromOne)) {
      throw numbers.fault(
          0,
          "the row is ambiguous: its nodes could count from 0 or from 1; as the root's parent write -1 for the first, or 0 for the second");
    }
    return fromOne;
  }

  private static int @Nullable [] levelsOrNull(int[] parents, int base, NumberRow numbers) {
    try {
      return levels(parents, base, numbers);
    } catch (IllegalArgumentException noTree) {
      return null;
    }
  }

  private static int[] levels(int[] parents, int base, NumberRow numbers) {
    AcyclicEdges graph = new AcyclicEdges(parents.length);
    int root = Levels.NONE;
    for (int node = 0; node < parents.length; node++) {
      boolean isMarked = parents[node] == NumberRow.MISSING || parents[node] == SCIPY_NONE;
      int parent = isMarked ? Levels.NONE : parents[node] - base;
      if (parent < Levels.NONE || parent >= parents.length) {
        throw numbers.fault(node, "there is no node " + parents[node] + ", counting from " + base);
      }
      if (parent != Levels.NONE) {
        if (!graph.join(parent, node)) {
          String cause = parent == node ? "a loop" : "a cycle";
          throw numbers.fault(node, "this parent makes " + cause + ", counting from " + base);
        }
      } else if (root == Levels.NONE) {
        root = node;
      } else {
        throw numbers.fault(
            node,
            "a second root makes a forest, counting from "
                + base
                + (base == 1 ? "; to count from 0, write -1 as the root's parent" : ""));
      }
    }
    // Without a root there would be n edges on n nodes, and so a cycle.
    return graph.toLevels(root);
  }
}
