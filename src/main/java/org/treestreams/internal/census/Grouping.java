package org.treestreams.internal.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The groups of the trees of one size, in the order in which they arose. */
final class Grouping<S> {
  private final Map<S, Group<S>> byState = new HashMap<>();
  private final List<Group<S>> groups = new ArrayList<>();
  private final int nodes;
  private final boolean isRanked;
  private final Budget budget;

  Grouping(int nodes, boolean isRanked, Budget budget) {
    this.nodes = nodes;
    this.isRanked = isRanked;
    this.budget = budget;
  }

  /** A view, which grows. */
  List<Group<S>> groups() {
    return groups;
  }

  void addAll(Construction<S> construction) {
    for (int part = 0; part < construction.parts(); part++) {
      budget.spendTime();
      S state = construction.state(part);
      if (state != null) {
        groupOf(state).add(construction, part);
      }
    }
  }

  private Group<S> groupOf(S state) {
    Group<S> group = byState.get(state);
    if (group == null) {
      budget.spendState();
      group = new Group<>(nodes, state, isRanked);
      byState.put(state, group);
      groups.add(group);
    }
    return group;
  }
}
