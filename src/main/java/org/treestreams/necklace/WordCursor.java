package org.treestreams.necklace;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An immutable place in a {@link WordFamily}. Advancing it leaves it as it was. */
public final class WordCursor {
  private final Prenecklaces words;
  private final int @Nullable [] word;

  WordCursor(Prenecklaces words, int @Nullable [] word) {
    this.words = words;
    this.word = word;
  }

  /** Whether the cursor has passed the last word. */
  public boolean isDone() {
    return word == null;
  }

  /**
   * The word at this place.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public Word getWord() {
    return new Word(current());
  }

  /**
   * The cursor at the next place.
   *
   * @throws NoSuchElementException if the cursor is done
   */
  public WordCursor next() {
    return new WordCursor(words, words.after(current()));
  }

  private int[] current() {
    if (word == null) {
      throw new NoSuchElementException("the cursor has passed the last word");
    }
    return word;
  }
}
