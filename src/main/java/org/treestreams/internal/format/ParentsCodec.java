package org.treestreams.internal.format;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.treestreams.internal.shape.AcyclicEdges;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Row;

/**
 * Parent arrays. Nodes count from 0 if the root's parent is -1, and from 1 if it is 0. If it is
 * missing, they count in whichever way makes a tree.
 */
public final class ParentsCodec extends NumbersCodec {
  /** SciPy's predecessor of a root. */
  private static final int SCIPY_NONE = -9999;

  public ParentsCodec(ReadOptions options) {
    super(options);
  }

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
  int markedBase(NumberRow numbers) {
    boolean hasMissing = false;
    for (int column = numbers.first(); column < numbers.end(); column++) {
      long parent = numbers.row().number(column);
      if (parent == Levels.NONE || parent == SCIPY_NONE) {
        return 0;
      }
      hasMissing |= parent == Row.NO_NUMBER && numbers.row().isMissing(column);
    }
    return hasMissing ? ReadOptions.UNKNOWN : 1;
  }

  /** In {@code 2,0,NA} the missing value is taken for padding, as 0 can mark the root. */
  @Override
  int baseOfLoneRow(NumberRow numbers) {
    return numbers.holds(0) ? 1 : ReadOptions.UNKNOWN;
  }

  @Override
  int[] decode(NumberRow numbers, int base) {
    int size = Math.max(1, numbers.size());
    int[] parents = numbers.toArray(size, /* mayBeMissing= */ true);
    if (numbers.isPadded() && Arrays.stream(parents).noneMatch(parent -> marksRoot(parent, base))) {
      // The first of the missing values at the end is no padding, but the root.
      parents = numbers.toArray(size + 1, /* mayBeMissing= */ true);
    }
    return levels(parents, base, numbers);
  }

  private static boolean marksRoot(int parent, int base) {
    return parent == NumberRow.MISSING
        || parent == SCIPY_NONE
        || parent == Levels.NONE
        || parent == base - 1;
  }

  private static int[] levels(int[] parents, int base, NumberRow numbers) {
    AcyclicEdges graph = new AcyclicEdges(parents.length);
    int root = Levels.NONE;
    for (int node = 0; node < parents.length; node++) {
      int parent = marksRoot(parents[node], base) ? Levels.NONE : parents[node] - base;
      if (parent < Levels.NONE || parent >= parents.length) {
        throw noTree(
            numbers, node, "there is no node " + parents[node] + ", counting from " + base);
      }
      if (parent != Levels.NONE) {
        if (!graph.join(parent, node)) {
          String cause = parent == node ? "a loop" : "a cycle";
          throw noTree(numbers, node, "this parent makes " + cause + ", counting from " + base);
        }
      } else if (root == Levels.NONE) {
        root = node;
      } else {
        throw noTree(
            numbers,
            node,
            "a second root makes a forest, counting from "
                + base
                + (base == 1 ? "; to count from 0, write -1 as the root's parent" : ""));
      }
    }
    // Without a root there would be n edges on n nodes, and so a cycle.
    return graph.toLevels(root);
  }

  /** A row of one or two numbers that is no tree is more likely the parent of one node. */
  private static IllegalArgumentException noTree(NumberRow numbers, int node, String cause) {
    return numbers.fault(
        node,
        numbers.size() <= 2
            ? cause + "; read a table with one node and its parent in each row as EDGE_LIST"
            : cause);
  }
}
