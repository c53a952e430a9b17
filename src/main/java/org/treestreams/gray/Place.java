package org.treestreams.gray;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree's place in the family trees, as an immutable path. Steps share their ancestors.
 *
 * @param above the parent; for a root tree, the root tree before it
 * @param depth 0 for a root tree
 * @param ordinal which child, or which root tree, this is, from 0
 * @param move the move from {@code above} to here
 * @param mark the length of the {@link Trail} before that move
 */
record Place(@Nullable Place above, int depth, int ordinal, int branch, Move move, int mark) {
  /** The first root tree. Its move is never reported. */
  static final Place FIRST = new Place(null, 0, 0, FamilyTree.NO_BRANCH, new Move(0, 0, 0), 0);

  /** The place above, which the first root tree lacks. */
  Place parent() {
    return requireNonNull(above);
  }

  /** Whether the tree is listed before its descendants. Otherwise it comes after them. */
  boolean comesFirst() {
    return depth % 2 == 0;
  }

  /** The places that lead from the first root tree, which is left out, to this one. */
  List<Place> history() {
    List<Place> places = new ArrayList<>();
    for (Place place = this; place.above != null; place = place.above) {
      places.add(place);
    }
    Collections.reverse(places);
    return places;
  }

  /** The root tree, then each ancestor, and last this place. */
  Place[] path() {
    Place[] path = new Place[depth + 1];
    path[depth] = this;
    for (int i = depth; i > 0; i--) {
      path[i - 1] = path[i].parent();
    }
    return path;
  }

  boolean isAt(Place other) {
    Place a = this;
    Place b = other;
    while (a.depth == b.depth && a.ordinal == b.ordinal) {
      if (a.depth == 0) {
        return true;
      }
      a = a.parent();
      b = b.parent();
    }
    return false;
  }
}
