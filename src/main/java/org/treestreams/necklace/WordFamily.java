package org.treestreams.necklace;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.NoSuchElementException;
import org.treestreams.Cursor;
import org.treestreams.Family;
import org.treestreams.internal.necklace.Prenecklaces;
import org.treestreams.internal.necklace.WordSource;
import org.treestreams.internal.support.Excerpts;
import org.treestreams.internal.support.Twin;
import org.treestreams.internal.support.Uncopied;

/**
 * The necklaces, Lyndon words or prenecklaces of one length and alphabet, as a {@link Family} in
 * lexicographic order. Each word costs time in proportion to its length. Ranks stop at words of 200
 * symbols.
 *
 * @see Necklaces
 */
public final class WordFamily extends Family<Word> {
  @Serial private static final long serialVersionUID = 1L;

  private final transient Uncopied<WordSource<Word>> words;

  /** All use of the words goes through this, as Kryo leaves them null or empty. */
  private final Twin twin = new Twin(this);

  WordFamily(Prenecklaces words) {
    this(
        new Origin(words.kind().name(), words.length(), words.alphabet()),
        new WordSource<>(words, Word::new));
  }

  private WordFamily(Origin origin, WordSource<Word> words) {
    super(origin, words);
    this.words = new Uncopied<>(words);
  }

  /**
   * Whether exactly this word is a member.
   *
   * @throws IllegalArgumentException if one of its symbols lies outside the alphabet
   */
  public boolean contains(Word word) {
    WordSource<Word> source = twin.of(this).words.get();
    word.checkAlphabet(source.alphabet());
    return source.contains(word.toArray());
  }

  /**
   * The rank of exactly this word.
   *
   * @throws IllegalArgumentException if one of its symbols lies outside the alphabet
   * @throws NoSuchElementException if it is not a member
   */
  public BigInteger rankOf(Word word) {
    if (!contains(word)) {
      throw new NoSuchElementException(
          "the word " + Excerpts.of(word.toString()) + " is not among the " + this);
    }
    return twin.of(this).words.get().rankOf(word.toArray());
  }

  @Override
  public WordCursor cursor() {
    return (WordCursor) super.cursor();
  }

  /** For the library's own use. */
  @Override
  protected WordCursor wrap(Cursor<Word> cursor) {
    return new WordCursor(cursor);
  }

  /** The identity of a family, which is also its serial form. */
  private record Origin(String kind, int n, int k) implements Serializable {
    @Override
    public String toString() {
      return Prenecklaces.of(kind, n, k).toString();
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      try {
        return new WordFamily(Prenecklaces.of(kind, n, k));
      } catch (IllegalArgumentException e) {
        throw (InvalidObjectException) new InvalidObjectException(e.getMessage()).initCause(e);
      }
    }
  }
}
