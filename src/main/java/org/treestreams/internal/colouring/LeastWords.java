package org.treestreams.internal.colouring;

import java.util.Arrays;
import org.treestreams.internal.shape.Symmetries;

/**
 * One colouring of each class, in lexicographic order. A colouring is a word with a digit for each
 * position of a tree's {@link Symmetries}. It is the least of its class just if each repeated
 * subtree reads no less than the one before it.
 *
 * <pre>
 *   levels 0 1 1, two colours    000 001 011 100 101 111
 * </pre>
 */
final class LeastWords {
  /** How many digits each position may take: 1 where there is nothing to colour. */
  final int[] radices;

  /** As {@link Symmetries#repeats}. */
  final int[] repeats;

  LeastWords(int[] radices, int[] repeats) {
    this.radices = radices;
    this.repeats = repeats;
  }

  int[] first() {
    return new int[radices.length];
  }

  int[] last() {
    return withGreatestFrom(0, first());
  }

  /**
   * The word after one that is not the last. Any digit may rise, and the subtrees that hold it then
   * read more than those before them. So only the subtrees that begin later need care.
   */
  int[] after(int[] word) {
    int[] next = word.clone();
    int position = next.length - 1;
    while (next[position] == radices[position] - 1) {
      position--;
    }
    next[position++]++;
    while (position < next.length) {
      int size = repeats[position];
      if (size == 0) {
        next[position++] = 0;
      } else {
        System.arraycopy(next, position - size, next, position, size);
        position += size;
      }
    }
    return next;
  }

  /**
   * The word before one that is not the first. A digit may fall, unless a repeated subtree that
   * holds it agrees with the one before up to and including that digit.
   */
  int[] before(int[] word) {
    int falling = 0;
    int endOfAgreement = 0;
    for (int position = 0; position < word.length; position++) {
      int size = repeats[position];
      if (size > 0) {
        int agreed =
            Arrays.mismatch(word, position - size, position, word, position, position + size);
        endOfAgreement = Math.max(endOfAgreement, position + (agreed < 0 ? size : agreed));
      }
      if (position >= endOfAgreement && word[position] > 0) {
        falling = position;
      }
    }
    int[] previous = word.clone();
    previous[falling]--;
    return withGreatestFrom(falling + 1, previous);
  }

  private int[] withGreatestFrom(int from, int[] word) {
    for (int position = from; position < word.length; position++) {
      word[position] = radices[position] - 1;
    }
    return word;
  }
}
