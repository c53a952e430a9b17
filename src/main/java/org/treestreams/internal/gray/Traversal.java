package org.treestreams.internal.gray;

import static org.treestreams.internal.gray.ChildRule.NO_CHILD;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one traversal of both papers, find-all-children2 in section 5 of Nakano and Uno: a tree at
 * even depth is listed before its children, and one at odd depth after them. So at most three edges
 * lie between two listed trees. After the last child of a root tree, one more move leads to the
 * next root tree.
 */
public final class Traversal {
  private final ChildRule rule;
  private final int rootTrees;

  /** A traversal that has just listed this tree. Takes O(n) time. */
  public Traversal(Definition definition, Lineage listed) {
    this.rule = definition.childRule().get();
    this.rootTrees = definition.roots();
    for (Lineage tree : listed.history()) {
      if (tree.depth() == 0) {
        rule.enterNextRootTree();
      } else if (tree.isEntered()) {
        rule.enter(tree.child());
      }
    }
  }

  /** The tree after the one that was listed last, or null if there is none. Constant time. */
  public @Nullable Lineage after(Lineage listed) {
    boolean childrenFollow = listed.isEntered() && listed.comesFirst();
    Lineage parent = childrenFollow ? listed : listed.parent();
    int child = childrenFollow ? rule.firstChild() : siblingAfter(listed);
    int ordinal = childrenFollow ? 0 : listed.ordinal() + 1;
    while (true) { // each turn goes along one edge, so there are at most three
      if (child != NO_CHILD) {
        Lineage tree = descend(parent, child, ordinal);
        if (!tree.isEntered() || tree.comesFirst()) {
          return tree;
        }
        parent = tree;
        child = rule.firstChild();
        ordinal = 0;
      } else if (!parent.comesFirst()) {
        return parent;
      } else if (parent.depth() == 0) {
        return nextRootTree(parent);
      } else {
        child = siblingAfter(parent);
        ordinal = parent.ordinal() + 1;
        parent = parent.parent();
      }
    }
  }

  /** The children of a tree. */
  public static List<Lineage> children(Definition definition, Lineage parent) {
    Traversal traversal = new Traversal(definition, parent);
    List<Lineage> children = new ArrayList<>();
    for (int child = parent.isEntered() ? traversal.rule.firstChild() : NO_CHILD;
        child != NO_CHILD; ) {
      Lineage tree = traversal.descend(parent, child, children.size());
      children.add(tree);
      child = traversal.siblingAfter(tree);
    }
    return children;
  }

  public static List<Lineage> rootTrees(Definition definition) {
    Traversal traversal = new Traversal(definition, Lineage.FIRST);
    List<Lineage> roots = new ArrayList<>();
    for (Lineage root = Lineage.FIRST; root != null; root = traversal.nextRootTree(root)) {
      roots.add(root);
    }
    return roots;
  }

  private Lineage descend(Lineage parent, int child, int ordinal) {
    Reparenting move = rule.moveTo(child);
    boolean isEntered = !rule.isPlainlyChildless(child);
    if (isEntered) {
      rule.enter(child);
    }
    return new Lineage(parent, parent.depth() + 1, ordinal, child, move, isEntered);
  }

  /** Goes back to the parent of a tree, and names its next child. */
  private int siblingAfter(Lineage tree) {
    if (tree.isEntered()) {
      rule.leave(tree.child());
    }
    return rule.nextChild(tree.child());
  }

  private @Nullable Lineage nextRootTree(Lineage root) {
    int ordinal = root.ordinal() + 1;
    return ordinal < rootTrees
        ? new Lineage(root, 0, ordinal, NO_CHILD, rule.enterNextRootTree(), true)
        : null;
  }
}
