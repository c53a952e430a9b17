package org.treestreams.internal.gray;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treestreams.Equivalence;

/**
 * All that defines one Gray code.
 *
 * @param firstLevels makes the first tree, whose positions number the nodes
 * @param childRule makes a rule that stands at the first tree
 * @param roots how many family trees are joined; 0 for an empty code
 */
public record Definition(
    String name,
    Equivalence equivalence,
    Supplier<int[]> firstLevels,
    Supplier<ChildRule> childRule,
    int roots,
    Supplier<BigInteger> count) {

  /** The first tree, or null if the code is empty. */
  public @Nullable Lineage first() {
    return roots == 0 ? null : Lineage.FIRST;
  }
}
