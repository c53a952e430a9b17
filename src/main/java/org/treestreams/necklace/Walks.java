package org.treestreams.necklace;

import java.util.Arrays;
import org.treestreams.LevelSequence;

/** The walk around a tree from its root, as steps away from the root and back. */
final class Walks {
  static final int AWAY = 0;
  static final int BACK = 1;

  private Walks() {}

  static int[] of(LevelSequence tree) {
    int[] levels = tree.toArray();
    int[] steps = new int[2 * levels.length - 2];
    Arrays.fill(steps, BACK);
    for (int node = 1; node < levels.length; node++) {
      steps[2 * node - levels[node] - 1] = AWAY;
    }
    return steps;
  }

  static LevelSequence tree(int[] steps) {
    int[] levels = new int[steps.length / 2 + 1];
    for (int step = 0, node = 1; step < steps.length; step++) {
      if (steps[step] == AWAY) {
        levels[node] = 2 * node - step - 1;
        node++;
      }
    }
    return LevelSequence.of(levels);
  }
}
