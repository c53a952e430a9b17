package org.treestreams.format;

import java.util.Arrays;
import org.treestreams.LevelSequence;
import org.treestreams.internal.shape.Forest;
import org.treestreams.internal.shape.Levels;

/** Parent arrays. Nodes count from 0 if some parent is -1, and otherwise from 1. */
final class ParentsCodec extends NumbersCodec {
  @Override
  public void write(int[] levels, Output out) {
    out.putNumbers(Levels.parents(levels));
  }

  @Override
  NumberRow split(Line line) {
    return new NumberRow(line, /* bareDigits= */ false);
  }

  @Override
  LevelSequence decode(NumberRow row) {
    int[] parents = row.toArray();
    int base = Arrays.stream(parents).anyMatch(parent -> parent == Levels.NONE) ? 0 : 1;
    Forest forest = new Forest(parents.length);
    int root = Levels.NONE;
    for (int node = 0; node < parents.length; node++) {
      int parent = parents[node] - base;
      if (parent < Levels.NONE || parent >= parents.length) {
        throw row.fault(node, "there is no node " + parents[node] + ", counting from " + base);
      }
      if (parent != Levels.NONE) {
        if (!forest.join(parent, node)) {
          String cause = parent == node ? "a loop" : "a cycle";
          throw row.fault(node, "this parent makes " + cause + ", counting from " + base);
        }
      } else if (root == Levels.NONE) {
        root = node;
      } else {
        throw row.fault(node, "a second root makes a forest, counting from " + base);
      }
    }
    // Without a root there would be n edges on n nodes, and so a cycle.
    return LevelSequence.of(forest.toLevels(root));
  }
}
