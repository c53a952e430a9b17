package org.treestreams;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.treestreams.internal.shape.Stem;

/**
 * The floor of the benchmarks: packed trees in a ready array, so that a stream of them generates
 * nothing.
 */
public final class ReadyTrees {
  private final long[] words;

  /** Keeps the trees of a small family, of at most 32 nodes. */
  public ReadyTrees(TreeFamily family) {
    words = new long[family.count().intValueExact()];
    int filled = 0;
    for (LevelSequence tree :
        family) { // a stream here would teach the JIT compiler a second pipeline
      words[filled++] = Stem.EMPTY.pack(tree.toArray(), tree.getSize());
    }
  }

  /** Consumes the trees so many times over, with the pipeline of the other benchmarks. */
  public long sumLeaves(int rounds) {
    Spliterator<LevelSequence> source =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, 0) {
          @Override
          public boolean tryAdvance(Consumer<? super LevelSequence> action) {
            throw new UnsupportedOperationException("only the bulk path is measured");
          }

          @Override
          public void forEachRemaining(Consumer<? super LevelSequence> action) {
            for (int round = 0; round < rounds; round++) {
              emit(action);
            }
          }
        };
    return StreamSupport.stream(source, false).mapToLong(LevelSequence::getLeafCount).sum();
  }

  private void emit(Consumer<? super LevelSequence> action) {
    for (long word : words) {
      action.accept(new LevelSequence(Stem.EMPTY, word));
    }
  }
}
