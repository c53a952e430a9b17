package org.treestreams.format;

import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;

/** The trees of a text. It does not split, since that would hold ever larger batches in memory. */
final class ReadingSpliterator implements Spliterator<LevelSequence> {
  private final Codec codec;
  private final Lines lines;

  ReadingSpliterator(Codec codec, Lines lines) {
    this.codec = codec;
    this.lines = lines;
  }

  @Override
  public boolean tryAdvance(Consumer<? super LevelSequence> action) {
    LevelSequence tree = codec.read(lines);
    if (tree == null) {
      return false;
    }
    action.accept(tree);
    return true;
  }

  @Override
  public @Nullable Spliterator<LevelSequence> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
