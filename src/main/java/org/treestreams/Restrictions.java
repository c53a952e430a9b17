package org.treestreams;

import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.support.Checks;

/** The checks and the descriptions that the families with restrictions share. */
final class Restrictions {
  private Restrictions() {}

  /** The range of one value. */
  static Range exactly(String name, int value) {
    return new Range(Checks.atLeast(name, value, 0), value);
  }

  /** The inclusive range that a user gave. */
  static Range between(int min, int max) {
    Checks.atLeast("min", min, 0);
    if (max < min) {
      throw new IllegalArgumentException(
          "max must be at least min, which is " + min + ", but is " + max);
    }
    return new Range(min, max);
  }

  /** The calls that make a family whose trees have a root, and so a height and children. */
  static String describeRooted(String factory, int n, Constraints constraints) {
    return describe(factory, n, constraints, "withHeight", "withMaxChildren");
  }

  static String describeFree(int n, Constraints constraints) {
    return describe("free", n, constraints, "withDiameter", "withMaxDegree");
  }

  /**
   * The calls that make a family, the same in whatever order they were made.
   *
   * @throws IllegalArgumentException if the family is restricted and n is too large for that
   */
  private static String describe(
      String factory, int n, Constraints constraints, String span, String branching) {
    String cause = constraints.leaves().isAll() ? "a restriction" : "a bound on leaves";
    Checks.within("n, with " + cause + ",", n, 0, constraints.maxSize());
    int max = constraints.maxBranching();
    return factory
        + "("
        + n
        + ")"
        + call("withLeaves", constraints.leaves())
        + call(span, constraints.span())
        + (max == Integer.MAX_VALUE ? "" : call(branching, new Range(max, max)))
        + (constraints.seriesReduced() ? ".seriesReduced()" : "");
  }

  private static String call(String method, Range range) {
    if (range.isAll()) {
      return "";
    }
    return "."
        + method
        + "("
        + range.min()
        + (range.max() == range.min() ? "" : "," + range.max())
        + ")";
  }
}
