package org.treestreams.internal.gray;

import static org.treestreams.internal.gray.Chains.NONE;
import static org.treestreams.internal.gray.Chains.ROOT;

import org.treestreams.internal.shape.Copying;

/**
 * The paper's T' in {@link Ishikawa}: the tree without P_L and its root leaves. It is a stack of
 * {@link Chains} in preorder, so a whole path joins or leaves it in one step.
 *
 * <p>The left-heavy test is {@link Copying}, with chains in place of nodes. Each chain but the
 * first has an <i>original</i>, and may be no deeper. If it is as deep, the copy goes on: the next
 * chain may begin no deeper than the one after the original, and at the same level has that for its
 * original. Any other chain copies the one in which its elder sibling lies.
 *
 * <pre>
 *   0 | 1 2 3 | 2 3 | 1 2 3 | ?     c is as deep as its original a. So the next chain begins at
 *       a       b     c             level 2 and copies b, or at level 1 and copies c.
 * </pre>
 */
final class Core {
  private final Chains chains;

  /** By chain: its neighbours in preorder, the elder sibling of its top, and its original. */
  private final int[] previous;

  private final int[] next;
  private final int[] elders;
  private final int[] originals;

  /** By subtree of the root: the longest non-branching path among its elder siblings. */
  private final int[] longestBefore;

  private int lastChain = NONE;

  /** The root alone. */
  Core(int n, Chains chains) {
    this.chains = chains;
    previous = new int[n];
    next = new int[n];
    elders = new int[n];
    originals = new int[n];
    longestBefore = new int[n];
  }

  /** The paper's a_1, or none. A subtree of the root is named by its top, as its first chain is. */
  int lastSubtree() {
    return chains.lastChild(ROOT);
  }

  int secondLastSubtree() {
    return elders[lastSubtree()];
  }

  int lastChain() {
    return lastChain;
  }

  /** The paper's a_p, or the root if that is alone. */
  int lastNode() {
    return chains.end(lastChain);
  }

  /** Whether the last subtree is a non-branching path. */
  boolean endsInPath() {
    return chains.level(lastChain) == 1;
  }

  /** The nodes in the longest non-branching path before the last subtree, or 0. */
  int longestEarlierPath() {
    return longestBefore[lastSubtree()];
  }

  int longestPath() {
    return Math.max(longestEarlierPath(), endsInPath() ? chains.depth(lastChain) : 0);
  }

  /** Whether the core stays left-heavy with a leaf under its last node, which is not the root. */
  boolean mayLengthen() {
    int original = originals[lastChain];
    return original == NONE || chains.depth(lastChain) < chains.depth(original);
  }

  /** Whether it stays left-heavy with a new chain of this many nodes under an inner active node. */
  boolean admits(int parent, int nodes) {
    return isNoDeeper(parent, nodes, original(parent, toCopyNext(lastChain, originals[lastChain])));
  }

  /**
   * As {@link #admits}, for an inner node of a path that is not in the core, had that joined it
   * after the given subtree. After an equal path it can take nothing.
   */
  boolean wouldAdmit(int subtree, int path, int parent, int nodes) {
    boolean followsEqualPath = subtree == lastChain && chains.depth(subtree) == chains.depth(path);
    return !followsEqualPath
        && isNoDeeper(parent, nodes, original(parent, toCopyNext(path, subtree)));
  }

  /** Makes a chain the last one. Its parent is the root, or an inner node of the active path. */
  void push(int chain) {
    int parent = chains.parent(chain);
    if (parent == ROOT) {
      longestBefore[chain] = longestPath();
      originals[chain] = lastSubtree();
    } else {
      originals[chain] = original(parent, toCopyNext(lastChain, originals[lastChain]));
    }
    elders[chain] = chains.lastChild(parent);
    chains.setLastChild(parent, chain);
    previous[chain] = lastChain;
    next[lastChain] = chain;
    lastChain = chain;
  }

  /** Takes the last chain out, and returns it. */
  int pop() {
    int chain = lastChain;
    chains.setLastChild(chains.parent(chain), elders[chain]);
    lastChain = previous[chain];
    return chain;
  }

  /** The chain with which a copy goes on after this one, or none if this one has ended it. */
  private int toCopyNext(int chain, int original) {
    return chains.depth(chain) == chains.depth(original) ? next[original] : NONE;
  }

  /** The original of a new chain under this parent, or none if it would exceed the copy. */
  private int original(int parent, int toCopyNext) {
    int level = chains.level(parent) + 1;
    if (toCopyNext == NONE || level < chains.level(toCopyNext)) {
      return chains.chainOf(chains.lastChild(parent));
    }
    return level == chains.level(toCopyNext) ? toCopyNext : NONE;
  }

  private boolean isNoDeeper(int parent, int nodes, int original) {
    return chains.level(parent) + nodes <= chains.depth(original);
  }
}
