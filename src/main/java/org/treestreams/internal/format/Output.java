package org.treestreams.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** ASCII output through one reused buffer. Unlike the JDK's buffered streams it takes no lock. */
public final class Output {
  public static final int SMALL = 256;
  public static final int LARGE = 1 << 16;

  private final OutputStream out;
  private final byte[] buffer;
  private int size;

  public Output(OutputStream out, int bufferSize) {
    this.out = Objects.requireNonNull(out, "out");
    this.buffer = new byte[bufferSize];
  }

  public void put(int ascii) {
    buffer[reserve(1)] = (byte) ascii;
  }

  public void putText(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      put(ascii.charAt(i));
    }
  }

  /** Writes the low {@code count} bytes of a word, the highest first. */
  public void putBytes(long word, int count) {
    int at = reserve(count);
    for (int i = 0; i < count; i++) {
      buffer[at + i] = (byte) (word >>> (Byte.SIZE * (count - 1 - i)));
    }
  }

  public void putNumber(int number) {
    if (number < 0) {
      put('-');
    }
    int magnitude = Math.abs(number);
    if (magnitude >= 10) {
      putNumber(magnitude / 10);
    }
    put('0' + magnitude % 10);
  }

  /** Writes numbers with spaces between them. */
  public void putNumbers(int[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      if (i > 0) {
        put(' ');
      }
      putNumber(numbers[i]);
    }
  }

  public void flush() {
    drain();
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes room for a few bytes, and returns the index of the first. */
  private int reserve(int count) {
    if (size + count > buffer.length) {
      drain();
    }
    size += count;
    return size - count;
  }

  private void drain() {
    try {
      out.write(buffer, 0, size);
      size = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
