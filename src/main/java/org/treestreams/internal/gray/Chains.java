package org.treestreams.internal.gray;

/**
 * The nodes of a tree in {@link Ishikawa}, cut into <i>chains</i>: each runs from its top through
 * first children down to a leaf. A chain is named by its top, and a non-branching path is one
 * chain.
 *
 * <pre>
 *        0
 *       / \        levels   0 | 1 2 3 | 2 | 1 2
 *      a   c       chains       a       b   c
 *     / \  |
 *    o   b o       The depths of a, b and c are 3, 2 and 2.
 *    |
 *    o
 * </pre>
 */
final class Chains {
  static final int ROOT = 0;

  /** No chain. The root can stand for that, as it is in none. Its level and depth are 0. */
  static final int NONE = ROOT;

  private final int[] levels;
  private final int[] parents;
  private final int[] lastChildren;
  private final int[] chains;

  /** By chain: its leaf. */
  private final int[] ends;

  /** By chain: the level of its leaf. Every left-heavy test reads it, so it is kept at hand. */
  private final int[] depths;

  Chains(int n) {
    levels = new int[n];
    parents = new int[n];
    lastChildren = new int[n];
    chains = new int[n];
    ends = new int[n];
    depths = new int[n];
  }

  int level(int node) {
    return levels[node];
  }

  int parent(int node) {
    return parents[node];
  }

  /** The last child of a node that has one. */
  int lastChild(int node) {
    return lastChildren[node];
  }

  void setLastChild(int node, int child) {
    lastChildren[node] = child;
  }

  int chainOf(int node) {
    return chains[node];
  }

  int end(int chain) {
    return ends[chain];
  }

  /** The level of a chain's end. In a left-heavy tree, nothing under its top lies deeper. */
  int depth(int chain) {
    return depths[chain];
  }

  /** Makes a node a chain of its own under a parent, which is not told of it. */
  void begin(int node, int parent) {
    attach(node, parent, node);
  }

  void lengthen(int chain, int node) {
    lastChildren[ends[chain]] = node;
    attach(node, ends[chain], chain);
  }

  /** Takes the end off a chain of at least two nodes, and returns it. */
  int shorten(int chain) {
    int node = ends[chain];
    ends[chain] = parents[node];
    depths[chain]--;
    return node;
  }

  private void attach(int node, int parent, int chain) {
    levels[node] = levels[parent] + 1;
    parents[node] = parent;
    chains[node] = chain;
    ends[chain] = node;
    depths[chain] = levels[node];
  }
}
