package org.treestreams.internal.format;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;

/** The trees of a text, without the records that are refused. */
public final class AcceptedTrees {
  private final RecordReader reader;
  private final Consumer<? super IllegalArgumentException> refused;
  private boolean isInRefusedRecord;

  /** The consumer of refusals may throw them. */
  public AcceptedTrees(RecordReader reader, Consumer<? super IllegalArgumentException> refused) {
    this.reader = reader;
    this.refused = refused;
  }

  /** The next tree, or null at the end of the text. */
  public @Nullable LevelSequence next() {
    RecordReader.Found found = nextAccepted();
    return found == null ? null : found.tree();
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
}
