package org.treestreams.internal.description;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.Census;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.testing.BruteForce.Node;

/**
 * Each restriction against its definition, on each kind that takes it, alone and with each other
 * restriction. This does not compile until a new restriction has its {@link #definition}.
 */
class EveryRestrictionTest {
  /** What a restriction means with the argument k, which a flag ignores. */
  private static Predicate<LevelSequence> definition(Restriction restriction, Kind kind, int k) {
    boolean isFree = kind.byNodes() == Kind.FREE;
    return switch (restriction) {
      case LEAVES -> tree -> (isFree ? tree.getPendantCount() : tree.getLeafCount()) == k;
      case HEIGHT -> tree -> tree.getHeight() == k;
      case DIAMETER -> tree -> tree.getDiameter() == k;
      case MAX_CHILDREN, MAX_DEGREE -> tree -> branchings(tree, isFree).allMatch(b -> b <= k);
      case SERIES_REDUCED -> tree -> branchings(tree, isFree).noneMatch(b -> b == (isFree ? 2 : 1));
      case UNICENTROIDAL -> tree -> !hasEqualHalves(tree);
      case BICENTROIDAL -> EveryRestrictionTest::hasEqualHalves;
    };
  }

  /** For each node its children, or its neighbours in a free tree. */
  private static Stream<Integer> branchings(LevelSequence tree, boolean isFree) {
    Node root = Node.of(tree);
    return Stream.concat(
        Stream.of(root.children().size()),
        root.nodes().skip(1).map(node -> node.children().size() + (isFree ? 1 : 0)));
  }

  private static boolean hasEqualHalves(LevelSequence tree) {
    return Node.of(tree).nodes().anyMatch(node -> 2 * node.nodes().count() == tree.getSize());
  }

  @ParameterizedTest
  @EnumSource
  void aloneItEqualsItsFilter(Restriction restriction) throws ReflectiveOperationException {
    for (Kind kind : kindsOf(restriction)) {
      for (int n : new int[] {0, 1, 2, 3, 4, 5, largest(kind)}) {
        for (int k = 0; k <= (restriction.form == Restriction.Form.FLAG ? 0 : 4); k++) {
          assertFilters(whole(kind, n), kind, restriction, k);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void afterAnotherItEqualsItsFilter(Restriction restriction) throws ReflectiveOperationException {
    for (Kind kind : kindsOf(restriction)) {
      for (Restriction other : Restriction.values()) {
        if (other.appliesTo(kind)) {
          assertFilters(call(whole(kind, largest(kind)), other, 4), kind, restriction, 3);
        }
      }
    }
  }

  private static List<Kind> kindsOf(Restriction restriction) {
    List<Kind> kinds = Stream.of(Kind.values()).filter(restriction::appliesTo).toList();
    assertThat(kinds).isNotEmpty();
    return kinds;
  }

  /** About a thousand trees, so that different prefixes share their tables of endings. */
  private static int largest(Kind kind) {
    return switch (kind) {
      case ORDERED_SHAPES -> 7;
      case ROOTED_SHAPES, ORDERED -> 9;
      case ROOTED, FREE_SHAPES, FREE_PLANE -> 10;
      default -> 13;
    };
  }

  private static TreeFamily whole(Kind kind, int n) {
    return Trees.parse(Description.of(kind, n).toString());
  }

  /** Calls the public method, which must have the name that a description prints. */
  private static TreeFamily call(TreeFamily family, Restriction restriction, int k)
      throws ReflectiveOperationException {
    return (TreeFamily)
        (restriction.form == Restriction.Form.FLAG
            ? family.getClass().getMethod(restriction.method).invoke(family)
            : family.getClass().getMethod(restriction.method, int.class).invoke(family, k));
  }

  private static void assertFilters(TreeFamily parent, Kind kind, Restriction restriction, int k)
      throws ReflectiveOperationException {
    TreeFamily family = call(parent, restriction, k);
    Predicate<LevelSequence> filter = definition(restriction, kind, k);
    List<LevelSequence> expected = parent.stream().filter(filter).toList();
    assertThat(parent.stream().filter(family::contains).toList())
        .as("rule of %s", family)
        .isEqualTo(expected);
    assertThat(family.count()).as("count of %s", family).isEqualTo(expected.size());
    assertThat(family.stream().toList()).as("list of %s", family).isEqualTo(expected);
    assertThat(Trees.parse(family.toString())).as("text of %s", family).isEqualTo(family);
    for (int rank = 0; rank < expected.size(); rank += 1 + expected.size() / 4) {
      assertThat(family.get(rank)).as("ranks of %s", family).isEqualTo(expected.get(rank));
      assertThat(family.rankOf(expected.get(rank))).as("ranks of %s", family).isEqualTo(rank);
    }
    if (kind.hasCensus()) {
      assertThat(Census.of(family, Invariants.diameter()).getCounts())
          .as("census of %s", family)
          .isEqualTo(
              expected.stream()
                  .collect(
                      Collectors.toMap(
                          LevelSequence::getDiameter, tree -> BigInteger.ONE, BigInteger::add)));
    }
  }
}
