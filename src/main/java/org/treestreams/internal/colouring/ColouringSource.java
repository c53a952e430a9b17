package org.treestreams.internal.colouring;

import io.vavr.Lazy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.shape.Symmetries;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.Source;

/**
 * {@link LeastWords} as a {@link Source}, each read as a list by node or by edge. A word is its own
 * continuation, so a batch is one word.
 *
 * <p>The digit of an edge stands at its end that is farther from the root, and that of the central
 * edge at its {@linkplain Symmetries#MIDDLE middle}.
 */
public final class ColouringSource<T> implements Source<List<T>> {
  /** A look-up takes a binomial coefficient of up to this many factors, this many times. */
  private static final int MAX_COMBINADIC_LENGTH = 1_000;

  /** What the digit of a node or an edge means. */
  private interface Meaning<T> {
    T of(int index, int digit);
  }

  private final LeastWords words;

  /** The position of each node or edge. */
  private final int[] positions;

  private final Meaning<T> meaning;
  private final BigInteger count;
  private final boolean isRanked;

  /** Kept only after a look-up, since a concatenation holds a source for each of many trees. */
  private final Lazy<WordRanks> ranks;

  private ColouringSource(int[] levels, LeastWords words, int[] positions, Meaning<T> meaning) {
    int[] sizes = Levels.subtreeSizes(levels);
    WordRanks whole = WordRanks.of(words, sizes);
    this.words = words;
    this.positions = positions;
    this.meaning = meaning;
    this.count = whole.count();
    this.isRanked = whole.combinadicLength() <= MAX_COMBINADIC_LENGTH;
    this.ranks = Lazy.of(() -> WordRanks.of(words, sizes));
  }

  public static Source<List<Integer>> ofNodes(Symmetries tree, int k) {
    int[] nodes = tree.nodes();
    int skipped = nodes[0] == Symmetries.MIDDLE ? 1 : 0;
    int[] positions = new int[nodes.length - skipped];
    for (int position = skipped; position < nodes.length; position++) {
      positions[nodes[position]] = position;
    }
    return colours(tree, positions, k);
  }

  public static Source<List<Integer>> ofEdges(Symmetries tree, int k) {
    return colours(tree, edgePositions(tree), k);
  }

  /** The digit 1 points away from the root of the rearranged tree, which symmetries preserve. */
  public static Source<List<Boolean>> orientations(Symmetries tree) {
    int[] nodes = tree.nodes();
    int[] positions = edgePositions(tree);
    int[] radices = radices(tree, positions, 2);
    int[] repeats = tree.repeats().clone();
    int secondHalf = (nodes.length + 1) / 2;
    if (nodes[0] == Symmetries.MIDDLE && repeats[secondHalf] == secondHalf - 1) {
      // To exchange two equal halves turns the central edge round. So every class has a member in
      // which it points one way, and among those the halves cannot be exchanged.
      radices[0] = 1;
      repeats[secondHalf] = 0;
    }
    boolean[] isInverted = new boolean[positions.length];
    for (int edge = 0; edge < positions.length; edge++) {
      isInverted[edge] = positions[edge] > 0 && nodes[positions[edge]] != edge + 1;
    }
    return new ColouringSource<>(
        tree.levels(),
        new LeastWords(radices, repeats),
        positions,
        (edge, digit) -> (digit == 1) != isInverted[edge]);
  }

  private static Source<List<Integer>> colours(Symmetries tree, int[] positions, int k) {
    LeastWords words = new LeastWords(radices(tree, positions, k), tree.repeats());
    return new ColouringSource<>(tree.levels(), words, positions, (index, digit) -> digit);
  }

  /** In the given tree, edge i leads to node i + 1, which is the greater of its two ends. */
  private static int[] edgePositions(Symmetries tree) {
    int[] nodes = tree.nodes();
    int[] parents = Levels.parents(tree.levels());
    int[] positions = new int[nodes.length - (nodes[0] == Symmetries.MIDDLE ? 2 : 1)];
    for (int position = 1; position < nodes.length; position++) {
      int parent = nodes[parents[position]];
      if (parent != Symmetries.MIDDLE) { // the central edge keeps position 0
        positions[Math.max(parent, nodes[position]) - 1] = position;
      }
    }
    return positions;
  }

  private static int[] radices(Symmetries tree, int[] positions, int k) {
    int[] radices = new int[tree.nodes().length];
    Arrays.fill(radices, 1);
    for (int position : positions) {
      radices[position] = k;
    }
    return radices;
  }

  @Override
  public BigInteger count() {
    return count;
  }

  @Override
  public List<T> get(BigInteger rank) {
    return read(wordAt(rank));
  }

  @Override
  public Batch<List<T>> walk(BigInteger skipped, boolean descending) {
    if (skipped.signum() == 0) {
      return new Single(descending ? words.last() : words.first(), descending);
    }
    BigInteger rank = descending ? count.subtract(BigInteger.ONE).subtract(skipped) : skipped;
    return new Single(wordAt(rank), descending);
  }

  @Override
  public @Nullable String whyUnranked() {
    return isRanked
        ? null
        : "this needs ranks, for which at most %d equal branches may meet at a node if each has over %d colourings, but this tree has more"
            .formatted(MAX_COMBINADIC_LENGTH, MAX_COMBINADIC_LENGTH + 1);
  }

  @Override
  public boolean isDistinct() {
    return true;
  }

  private int[] wordAt(BigInteger rank) {
    int[] word = words.first();
    ranks.get().write(rank, word, 0);
    return word;
  }

  /** A plain list, as Kryo cannot rebuild an unmodifiable one. */
  private List<T> read(int[] word) {
    List<T> member = new ArrayList<>(positions.length);
    for (int index = 0; index < positions.length; index++) {
      member.add(meaning.of(index, word[positions[index]]));
    }
    return member;
  }

  private final class Single implements Batch<List<T>> {
    private final int[] word;
    private final boolean descending;

    Single(int[] word, boolean descending) {
      this.word = word;
      this.descending = descending;
    }

    @Override
    public int length() {
      return 1;
    }

    @Override
    public List<T> get(int index) {
      return read(word);
    }

    @Override
    public Batch<List<T>> next() {
      int[] next = word.clone();
      words.step(next, descending);
      return new Single(next, descending);
    }

    /**
     * Reads only the digits that a step may have changed, and copies the list: 2.6 times as fast.
     */
    @Override
    public void forEach(int from, long members, Consumer<? super List<T>> action) {
      int[] indices = new int[word.length];
      Arrays.fill(indices, -1);
      for (int index = 0; index < positions.length; index++) {
        indices[positions[index]] = index;
      }
      int[] current = word.clone();
      List<T> member = read(current);
      for (long given = 0; given < members; given++) {
        int changed = from + given == 0 ? current.length : words.step(current, descending);
        for (int position = changed; position < current.length; position++) {
          int index = indices[position];
          if (index >= 0) {
            member.set(index, meaning.of(index, current[position]));
          }
        }
        action.accept(new ArrayList<>(member));
      }
    }
  }
}
