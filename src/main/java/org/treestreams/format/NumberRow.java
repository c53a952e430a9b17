package org.treestreams.format;

import java.util.Arrays;

/** The whole numbers on a line, perhaps in brackets, with the place where each one stands. */
final class NumberRow {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final int MAX_DIGITS = 9;

  private final Line line;
  private int[] values = new int[32];
  private int[] starts = new int[32];
  private int size;

  /** With {@code bareDigits}, a row of one field, such as {@code 01221}, has a number a digit. */
  NumberRow(Line line, boolean bareDigits) {
    this.line = line;
    Fields fields = new Fields(unwrapped(line), true);
    do {
      String field = fields.next();
      int start = fields.start() + (line.charAt(fields.start()) == '"' ? 1 : 0);
      if (bareDigits && size == 0 && !fields.hasNext()) {
        for (int index = start; index < start + field.length(); index++) {
          add(index, index + 1);
        }
      } else {
        add(start, start + field.length());
      }
    } while (fields.hasNext());
  }

  /** The numbers, in a fresh array that is never empty. */
  int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  IllegalArgumentException fault(int position, String cause) {
    return line.fault(starts[position], cause);
  }

  private void add(int start, int end) {
    int firstDigit = line.charAt(start) == '-' && end > start + 1 ? start + 1 : start;
    for (int index = firstDigit; index < end; index++) {
      if (line.charAt(index) < '0' || line.charAt(index) > '9') {
        throw line.unexpected(index, "a digit");
      }
    }
    if (end - firstDigit > MAX_DIGITS) {
      throw line.fault(start, "the number is too large");
    }
    if (size == Codec.MAX_NODES) {
      throw line.fault(start, Codec.tooLarge(Codec.MAX_NODES));
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
    }
    values[size] = Integer.parseInt(line.text(), start, end, 10);
    starts[size++] = start;
  }

  /** The line without the brackets, or the one pair of quotes, around all of it. */
  private static Line unwrapped(Line line) {
    char first = line.charAt(line.start());
    int last = line.end() - 1;
    int kind = OPENING.indexOf(first);
    if (kind >= 0 && line.charAt(last) != CLOSING.charAt(kind)) {
      throw line.fault(line.end(), "expected the line to end in '" + CLOSING.charAt(kind) + "'");
    }
    boolean quoted = first == '"' && line.text().indexOf('"', line.start() + 1) == last;
    return kind >= 0 || quoted ? line.upTo(last).from(line.start() + 1) : line;
  }
}
