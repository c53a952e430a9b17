package org.treestreams.internal.format;

import static org.treestreams.internal.table.ReadOptions.UNKNOWN;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;

/**
 * Whether the rows of one text count from 0 or from 1. The first row that is a tree in only one way
 * proves it for all. A row that is two different trees waits for that proof.
 */
final class Numbering {
  /** So that a stream stays lazy and small, a proof is sought in this many further characters. */
  private static final int MAX_AHEAD = 1 << 18;

  private final NumbersCodec codec;
  private final IntFunction<@Nullable NumberRow> ahead;
  private final boolean isTold;
  private int base;
  private String proof = "";
  private boolean hasLookedAhead;
  private long rows;

  /** The function gives the rows after the current one, and null past the last. */
  Numbering(NumbersCodec codec, int base, IntFunction<@Nullable NumberRow> ahead) {
    this.codec = codec;
    this.base = base;
    this.isTold = base != UNKNOWN;
    this.ahead = ahead;
  }

  int[] decode(NumberRow numbers) {
    rows++;
    if (isTold) {
      return codec.decode(numbers, base);
    }
    int marked = codec.markedBase(numbers);
    if (marked != UNKNOWN) {
      int[] levels = codec.decode(numbers, marked);
      prove(marked, numbers);
      return levels;
    }
    if (base != UNKNOWN) {
      return codec.decode(numbers, base);
    }
    int[] fromZero = treeOrNull(numbers, 0);
    int[] fromOne = treeOrNull(numbers, 1);
    if (fromZero == null && fromOne == null) {
      return codec.decode(numbers, 0); // for its refusal
    }
    if (fromZero == null || fromOne == null) {
      prove(fromZero == null ? 1 : 0, numbers);
    } else if (Arrays.equals(fromZero, fromOne)) {
      return fromZero;
    } else if (!hasLookedAhead) {
      lookAhead(numbers);
    }
    if (base == UNKNOWN) {
      throw numbers.fault(
          0,
          "the row is ambiguous: its nodes could count from 0 or from 1, and no other row tells; use withFirstNode(0) or withFirstNode(1)");
    }
    return Objects.requireNonNull(base == 0 ? fromZero : fromOne);
  }

  private void prove(int proven, NumberRow numbers) {
    if (base == UNKNOWN) {
      base = proven;
      proof =
          "line "
              + numbers.row().line().number()
              + " counts from "
              + base
              + (numbers.row().countsFromZeroAt(0)
                  ? "; if that line is a header, use withHeader(true)"
                  : "; one text has one numbering, which withFirstNode can give");
    } else if (base != proven) {
      throw numbers.fault(0, "this row counts from " + proven + ", but " + proof);
    }
  }

  /** With no proof, the text counts from 0 if we could have written it. */
  private void lookAhead(NumberRow current) {
    hasLookedAhead = true;
    boolean isOurs = codec.isAsWritten(current);
    int offset = 0;
    for (long characters = 0; characters < MAX_AHEAD; offset++) {
      NumberRow numbers = ahead.apply(offset);
      if (numbers == null) {
        break;
      }
      Line line = numbers.row().line();
      characters += line.end() - line.start() + 1;
      if (numbers.first() == numbers.end()) {
        continue;
      }
      int marked = codec.markedBase(numbers);
      boolean fitsZero = marked != 1 && treeOrNull(numbers, 0) != null;
      boolean fitsOne = marked != 0 && treeOrNull(numbers, 1) != null;
      if (fitsZero != fitsOne) {
        prove(fitsZero ? 0 : 1, numbers);
        return;
      }
      isOurs &= !fitsZero || codec.isAsWritten(numbers);
    }
    base = isOurs ? 0 : rows + offset == 1 ? codec.baseOfLoneRow(current) : UNKNOWN;
    proof = "the rows above were read as counting from " + base + "; use withFirstNode";
  }

  private int @Nullable [] treeOrNull(NumberRow numbers, int first) {
    try {
      return codec.decode(numbers, first);
    } catch (IllegalArgumentException noTree) {
      return null;
    }
  }
}
