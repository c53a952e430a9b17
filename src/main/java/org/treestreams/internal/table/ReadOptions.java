package org.treestreams.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader has been told. The rest it may guess.
 *
 * @param firstNode 0, 1 or {@link #UNKNOWN}
 * @param header whether the first row is a header, or null if that is not known
 * @param names the columns to read, or none; at most one of this and {@code indices} has any
 */
public record ReadOptions(
    int firstNode, @Nullable Boolean header, List<String> names, List<Integer> indices) {
  public static final int UNKNOWN = -1;

  public static final ReadOptions NONE = new ReadOptions(UNKNOWN, null, List.of(), List.of());

  public int columnCount() {
    return names.size() + indices.size();
  }

  public boolean guessesHeader() {
    return header == null && names.isEmpty();
  }

  /** Whether nothing is known of the header or the columns. */
  public boolean guessesLayout() {
    return header == null && columnCount() == 0;
  }
}
