package org.treestreams.internal.format;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;

/** The trees of a text. It does not split, since that would hold ever larger batches in memory. */
public final class ReadingSpliterator implements Spliterator<LevelSequence> {
  private final RecordReader reader;
  private final Consumer<? super IllegalArgumentException> refused;
  private boolean isInRefusedRecord;

  /** The consumer of refusals may throw them. */
  public ReadingSpliterator(
      RecordReader reader, Consumer<? super IllegalArgumentException> refused) {
    this.reader = reader;
    this.refused = refused;
  }

  @Override
  public boolean tryAdvance(Consumer<? super LevelSequence> action) {
    requireNonNull(action, "action");
    RecordReader.Found found = nextAccepted();
    if (found != null) {
      action.accept(found.tree());
    }
    return found != null;
  }

  private RecordReader.@Nullable Found nextAccepted() {
    while (true) {
      try {
        if (isInRefusedRecord) {
          reader.skipRefused();
          isInRefusedRecord = false;
        }
        return reader.next();
      } catch (IllegalArgumentException refusal) {
        if (!isInRefusedRecord) { // one refusal for a record, whatever else is wrong with it
          isInRefusedRecord = true;
          refused.accept(refusal);
        }
      }
    }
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
