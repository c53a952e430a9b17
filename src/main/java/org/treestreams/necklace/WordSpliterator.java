package org.treestreams.necklace;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.Extent;

/**
 * A range of words, named by how many of the family remain at its two ends. Splits in the middle.
 */
final class WordSpliterator implements Spliterator<Word> {
  /** Finding the middle word takes about length^3 steps. */
  private static final int MAX_SPLIT_LENGTH = 200;

  private final Prenecklaces words;

  /** How many words of the family follow this range. */
  private final BigInteger beyond;

  /** How many words the range had when it was made or last split. */
  private BigInteger count;

  private Extent extent;
  private long taken;
  private int @Nullable [] next;

  WordSpliterator(Prenecklaces words) {
    this.words = words;
    this.beyond = BigInteger.ZERO;
    this.count = words.count();
    this.extent = Extent.of(Extent.sizeOf(count));
    this.next = words.first();
  }

  private WordSpliterator(
      Prenecklaces words,
      BigInteger beyond,
      BigInteger count,
      Extent whole,
      int @Nullable [] next) {
    this.words = words;
    this.beyond = beyond;
    this.count = count;
    this.extent = whole.half(Extent.sizeOf(count));
    this.next = next;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Word> action) {
    requireNonNull(action, "action");
    int[] word = next;
    if (word == null) {
      return false;
    }
    next = ++taken == extent.size() ? null : words.after(word);
    action.accept(new Word(word));
    return true;
  }

  @Override
  public @Nullable Spliterator<Word> trySplit() {
    if (extent.estimate(taken) < 2 || words.length() > MAX_SPLIT_LENGTH) {
      return null;
    }
    BigInteger left = count.subtract(BigInteger.valueOf(taken));
    count = left.subtract(left.shiftRight(1));
    WordSpliterator firstHalf =
        new WordSpliterator(words, beyond.add(count), left.shiftRight(1), extent, next);
    extent = extent.half(Extent.sizeOf(count));
    taken = 0;
    next = words.withRemaining(beyond.add(count));
    return firstHalf;
  }

  @Override
  public long estimateSize() {
    return extent.estimate(taken);
  }

  @Override
  public int characteristics() {
    return extent.characteristics();
  }
}
