package org.treestreams.format;

import org.treestreams.LevelSequence;

/** Level sequences. The first number tells whether levels count from 0 or from 1. */
final class LevelsCodec extends NumbersCodec {
  @Override
  public void write(int[] levels, Output out) {
    out.putNumbers(levels);
  }

  @Override
  NumberRow split(Line line) {
    return new NumberRow(line, /* bareDigits= */ true);
  }

  @Override
  LevelSequence decode(NumberRow row) {
    int[] levels = row.toArray();
    int base = levels[0];
    if (base != 0 && base != 1) {
      throw row.fault(0, "the root must be at level 0 or 1, but is at " + base);
    }
    levels[0] = 0;
    for (int node = 1; node < levels.length; node++) {
      int level = levels[node];
      int deepest = base + levels[node - 1] + 1;
      if (level <= base || level > deepest) {
        throw row.fault(
            node, "the level must be from " + (base + 1) + " to " + deepest + ", but is " + level);
      }
      levels[node] = level - base;
    }
    return LevelSequence.of(levels);
  }
}
