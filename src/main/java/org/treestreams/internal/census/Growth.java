package org.treestreams.internal.census;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.shape.Sameness;

/**
 * Grows the groups of all the rooted trees that the members of a family are made of. The members
 * themselves are the most numerous, so they are not grouped: the constructions that make them are
 * handed on. Those constructions make each member exactly once.
 */
final class Growth<S> {
  private final Classifier<S, ?> classifier;
  private final Sameness sameness;
  private final Range sizes;
  private final boolean isRanked;
  private final Budget budget;
  private final Consumer<Construction<S>> members;

  /** By the number of nodes, from 0. */
  private final List<Grouping<S>> bySize = new ArrayList<>();

  private long time;

  /**
   * A growth that has not yet begun.
   *
   * @param isRanked whether groups keep their origins. If not, a construction is valid only while
   *     {@code members} has it.
   */
  Growth(
      ClassifiedFamily<S, ?> family,
      boolean isRanked,
      Budget budget,
      Consumer<Construction<S>> members) {
    this.classifier = family.classifier();
    this.sameness = family.sameness();
    this.sizes = family.sizes();
    this.isRanked = isRanked;
    this.budget = budget;
    this.members = members;
  }

  void run() {
    for (int nodes = 0; nodes <= sizes.max(); nodes++) {
      bySize.add(new Grouping<>(nodes, isRanked, budget));
    }
    if (sizes.max() == 0) {
      return;
    }
    Construction<S> single = new Construction.Single<>(classifier.single());
    bySize.get(1).addAll(single);
    if (sizes.contains(1)) {
      members.accept(single);
    }
    if (sameness == Sameness.ORDERED) {
      growOrdered();
    } else {
      growUnordered();
    }
  }

  /** An ordered tree is a smaller one with a last branch. */
  private void growOrdered() {
    for (int nodes = 2; nodes <= sizes.max(); nodes++) {
      budget.reach(nodes, sizes.max());
      for (int branchNodes = 1; branchNodes < nodes; branchNodes++) {
        for (Group<S> branches : branches(branchNodes)) {
          Construction<S> construction =
              grafts(bySize.get(nodes - branchNodes).groups(), branches, 1);
          take(construction, nodes, /* isKept= */ nodes < sizes.max(), sizes.contains(nodes));
        }
      }
    }
  }

  /**
   * An unordered tree is a root with a multiset of branches. The groups of branches take their
   * turns by ascending size, and each is grafted onto all the trees that the earlier ones made.
   */
  private void growUnordered() {
    for (int branchNodes = 1; branchNodes <= maxBranchNodes(); branchNodes++) {
      budget.reach(branchNodes, maxBranchNodes());
      List<Group<S>> all = mergedBranches(branchNodes);
      for (Group<S> branches : all) {
        graftEverywhere(branches, branchNodes);
      }
      if (sameness == Sameness.FREE && sizes.contains(2 * branchNodes)) {
        joinHalves(all);
      }
      forgetBases(sizes.max() - branchNodes);
    }
  }

  /** A free tree hangs from a centroid, so no branch has more than half of its nodes. */
  private int maxBranchNodes() {
    return sameness == Sameness.FREE ? sizes.max() / 2 : sizes.max() - 1;
  }

  /** The largest bases come first, so that none has yet gained a tree with these branches. */
  private void graftEverywhere(Group<S> branches, int branchNodes) {
    for (int baseNodes = sizes.max() - branchNodes; baseNodes >= 1; baseNodes--) {
      List<Group<S>> bases = bySize.get(baseNodes).groups();
      for (int copies = 1; baseNodes + copies * branchNodes <= sizes.max(); copies++) {
        int nodes = baseNodes + copies * branchNodes;
        // A tree is needed again as a branch, or as a base for a branch no smaller than these.
        boolean isKept = nodes <= maxBranchNodes() || nodes + branchNodes <= sizes.max();
        boolean isRootRight = sameness == Sameness.ROOTED || 2 * branchNodes < nodes;
        boolean isMember = sizes.contains(nodes) && isRootRight;
        if (!bases.isEmpty() && (isKept || isMember)) {
          take(grafts(bases, branches, copies), nodes, isKept, isMember);
        }
      }
    }
  }

  /** A free tree with two centroids is an unordered pair of halves. */
  private void joinHalves(List<Group<S>> halves) {
    for (int index = 0; index < halves.size(); index++) {
      members.accept(grafts(halves.subList(0, index), halves.get(index), 1));
      members.accept(new EqualHalves<>(classifier, halves.get(index)));
    }
  }

  /** No later branch fits onto a base of this size. */
  private void forgetBases(int nodes) {
    if (!isRanked && nodes > maxBranchNodes()) {
      budget.refundStates(bySize.set(nodes, new Grouping<>(nodes, false, budget)).groups().size());
    }
  }

  private List<Group<S>> branches(int nodes) {
    return bySize.get(nodes).groups().stream()
        .filter(group -> classifier.isBranch(group.state()))
        .toList();
  }

  /**
   * Joins the groups that give one state when grafted onto a single node. As any branch may be
   * grafted first, they give one value wherever they stand.
   */
  private List<Group<S>> mergedBranches(int nodes) {
    List<Group<S>> branches = branches(nodes);
    Map<S, Group<S>> byPlanted = new LinkedHashMap<>();
    Construction<S> union = new Construction.Union<>(branches);
    for (int part = 0; part < branches.size(); part++) {
      budget.spendTime();
      S state = branches.get(part).state();
      S planted = classifier.graft(classifier.single(), state);
      if (planted != null) {
        byPlanted
            .computeIfAbsent(planted, key -> new Group<>(nodes, state, isRanked))
            .add(union, part);
      }
    }
    return List.copyOf(byPlanted.values());
  }

  private Construction<S> grafts(List<Group<S>> bases, Group<S> branches, int copies) {
    return new Grafts<>(classifier, bases, branches, copies, ++time);
  }

  private void take(Construction<S> construction, int nodes, boolean isKept, boolean isMember) {
    if (isKept) {
      bySize.get(nodes).addAll(construction);
    }
    if (isMember) {
      members.accept(construction);
    }
  }
}
