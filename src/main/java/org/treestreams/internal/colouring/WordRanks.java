package org.treestreams.internal.colouring;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.treestreams.internal.math.Binomials;
import org.treestreams.internal.math.Combinadics;

/**
 * The count and the ranks of {@link LeastWords}, or of their digits within one subtree.
 *
 * <p>Those words are a product: a digit for each position that lies in no run of equal subtrees,
 * and for each run a multiset of the words of one such subtree. A subtree in a run has less than
 * half its parent's size, and products are split in the middle, so no recursion is deeper than
 * about log^2 n, whatever the height of the tree.
 */
sealed interface WordRanks {
  BigInteger count();

  /** Writes the digits that have this rank into a word, at {@code shift} after their positions. */
  void write(BigInteger rank, int[] word, int shift);

  /** The most digits of a combinadic that {@link #write} needs. */
  int combinadicLength();

  /** The numbering of the words of a tree with these sizes of subtrees. */
  static WordRanks of(LeastWords words, int[] sizes) {
    return ofSubtree(words, sizes, 0);
  }

  private static WordRanks ofSubtree(LeastWords words, int[] sizes, int root) {
    List<WordRanks> factors = new ArrayList<>();
    int end = root + sizes[root];
    for (int position = root; position < end; ) {
      int size = sizes[position];
      int copies = 1;
      while (position + copies * size < end && words.repeats[position + copies * size] == size) {
        copies++;
      }
      if (copies == 1) {
        factors.add(new Digit(position, BigInteger.valueOf(words.radices[position])));
        position++;
      } else {
        factors.add(Multiset.of(ofSubtree(words, sizes, position), size, copies));
        position += copies * size;
      }
    }
    return product(factors);
  }

  private static WordRanks product(List<WordRanks> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    int half = factors.size() / 2;
    WordRanks left = product(factors.subList(0, half));
    WordRanks right = product(factors.subList(half, factors.size()));
    return new Pair(left, right, left.count().multiply(right.count()));
  }

  /** One position. */
  record Digit(int position, BigInteger count) implements WordRanks {
    @Override
    public void write(BigInteger rank, int[] word, int shift) {
      word[position + shift] = rank.intValueExact();
    }

    @Override
    public int combinadicLength() {
      return 0;
    }
  }

  /** Two stretches of positions, of which the right one runs fastest. */
  record Pair(WordRanks left, WordRanks right, BigInteger count) implements WordRanks {
    @Override
    public void write(BigInteger rank, int[] word, int shift) {
      BigInteger[] ranks = rank.divideAndRemainder(right.count());
      left.write(ranks[0], word, shift);
      right.write(ranks[1], word, shift);
    }

    @Override
    public int combinadicLength() {
      return Math.max(left.combinadicLength(), right.combinadicLength());
    }
  }

  /**
   * A run of equal subtrees, whose ranks never fall. Write a star for each copy, and a bar for each
   * step from one rank to the next. The places of the stars fix those of the bars and the other way
   * round, so the fewer of the two are counted and looked up.
   *
   * <pre>
   *   ranks 0 0 2 of 0..3    * * | | * |
   * </pre>
   */
  record Multiset(WordRanks subtree, int size, int copies, BigInteger count) implements WordRanks {
    static Multiset of(WordRanks subtree, int size, int copies) {
      BigInteger places = subtree.count().add(BigInteger.valueOf(copies - 1L));
      BigInteger count =
          subtree.count().signum() == 0
              ? BigInteger.ZERO
              : Binomials.choose(places, starsOrBars(subtree, copies));
      return new Multiset(subtree, size, copies, count);
    }

    private static int starsOrBars(WordRanks subtree, int copies) {
      return subtree.count().subtract(ONE).min(BigInteger.valueOf(copies)).intValueExact();
    }

    @Override
    public void write(BigInteger rank, int[] word, int shift) {
      int fewer = starsOrBars(subtree, copies);
      List<BigInteger> ranks = fewer == copies ? byStars(rank) : byBars(rank, fewer);
      for (int copy = 0; copy < copies; copy++) {
        subtree.write(ranks.get(copy), word, shift + copy * size);
      }
    }

    /** Combinadics number the lists that never rise, so both kinds of rank count from the end. */
    private List<BigInteger> byStars(BigInteger rank) {
      BigInteger last = subtree.count().subtract(ONE);
      return Combinadics.multiset(count.subtract(ONE).subtract(rank), copies).stream()
          .map(last::subtract)
          .toList();
    }

    /** The order of the bars is that of the stars reversed. Each has some stars after it. */
    private List<BigInteger> byBars(BigInteger rank, int bars) {
      List<BigInteger> starsAfter = Combinadics.multiset(rank, bars);
      List<BigInteger> ranks = new ArrayList<>(copies);
      for (int bar = 0; bar <= bars; bar++) {
        int starsBefore = copies - (bar < bars ? starsAfter.get(bar).intValueExact() : 0);
        ranks.addAll(Collections.nCopies(starsBefore - ranks.size(), BigInteger.valueOf(bar)));
      }
      return ranks;
    }

    @Override
    public int combinadicLength() {
      return Math.max(starsOrBars(subtree, copies), subtree.combinadicLength());
    }
  }
}
