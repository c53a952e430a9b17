package org.treestreams.internal.ordered;

import org.treestreams.internal.engine.Prefix;
import org.treestreams.internal.engine.Rule;
import org.treestreams.internal.engine.Signature;

/**
 * Sawada, "Generating rooted and free plane trees", figure 2: a node may take any level from 1 to
 * one more than the node before it.
 */
final class OrderedRule implements Rule {
  private final Prefix prefix;

  OrderedRule(Prefix prefix) {
    this.prefix = prefix;
  }

  @Override
  public int highest(int t) {
    return prefix.level(t - 1) + 1;
  }

  @Override
  public boolean accept(int t) {
    return true;
  }

  @Override
  public void describe(int t, int top, Signature signature) {
    // Nothing of the prefix matters beyond the range of node t.
  }
}
