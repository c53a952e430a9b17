package org.treestreams.internal.format;

/** Packs bits as nauty's {@code formats.txt} says: six to a byte, highest first, plus 63. */
final class SixBitWriter {
  static final int BIAS = 63;

  private static final int MAX_SHORT_SIZE = 62;
  private static final int MAX_MEDIUM_SIZE = 258_047;

  private final Output out;

  /** The low {@code count} bits are yet to be written. Between calls they are fewer than 24. */
  private long bits;

  private int count;

  SixBitWriter(Output out) {
    this.out = out;
  }

  /** Writes the number of vertices, in one, four or eight bytes. */
  void putSize(int size) {
    if (size <= MAX_SHORT_SIZE) {
      out.put(BIAS + size);
    } else if (size <= MAX_MEDIUM_SIZE) {
      out.put('~');
      put(size, 18);
    } else {
      out.putText("~~");
      put(0, 12);
      put(size, 24);
    }
  }

  /** Writes a value of at most 24 bits. Four bytes go out at a time, biased by one addition. */
  void put(int value, int width) {
    bits = (bits << width) | value;
    count += width;
    if (count >= 24) {
      count -= 24;
      int group = (int) (bits >>> count);
      int spread =
          ((group << 6) & 0x3F000000)
              | ((group << 4) & 0x3F0000)
              | ((group << 2) & 0x3F00)
              | (group & 0x3F);
      out.putBytes(spread + BIAS * 0x01010101, 4);
    }
  }

  /** Fills the last byte with copies of a bit, and writes what is left. */
  void padWith(int bit) {
    int padding = Math.floorMod(-count, 6);
    long padded = (bits << padding) | ((bit << padding) - bit);
    for (int shift = count + padding - 6; shift >= 0; shift -= 6) {
      out.put(BIAS + (int) ((padded >>> shift) & 0x3F));
    }
    count = 0;
  }
}
