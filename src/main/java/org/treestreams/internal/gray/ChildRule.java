package org.treestreams.internal.gray;

/**
 * What each of the two papers supplies. It arranges its trees in a <i>family tree</i>, by giving
 * each a parent that differs by one move. A rule stands at one of those trees, names its children,
 * and goes to one of them and back.
 *
 * <p>No method has a loop, so each takes constant time at any size.
 */
public interface ChildRule {
  /** What follows the last child. */
  int NO_CHILD = -1;

  int firstChild();

  /** The child after this one, in the paper's order. */
  int nextChild(int child);

  /** The move that makes a child. */
  Reparenting moveTo(int child);

  /** True only if a child has no children. Most trees are such, and are listed without a visit. */
  boolean isPlainlyChildless(int child);

  /** Goes to a child that is not plainly childless. */
  void enter(int child);

  /** The paper's parent rule: goes back from the child that was entered last. */
  void leave(int child);

  /** Goes from the root tree to that of the next diameter, or the next number of leaves. */
  Reparenting enterNextRootTree();

  /** Names a child by one of up to eight types, and by where the moved node goes. */
  static int child(int type, int target) {
    return target << 3 | type;
  }

  static int type(int child) {
    return child & 7;
  }

  static int target(int child) {
    return child >> 3;
  }
}
