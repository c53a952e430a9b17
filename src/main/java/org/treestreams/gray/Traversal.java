package org.treestreams.gray;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one traversal of both papers, from section 5 of Nakano and Uno: a tree at even depth is
 * listed before its children, and one at odd depth after them. So at most three edges lie between
 * two listed trees. After the last child of a root tree, one more move leads to the next root tree.
 */
final class Traversal {
  private final Plan plan;
  private final FamilyTree tree;
  private final Trail trail;
  private Place place = Place.FIRST;

  /** A traversal that has just listed the tree at this place. Takes O(n) time. */
  Traversal(Plan plan, Place start) {
    this.plan = plan;
    this.tree = plan.familyTree().get();
    this.trail = tree.trail();
    for (Place next : start.history()) {
      place = next.depth() == 0 ? nextRoot(place) : down(place, next.branch(), next.ordinal());
    }
  }

  /** The next step, or null after the last. Constant time. */
  @Nullable Step next() {
    Place from = place;
    Place here = from.comesFirst() ? from : up(from);
    Place finished = from.comesFirst() ? null : from;
    while (true) {
      int branch = tree.nextBranch(finished == null ? FamilyTree.NO_BRANCH : finished.branch());
      if (branch != FamilyTree.NO_BRANCH) {
        here = down(here, branch, finished == null ? 0 : finished.ordinal() + 1);
        finished = null;
        if (here.comesFirst()) {
          break;
        }
      } else if (!here.comesFirst()) {
        break;
      } else if (here.depth() > 0) {
        finished = here;
        here = up(here);
      } else if (here.ordinal() + 1 < plan.roots()) {
        here = nextRoot(here);
        break;
      } else {
        return null;
      }
    }
    place = here;
    return new Step(plan, from, here);
  }

  /** The places of the children of the current tree. */
  List<Place> children() {
    List<Place> children = new ArrayList<>();
    for (int branch = tree.nextBranch(FamilyTree.NO_BRANCH);
        branch != FamilyTree.NO_BRANCH;
        branch = tree.nextBranch(branch)) {
      Place child = down(place, branch, children.size());
      children.add(child);
      trail.undoTo(child.mark());
    }
    return children;
  }

  /** The places of all root trees. */
  static List<Place> roots(Plan plan) {
    Traversal traversal = new Traversal(plan, Place.FIRST);
    List<Place> roots = new ArrayList<>(List.of(Place.FIRST));
    while (roots.size() < plan.roots()) {
      roots.add(traversal.nextRoot(roots.get(roots.size() - 1)));
    }
    return roots;
  }

  private Place down(Place here, int branch, int ordinal) {
    int mark = trail.mark();
    return new Place(here, here.depth() + 1, ordinal, branch, tree.enter(branch), mark);
  }

  private Place up(Place here) {
    trail.undoTo(here.mark());
    return here.parent();
  }

  private Place nextRoot(Place root) {
    return new Place(root, 0, root.ordinal() + 1, FamilyTree.NO_BRANCH, tree.nextRoot(), 0);
  }
}
