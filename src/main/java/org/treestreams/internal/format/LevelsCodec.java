package org.treestreams.internal.format;

import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.text.Line;

/** Level sequences. The first number tells whether levels count from 0 or from 1. */
public final class LevelsCodec extends NumbersCodec {
  public LevelsCodec(ReadOptions options) {
    super(options);
  }

  @Override
  public void write(int[] levels, Output out) {
    out.putNumbers(levels);
  }

  @Override
  int markedBase(NumberRow numbers) {
    boolean isOne =
        numbers.isRunOfDigits() ? numbers.cell(0).first() == '1' : numbers.number(0) == 1;
    return isOne ? 1 : 0;
  }

  @Override
  int[] decode(NumberRow numbers, int base) {
    boolean isBare = numbers.isRunOfDigits();
    int[] levels =
        isBare
            ? digits(numbers.cell(0))
            : numbers.toArray(Math.max(1, numbers.size()), /* mayBeMissing= */ false);
    if (levels[0] != base) {
      String allowed = levels[0] == 1 - base ? String.valueOf(base) : "0 or 1";
      throw numbers.fault(0, "the root must be at level " + allowed + ", but is at " + levels[0]);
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
