package org.treestreams;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One call in the description of a family, with those before it: {@code free(9).withLeaves(3,5)}.
 *
 * @param previous the call on whose result this one is made, or null for a factory of {@link Trees}
 */
record Call(@Nullable Call previous, String method, List<Integer> arguments) {
  static Call of(String factory, int argument) {
    return new Call(null, factory, List.of(argument));
  }

  Call then(String next, Integer... values) {
    return new Call(this, next, List.of(values));
  }

  @Override
  public String toString() {
    StringJoiner text =
        new StringJoiner(",", (previous == null ? "" : previous + ".") + method + "(", ")");
    arguments.forEach(argument -> text.add(argument.toString()));
    return text.toString();
  }
}
