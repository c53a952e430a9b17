package org.treestreams.internal.fold;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The identity of an invariant: the call that made it.
 *
 * @param method the name of the call, which is part of the serial form
 * @param parts the invariants that it was made of
 * @param arguments its functions and states
 */
public record Recipe(String method, List<?> parts, List<?> arguments) {
  /**
   * The call, with {@code f} for all its arguments if one is a function. It is the same in every
   * JVM.
   */
  @Override
  public String toString() {
    String receiver = parts.isEmpty() ? "" : parts.get(0) + ".";
    String other = parts.size() < 2 ? "" : parts.get(1) + ",";
    return receiver + method + "(" + other + argumentsText() + ")";
  }

  private String argumentsText() {
    return arguments.stream().allMatch(Recipe::isLiteral)
        ? arguments.stream().map(Object::toString).collect(Collectors.joining(","))
        : "f";
  }

  /** A user's function may be a constant of an enum too. */
  private static boolean isLiteral(Object argument) {
    return argument instanceof Long
        || (argument instanceof Enum<?> constant
            && constant.getDeclaringClass().getInterfaces().length == 0);
  }
}
