package org.treestreams.internal.shape;

import java.util.Arrays;

/** Words under rotation. */
public final class Rotations {
  private Rotations() {}

  /** The least rotation of a word, in linear time. */
  public static int[] least(int[] word) {
    // Two starts compete. A loss after k equal symbols also rules out the loser's next k starts.
    int n = word.length;
    int best = 0;
    int rival = 1;
    for (int k = 0; rival < n && k < n; ) {
      int order = Integer.compare(word[(best + k) % n], word[(rival + k) % n]);
      if (order > 0) {
        best = Math.max(rival, best + k + 1);
        rival = best + 1;
      } else if (order < 0) {
        rival += k + 1;
      }
      k = order == 0 ? k + 1 : 0;
    }
    return startingAt(word, best);
  }

  public static int[] startingAt(int[] word, int start) {
    int[] rotated = new int[word.length];
    Arrays.setAll(rotated, i -> word[(start + i) % word.length]);
    return rotated;
  }

  /**
   * The length of the longest Lyndon prefix of a prenecklace (Sawada's theorem 2), or 0 if the word
   * is empty or no prenecklace.
   */
  public static int period(int[] word) {
    int period = Math.min(1, word.length);
    for (int i = 1; i < word.length; i++) {
      if (word[i] < word[i - period]) {
        return 0;
      }
      period = word[i] == word[i - period] ? period : i + 1;
    }
    return period;
  }

  /** The least prenecklace of this length that begins with the given one: it repeats its period. */
  public static int[] extended(int[] prenecklace, int length) {
    int period = period(prenecklace);
    int[] word = new int[length];
    Arrays.setAll(word, i -> prenecklace[i % period]);
    return word;
  }
}
