package org.treestreams.internal.census;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.Law;
import org.treestreams.internal.fold.TrialTrees;
import org.treestreams.internal.support.Excerpts;

/** Tries on a few trees whether a fold's states and values can be the keys of a hash table. */
public final class StateCheck {
  /** There are 197 ordered trees up to this size. */
  private static final int MAX_NODES = 7;

  private StateCheck() {}

  /**
   * Makes each state and value twice, and compares them.
   *
   * @param name what a message calls the invariant
   * @throws IllegalArgumentException if they are not equal by content
   */
  public static <S, V> void run(Folding<S, V> folding, Object name) {
    Map<List<Object>, V> values = new HashMap<>();
    for (int[] tree : TrialTrees.ordered(MAX_NODES)) {
      List<S> states = Law.attempt(() -> List.of(folding.state(tree), folding.state(tree)));
      List<V> finished =
          states == null ? null : Law.attempt(() -> states.stream().map(folding::value).toList());
      if (states == null || finished == null) {
        continue;
      }
      requireEqual(states, "states", name);
      requireEqual(finished, "values", name);
      V earlier = values.putIfAbsent(List.of(tree.length, states.get(0)), finished.get(0));
      if (earlier != null && !earlier.equals(finished.get(0))) {
        throw new IllegalArgumentException(
            "%s has equal states with the values %s and %s; their equals must compare every field"
                .formatted(
                    name,
                    Excerpts.of(earlier.toString()),
                    Excerpts.of(finished.get(0).toString())));
      }
    }
  }

  private static void requireEqual(List<?> twice, String what, Object name) {
    Object first = twice.get(0);
    Object second = twice.get(1);
    if (!first.equals(second) || first.hashCode() != second.hashCode()) {
      throw new IllegalArgumentException(
          ("a census needs %s with equals and hashCode by content, but %s gives one tree two of the class %s"
                  + " that differ in %s; use a record, with lists in place of arrays")
              .formatted(
                  what,
                  name,
                  first.getClass().getTypeName(),
                  first.equals(second) ? "hashCode" : "equals"));
    }
  }
}
