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
    int[] word = first();
    fillWithGreatest(word, 0);
    return word;
  }

  /**
   * Changes a word into the next, which must exist, and returns the first position that changed.
   */
  int step(int[] word, boolean descending) {
    return descending ? stepDown(word) : stepUp(word);
  }

  /**
   * Any digit may rise, and the subtrees that hold it then read more than those before them. So
   * only the subtrees that begin later need care.
   */
  private int stepUp(int[] word) {
    int rising = word.length - 1;
    while (word[rising] == radices[rising] - 1) {
      rising--;
    }
    word[rising]++;
    for (int position = rising + 1; position < word.length; ) {
      int size = repeats[position];
      if (size == 0) {
        word[position++] = 0;
      } else {
        System.arraycopy(word, position - size, word, position, size);
        position += size;
      }
    }
    return rising;
  }

  /**
   * A digit may fall, unless a repeated subtree that holds it agrees with the one before up to and
   * including that digit.
   */
  private int stepDown(int[] word) {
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
    word[falling]--;
    fillWithGreatest(word, falling + 1);
    return falling;
  }

  private void fillWithGreatest(int[] word, int from) {
    for (int position = from; position < word.length; position++) {
      word[position] = radices[position] - 1;
    }
  }
}
