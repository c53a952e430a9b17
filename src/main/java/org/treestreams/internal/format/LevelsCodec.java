package org.treestreams.internal.format;

import org.treestreams.internal.text.Line;

/** Level sequences. The first number tells whether levels count from 0 or from 1. */
public final class LevelsCodec extends NumbersCodec {
  @Override
  public void write(int[] levels, Output out) {
    out.putNumbers(levels);
  }

  @Override
  public int[] decode(NumberRow numbers) {
    boolean isBare = numbers.isRunOfDigits();
    int[] levels =
        isBare
            ? digits(numbers.cell(0))
            : numbers.toArray(Math.max(1, numbers.size()), /* mayBeMissing= */ false);
    int base = levels[0];
    if (base != 0 && base != 1) {
      throw numbers.fault(0, "the root must be at level 0 or 1, but is at " + base);
    }
    levels[0] = 0;
    for (int node = 1; node < levels.length; node++) {
      int level = levels[node];
      int deepest = base + levels[node - 1] + 1;
      if (level <= base || level > deepest) {
        Line place =
            isBare ? numbers.cell(0).from(numbers.cell(0).start() + node) : numbers.cell(node);
        throw place.fault(
            "the level must be from " + (base + 1) + " to " + deepest + ", but is " + level);
      }
      levels[node] = level - base;
    }
    return levels;
  }

  private static int[] digits(Line cell) {
    if (cell.end() - cell.start() > MAX_NODES) {
      throw cell.fault(Codec.tooLarge(MAX_NODES));
    }
    return cell.content().chars().map(digit -> digit - '0').toArray();
  }
}
