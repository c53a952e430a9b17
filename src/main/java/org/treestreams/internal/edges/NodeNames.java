package org.treestreams.internal.edges;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.math.Hashes;
import org.treestreams.internal.table.Row;

/**
 * Gives the nodes of an edge list the numbers 0, 1, 2 and so on, as they are first mentioned.
 *
 * <p>Names are dropped in the end, so a node keeps only a key of 128 bits, however long its name.
 * That is its number, or the start of the SHA-256 of its text.
 */
final class NodeNames {
  /** The high half of the key of a number. That of a text is odd. */
  private static final long NUMBER = 0;

  /** As pandas and numpy write whole numbers. Other reals, such as 1e3 and 1.10, may be names. */
  private static final Pattern WHOLE_REAL =
      Pattern.compile("\\d++[.,]0*+|\\d(\\.\\d++)?[eE]\\+\\d++");

  /** So that no text can be made to crowd the table. */
  private static final long SALT = ThreadLocalRandom.current().nextLong() | 1;

  private static final int FIRST_SLOTS = 64;

  private long[] highs = new long[FIRST_SLOTS / 2];
  private long[] lows = new long[FIRST_SLOTS / 2];

  /** Open addressing, at most half full. A slot holds a node plus 1, or 0. */
  private int[] slots = new int[FIRST_SLOTS];

  private int count;
  private @Nullable MessageDigest digest;

  int count() {
    return count;
  }

  boolean isNumber(int node) {
    return highs[node] == NUMBER;
  }

  long number(int node) {
    return lows[node];
  }

  /** The node that a cell names. Each number has one spelling, and accents are composed. */
  int node(Row row, int column) {
    long number = row.integer(column);
    if (number < 0 && row.cell(column).matcher(WHOLE_REAL).matches()) {
      number = row.number(column);
    }
    if (number >= 0) {
      return node(NUMBER, number);
    }
    byte[] text = Normalizer.normalize(row.text(column), Normalizer.Form.NFC).getBytes(UTF_8);
    ByteBuffer hash = ByteBuffer.wrap(digest().digest(text));
    return node(hash.getLong() | 1, hash.getLong());
  }

  private int node(long high, long low) {
    int slot = find(high, low);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    if (count == highs.length) {
      grow();
      slot = find(high, low);
    }
    highs[count] = high;
    lows[count] = low;
    slots[slot] = ++count;
    return count - 1;
  }

  private int find(long high, long low) {
    int slot = hash(low) & (slots.length - 1);
    while (slots[slot] > 0 && (lows[slots[slot] - 1] != low || highs[slots[slot] - 1] != high)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** The numbers of a small tree get a slot each. */
  private static int hash(long low) {
    long salted = low * SALT;
    return low >= 0 && low < FIRST_SLOTS
        ? (int) low
        : (int) (Hashes.mix(0, salted ^ (salted >>> Integer.SIZE)) >>> Integer.SIZE);
  }

  private void grow() {
    highs = Arrays.copyOf(highs, 2 * count);
    lows = Arrays.copyOf(lows, 2 * count);
    slots = new int[4 * count];
    for (int node = 0; node < count; node++) {
      slots[find(highs[node], lows[node])] = node + 1;
    }
  }

  private MessageDigest digest() {
    if (digest == null) {
      try {
        digest = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError("every Java platform has SHA-256", e);
      }
    }
    return digest;
  }
}
