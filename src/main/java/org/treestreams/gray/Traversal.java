package org.treestreams.gray;

import static java.util.Objects.requireNonNull;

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
      if (next.depth() == 0) {
        goToNextRoot();
      } else {
        goDown(next.branch(), next.ordinal());
      }
    }
  }

  /** The next step, or null after the last. Constant time. */
  @Nullable Step next() {
    List<Move> moves = List.of();
    Place finished = place.comesFirst() ? null : place;
    if (finished != null) {
      moves = and(moves, goUp());
    }
    while (true) {
      int branch = tree.nextBranch(finished == null ? FamilyTree.NO_BRANCH : finished.branch());
      if (branch != FamilyTree.NO_BRANCH) {
        moves = and(moves, goDown(branch, finished == null ? 0 : finished.ordinal() + 1));
        finished = null;
        if (place.comesFirst()) {
          return new Step(plan, place, moves);
        }
      } else if (!place.comesFirst()) {
        return new Step(plan, place, moves);
      } else if (place.depth() > 0) {
        finished = place;
        moves = and(moves, goUp());
      } else if (place.ordinal() + 1 < plan.roots()) {
        moves = and(moves, goToNextRoot());
        return new Step(plan, place, moves);
      } else {
        return null;
      }
    }
  }

  /** The places of the children of the current tree. */
  List<Place> children() {
    List<Place> children = new ArrayList<>();
    for (int branch = tree.nextBranch(FamilyTree.NO_BRANCH);
        branch != FamilyTree.NO_BRANCH;
        branch = tree.nextBranch(branch)) {
      goDown(branch, children.size());
      children.add(place);
      goUp();
    }
    return children;
  }

  /** The places of all root trees. */
  static List<Place> roots(Plan plan) {
    Traversal traversal = new Traversal(plan, Place.FIRST);
    List<Place> roots = new ArrayList<>(List.of(Place.FIRST));
    while (roots.size() < plan.roots()) {
      traversal.goToNextRoot();
      roots.add(traversal.place);
    }
    return roots;
  }

  private Move goDown(int branch, int ordinal) {
    int mark = trail.mark();
    place = new Place(place, place.depth() + 1, ordinal, branch, tree.enter(branch), mark);
    return place.move();
  }

  private Move goUp() {
    Move move = place.move().inverse();
    trail.undoTo(place.mark());
    place = requireNonNull(place.above());
    return move;
  }

  private Move goToNextRoot() {
    place = new Place(place, 0, place.ordinal() + 1, FamilyTree.NO_BRANCH, tree.nextRoot(), 0);
    return place.move();
  }

  private static List<Move> and(List<Move> moves, Move move) {
    return switch (moves.size()) {
      case 0 -> List.of(move);
      case 1 -> List.of(moves.get(0), move);
      case 2 -> List.of(moves.get(0), moves.get(1), move);
      default -> throw new IllegalStateException("a bug in treestreams: a step has four moves");
    };
  }
}
