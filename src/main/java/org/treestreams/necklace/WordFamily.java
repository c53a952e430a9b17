package org.treestreams.necklace;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Locale;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.treestreams.internal.shape.Rotations;
import org.treestreams.internal.support.Lazily;

/**
 * The necklaces, Lyndon words or prenecklaces of one length and alphabet, in lexicographic order.
 * Immutable and thread-safe. Each word costs amortised constant time to find, and one array to
 * hold.
 *
 * @see Necklaces
 */
public final class WordFamily implements Iterable<Word> {
  private final Prenecklaces words;

  WordFamily(Prenecklaces words) {
    this.words = words;
  }

  /** The exact number of words, found without listing them. */
  public BigInteger count() {
    return words.count();
  }

  /**
   * Whether exactly this word is a member.
   *
   * @throws IllegalArgumentException if one of its symbols lies outside the alphabet
   */
  public boolean contains(Word word) {
    word.checkAlphabet(words.alphabet());
    return word.getLength() == words.length() && words.keeps(Rotations.period(word.toArray()));
  }

  /** The words in order, as a sequential stream. */
  public Stream<Word> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /** The words in order, as a parallel stream. */
  public Stream<Word> parallelStream() {
    return StreamSupport.stream(spliterator(), true);
  }

  /** A spliterator that splits into equal halves, for words of up to 200 symbols. */
  @Override
  public Spliterator<Word> spliterator() {
    return new WordSpliterator(words);
  }

  @Override
  public Iterator<Word> iterator() {
    return Spliterators.iterator(spliterator());
  }

  /** The words as a lazy persistent list. Whoever holds its head holds every word seen. */
  public io.vavr.collection.Stream<Word> lazyStream() {
    return Lazily.unfold(cursor(), WordCursor::isDone, WordCursor::getWord, WordCursor::next);
  }

  /** The continuation at the first word, which is done at once if there is none. */
  public WordCursor cursor() {
    return new WordCursor(words, words.first());
  }

  @Override
  public String toString() {
    String kind = words.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return kind + " of length " + words.length() + " over " + words.alphabet() + " symbols";
  }
}
