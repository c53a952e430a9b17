package org.treestreams.gray;

/**
 * What a paper supplies: a walker that stands at one tree of its family tree, and knows that tree's
 * children. Each method runs in constant time, with no loop. All state lies in the {@link Trail},
 * which is how a walker goes back.
 */
interface FamilyTree {
  /** Stands before the first child of a tree, and after the last. */
  int NO_BRANCH = -1;

  Trail trail();

  /** The name of the child after this one, in the paper's order. */
  int nextBranch(int branch);

  /** Goes to a child. */
  Move enter(int branch);

  /** Goes from the root tree to that of the next diameter, or the next number of leaves. */
  Move nextRoot();

  /** A branch is one of a few kinds of child, with a level or a node. */
  static int branch(int kind, int argument) {
    return argument << 3 | kind;
  }

  static int kind(int branch) {
    return branch & 7;
  }

  static int argument(int branch) {
    return branch >> 3;
  }
}
