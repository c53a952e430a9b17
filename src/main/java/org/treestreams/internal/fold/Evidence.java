package org.treestreams.internal.fold;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.support.Excerpts;

/** How a message about a broken law shows trees and values. */
final class Evidence {
  private Evidence() {}

  static String of(int[] levels, Object value) {
    return of(levels) + " has the value " + text(value);
  }

  static String of(int[] levels) {
    String text =
        Arrays.stream(levels).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    return levels.length <= Listing.MAX_SIZE ? text : Excerpts.of(text);
  }

  static String text(Object value) {
    String inBrackets = Law.attempt(() -> Arrays.deepToString(new Object[] {value}));
    return inBrackets == null
        ? "of the class " + value.getClass().getName()
        : Excerpts.of(inBrackets.substring(1, inBrackets.length() - 1));
  }
}
