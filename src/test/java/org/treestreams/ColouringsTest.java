package org.treestreams;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.treestreams.Equivalence.FREE;
import static org.treestreams.Equivalence.ORDERED;
import static org.treestreams.Equivalence.ROOTED;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.format.TreeFormat;
import org.treestreams.testing.Automorphisms;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.FamilyContract;
import org.treestreams.testing.Nauty;
import org.treestreams.testing.Route;
import org.treestreams.testing.Samples;

class ColouringsTest {
  private static final LevelSequence PATH = Samples.path(4);

  /** The three calls, with each member as numbers, and how a symmetry acts on those. */
  private enum Kind {
    NODES,
    EDGES,
    ORIENTATIONS;

    Family<List<Integer>> family(LevelSequence tree, Equivalence sense, int k) {
      return switch (this) {
        case NODES -> Colourings.ofNodes(tree, sense, k);
        case EDGES -> Colourings.ofEdges(tree, sense, k);
        case ORIENTATIONS ->
            Colourings.orientations(tree, sense)
                .transform(member -> member.stream().map(down -> down ? 1 : 0).toList());
      };
    }

    List<Integer> moved(List<Integer> colours, List<Integer> map, int[][] edges) {
      if (this == NODES) {
        return map.stream().map(colours::get).toList();
      }
      List<Integer> moved = new ArrayList<>();
      for (int[] edge : edges) {
        int from = map.get(edge[0]);
        int to = map.get(edge[1]);
        int colour = colours.get(Math.max(from, to) - 1);
        moved.add(this == ORIENTATIONS && from > to ? 1 - colour : colour);
      }
      return moved;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ORDERED", "ROOTED", "FREE"})
  void eachClassOfASmallTreeIsListedOnce(Equivalence sense) {
    Random random = new Random(3);
    for (LevelSequence canonical : Trees.rooted(1, 7)) {
      LevelSequence tree = Node.of(canonical).shuffled(random).sequence();
      check(Kind.ORIENTATIONS, tree, sense, 2);
      for (int k = 0; k <= (tree.getSize() <= 5 ? 4 : 2); k++) {
        check(Kind.NODES, tree, sense, k);
        check(Kind.EDGES, tree, sense, k);
      }
    }
  }

  /**
   * Equal halves, equal branches within equal branches, and more branches than their colourings.
   */
  @ParameterizedTest
  @EnumSource
  void soIsEachClassOfANestedTree(Kind kind) {
    Random random = new Random(4);
    for (LevelSequence tree : Samples.trees("0122123323 0122122122 01212121212 0121212323")) {
      Node rerooted = Node.of(tree.rerootedAt(random.nextInt(tree.getSize())));
      check(kind, Node.of(tree).shuffled(random).sequence(), ROOTED, 2);
      check(kind, rerooted.shuffled(random).sequence(), FREE, 2);
    }
  }

  private static void check(Kind kind, LevelSequence tree, Equivalence sense, int k) {
    List<List<Integer>> maps = Automorphisms.of(tree, sense);
    int[][] edges = tree.getEdges();
    Map<List<Integer>, Integer> classOf = new HashMap<>();
    int classes = 0;
    for (List<Integer> colours : allLists(kind == Kind.NODES ? tree.getSize() : edges.length, k)) {
      if (!classOf.containsKey(colours)) {
        for (List<Integer> map : maps) {
          classOf.put(kind.moved(colours, map, edges), classes);
        }
        classes++;
      }
    }
    Family<List<Integer>> family = kind.family(tree, sense, k);
    List<List<Integer>> members = family.stream().toList();

    assertThat(members.stream().map(classOf::get).sorted().toList())
        .as("%s", family)
        .isEqualTo(IntStream.range(0, classes).boxed().toList());
    assertThat(IntStream.range(0, classes).mapToObj(family::get).toList()).isEqualTo(members);
    assertThat(family.reversed().stream().toList()).isEqualTo(Samples.reversed(members));
  }

  private static List<List<Integer>> allLists(int length, int k) {
    if (length == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> lists = new ArrayList<>();
    for (List<Integer> start : allLists(length - 1, k)) {
      for (int colour = 0; colour < k; colour++) {
        List<Integer> list = new ArrayList<>(start);
        list.add(colour);
        lists.add(list);
      }
    }
    return lists;
  }

  /**
   * The order is promised. Each list follows from the manual's rule, with the nodes or the edges
   * read in the order that stands beside it.
   */
  @Test
  void theOrderIsFixedAndKeepsTheContract() {
    verify(Colourings.ofNodes(Samples.tree("011"), ORDERED, 2), "000 001 010 011 100 101 110 111");
    // nodes 0 3 4 1 2
    verify(
        Colourings.ofNodes(Samples.tree("01112"), ROOTED, 2),
        """
        00000 00100 01100 00001 00101 01101 00010 00110 01110 00011 00111 01111
        10000 10100 11100 10001 10101 11101 10010 10110 11110 10011 10111 11111""");
    // nodes 1 2 3 0: the old parent is the last branch of the centre
    verify(
        Colourings.ofNodes(Samples.tree("0122"), FREE, 2),
        "0000 1000 1001 1011 0100 1100 1101 1111");
    // nodes 1 0 2 3
    verify(Colourings.ofNodes(PATH, FREE, 2), "0000 0001 0010 0011 1001 1010 1011 0110 0111 1111");
    // edges 1 0 2
    verify(Colourings.ofEdges(PATH, FREE, 2), "000 001 101 010 011 111");
    // edges 0 1 2 3: the central edge, the heavier half, and the lighter
    verify(
        Colourings.ofEdges(Samples.tree("01221"), FREE, 2),
        "0000 0001 0010 0011 0110 0111 1000 1001 1010 1011 1110 1111");
    // edges 0 2, first towards the central edge; that one is fixed
    FamilyContract.verify(
        Colourings.orientations(PATH, FREE),
        lists("100 101 000 001").stream()
            .map(member -> member.stream().map(digit -> digit == 1).toList())
            .toList());
    FamilyContract.verify(Colourings.ofNodes(PATH, FREE, 0), List.of());
    FamilyContract.verify(Colourings.ofEdges(Samples.path(1), FREE, 0), List.of(List.of()));
  }

  private static void verify(Family<List<Integer>> family, String members) {
    FamilyContract.verify(family, lists(members));
  }

  private static List<List<Integer>> lists(String words) {
    return Pattern.compile("\\s+")
        .splitAsStream(words)
        .map(word -> word.chars().mapToObj(digit -> digit - '0').toList())
        .toList();
  }

  /**
   * OEIS A038055, and the counts of {@code vcolg -m2}, {@code multig -m2} and {@code directg -o}.
   */
  @Test
  void theyComposeToTheKnownCounts() {
    Family<List<Integer>> twoColoured = all(Trees.free(10), t -> Colourings.ofNodes(t, FREE, 2));

    assertThat(twoColoured.count()).isEqualTo(49377);
    assertThat(twoColoured.parallelStream().toList()).isEqualTo(twoColoured.stream().toList());
    assertThat(all(Trees.rooted(10), t -> Colourings.ofNodes(t, ROOTED, 2)).count())
        .isEqualTo(433196);
    assertThat(all(Trees.free(8), t -> Colourings.ofEdges(t, FREE, 2)).count()).isEqualTo(1402);
    assertThat(all(Trees.free(8), t -> Colourings.orientations(t, FREE)).count()).isEqualTo(1376);
  }

  @Test
  void nautyCountsAsMany(@TempDir Path folder) throws IOException {
    TreeFamily trees = Trees.free(2, 9);
    List<String> lines = trees.stream().map(TreeFormat.GRAPH6::format).toList();
    String file = Files.write(folder.resolve("trees.g6"), lines).toString();

    assertThat(all(trees, tree -> Colourings.ofNodes(tree, FREE, 3)).count())
        .isEqualTo(Nauty.run("vcolg", "-q", "-T", "-m3", file).size());
    assertThat(all(trees, tree -> Colourings.ofEdges(tree, FREE, 3)).count())
        .isEqualTo(Nauty.run("multig", "-q", "-T", "-m3", file).size());
    assertThat(all(trees, tree -> Colourings.orientations(tree, FREE)).count())
        .isEqualTo(Nauty.run("directg", "-q", "-T", "-o", file).size());
  }

  private static <T> Family<T> all(TreeFamily trees, Function<LevelSequence, Family<T>> ofTree) {
    return Families.concat(trees.stream().map(ofTree).toList());
  }

  /** By Burnside's lemma, a path has the mean of all colourings and the palindromes. */
  @Test
  void longPathsHaveCountsAndRanks() {
    for (int k : new int[] {1, 2, Integer.MAX_VALUE}) {
      BigInteger colours = BigInteger.valueOf(k);
      BigInteger palindromes = colours.pow(500);
      checkLarge(
          Colourings.ofNodes(Samples.path(1000), FREE, k),
          colours.pow(1000).add(palindromes).divide(TWO));
      checkLarge(
          Colourings.ofEdges(Samples.path(1000), FREE, k),
          colours.pow(999).add(palindromes).divide(TWO));
    }
    checkLarge(Colourings.orientations(Samples.path(1000), FREE), TWO.pow(998));
    checkLarge(Colourings.ofNodes(Samples.path(100_000), ROOTED, 2), TWO.pow(100_000));
  }

  @Test
  void soHaveLargeStars() {
    checkLarge(Colourings.orientations(Samples.star(100_000), FREE), BigInteger.valueOf(100_000));
    checkLarge(
        Colourings.ofNodes(Samples.star(5001), FREE, 3), BigInteger.valueOf(3 * 5002 * 5001 / 2));
    checkLarge(Colourings.ofEdges(Samples.star(3001), FREE, 100), multisets(100, 3000));
    checkLarge(
        Colourings.ofEdges(Samples.star(101), FREE, Integer.MAX_VALUE),
        multisets(Integer.MAX_VALUE, 100));
  }

  @Test
  void soHasACompleteBinaryTree() {
    LevelSequence tree = Samples.path(1);
    BigInteger count = TWO;
    while (tree.getSize() < 1000) {
      tree = LevelSequence.ofSubtrees(List.of(tree, tree));
      count = count.multiply(count.add(ONE)); // two colours, times the unordered pairs
    }
    checkLarge(Colourings.ofNodes(tree.rerootedAt(700), FREE, 2), count);
  }

  /** Steps and look-ups share no code, so each checks the other. */
  private static <T> void checkLarge(Family<T> family, BigInteger count) {
    assertThat(family.count()).isEqualTo(count);
    assertThat(family.get(0)).isEqualTo(family.iterator().next());
    assertThat(family.get(count.subtract(ONE))).isEqualTo(family.reversed().iterator().next());
    BigInteger from = count.divide(BigInteger.valueOf(3));
    Family<T> few = family.slice(from, from.add(BigInteger.valueOf(4)).min(count));
    assertThat(few.reversed().stream().toList()).isEqualTo(Samples.reversed(few.stream().toList()));
  }

  private static BigInteger multisets(long kinds, int size) {
    BigInteger count = ONE;
    for (int i = 1; i <= size; i++) {
      count = count.multiply(BigInteger.valueOf(kinds + i - 1)).divide(BigInteger.valueOf(i));
    }
    return count;
  }

  @Test
  void manyBranchesWithManyColouringsAreCountedAndListedButNotRanked() {
    Family<List<Integer>> family = Colourings.ofEdges(Samples.star(1002), FREE, 1002);

    assertThat(family.count()).isEqualTo(multisets(1002, 1001));
    assertThat(family.cursor().next().getValue()).startsWith(0, 0).endsWith(0, 1);
    assertThat(family.reversed().cursor().next().getValue()).startsWith(1000, 1001);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> family.get(5))
        .withMessageContaining("at most 1000 equal branches");
    assertThat(Colourings.ofEdges(Samples.star(1001), FREE, 1002).get(0))
        .isEqualTo(nCopies(1000, 0));
    assertThat(Colourings.ofEdges(Samples.star(1002), FREE, 1001).get(0))
        .isEqualTo(nCopies(1001, 0));
  }

  @Test
  void theCallsDecideEqualityAndText() {
    List<Family<?>> families = different();

    assertThat(families).isEqualTo(different()).hasSameHashCodeAs(different());
    assertThat(families).doesNotHaveDuplicates();
    assertThat(families.stream().map(Family::toString))
        .doesNotHaveDuplicates()
        .startsWith(
            "nodeColourings(0 1 2 3,FREE,2)",
            "edgeColourings(0 1 2 3,FREE,2)",
            "orientations(0 1 2 3,FREE)");
    for (Route route : Route.values()) {
      assertThat(families.stream().map(route::carry).toList()).isEqualTo(families);
    }
  }

  private static List<Family<?>> different() {
    return List.of(
        Colourings.ofNodes(PATH, FREE, 2),
        Colourings.ofEdges(PATH, FREE, 2),
        Colourings.orientations(PATH, FREE),
        Colourings.ofNodes(PATH, FREE, 3),
        Colourings.ofNodes(PATH, ROOTED, 2),
        Colourings.ofNodes(PATH.rerootedAt(1), FREE, 2),
        Colourings.ofNodes(Samples.path(300).withLeafAt(200), FREE, 2),
        Colourings.ofNodes(Samples.path(300).withLeafAt(201), FREE, 2),
        Colourings.ofNodes(Samples.path(300).withLeafAt(201), FREE, 3));
  }

  @Test
  void aChangeToAMemberLeavesTheFamilyAsItWas() {
    Cursor<List<Integer>> cursor = Colourings.ofNodes(PATH, FREE, 2).cursor();
    Collections.fill(cursor.getValue(), 1);
    List<List<Integer>> seen = new ArrayList<>();
    cursor
        .remaining()
        .forEach(
            member -> {
              seen.add(List.copyOf(member));
              Collections.fill(member, 1);
            });

    assertThat(seen).hasSize(10).isEqualTo(cursor.remaining().stream().toList());
    assertThat(cursor.getValue()).containsExactly(0, 0, 0, 0);
    assertThat(cursor.next().getValue()).containsExactly(0, 0, 0, 1);
  }

  @ParameterizedTest
  @EnumSource
  void thePlaneSensesAndNullAreRefusedAtTheCall(Kind kind) {
    for (Equivalence plane : List.of(Equivalence.ROOTED_PLANE, Equivalence.FREE_PLANE)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> kind.family(PATH, plane, 2))
          .withMessageContaining("equivalence must be ORDERED, ROOTED or FREE, but is " + plane);
    }
    assertThatNullPointerException()
        .isThrownBy(() -> kind.family(null, FREE, 2))
        .withMessage("tree");
    assertThatNullPointerException()
        .isThrownBy(() -> kind.family(PATH, null, 2))
        .withMessage("equivalence");
  }

  @Test
  void soAreNegativeColoursAndTreesPastTheLimit() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Colourings.ofEdges(PATH, FREE, -1))
        .withMessage("k must be at least 0, but is -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Colourings.ofNodes(Samples.path(32_259), FREE, Integer.MAX_VALUE))
        .withMessageContaining("at most 32258 nodes, but has 32259");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Colourings.orientations(Samples.star(1_000_002), FREE))
        .withMessageContaining("at most 1000000 edges, but has 1000001");
  }
}
