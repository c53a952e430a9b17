package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;

class BinaryTreesTest extends TreeFamilyContract {
  /** All binary trees of at most this height. */
  private static List<Node> upToHeight(int height) {
    List<Node> lower = height == 0 ? List.of() : upToHeight(height - 1);
    List<Node> trees = new ArrayList<>(List.of(new Node(List.of())));
    for (int i = 0; i < lower.size(); i++) {
      trees.add(new Node(List.of(lower.get(i))));
      for (Node other : lower.subList(i, lower.size())) {
        trees.add(new Node(List.of(lower.get(i), other)));
      }
    }
    return trees;
  }

  private static List<LevelSequence> bruteForce(int height, UnaryOperator<Node> canonical) {
    return BruteForce.sorted(
        upToHeight(height).stream().filter(t -> t.height() == height).map(canonical));
  }

  @Override
  Stream<Case> cases() {
    return Stream.concat(
        sizes(4, Trees::binaryOfHeight, h -> bruteForce(h, Node::leftHeavy)),
        sizes(4, Trees::freeBinaryAdmittingHeight, h -> bruteForce(h, BruteForce::free)));
  }

  @Override
  LevelSequence disguise(LevelSequence tree, Random random) {
    return Node.of(tree).shuffled(random).sequence();
  }

  @Test
  void reproducesTableOne() {
    assertThat(IntStream.rangeClosed(1, 11).mapToObj(h -> BinaryTrees.countPlanted(h).toString()))
        .containsExactly(
            "1",
            "2",
            "7",
            "56",
            "2212",
            "2595782",
            "3374959180831",
            "5695183504489239067484387",
            "16217557574922386301420531277071365103168734284282",
            "131504586847961235687181874578063117114329409897598970946516793776"
                + "220805297959867258692249572750581",
            "864672818102648960261040653715831867092837278673702464113037906939"
                + "422113848975628994429633085310830824182159666913797168694932947833"
                + "6661530334430058051973336177293923772027610801794840747988177012");
  }

  @Test
  void reproducesTableTwo() {
    assertThat(
            IntStream.rangeClosed(1, 10)
                .mapToObj(h -> BinaryTrees.countAdmittingHeight(h).toString()))
        .containsExactly(
            "2",
            "7",
            "52",
            "2133",
            "2590407",
            "3374951541062",
            "5695183504479116640376509",
            "16217557574922386301420514191523784895639577710480",
            "131504586847961235687181874578063117114329409897550318273792033024"
                + "340388219235081096658023517076950",
            "864672818102648960261040653715831867092837278673702464113037906939"
                + "422113848975628994429633085310791372806105278543091014135638261111"
                + "3325681250718311629163466222152852597067554256522520919973090955");
    assertThat(BinaryTrees.countAdmittingHeight(20))
        .isLessThan(BinaryTrees.countPlanted(21))
        .isGreaterThan(BinaryTrees.countPlanted(21).shiftRight(1));
  }

  @Test
  void countsByDiameterAddUpTheSizes() {
    for (int diameter = 0; diameter <= 8; diameter++) {
      int d = diameter;
      assertThat(BinaryTrees.countByDiameter(d))
          .isEqualTo(
              IntStream.rangeClosed(1, 46)
                  .mapToObj(n -> Trees.free(n).withMaxDegree(3).withDiameter(d).count())
                  .reduce(BigInteger.ZERO, BigInteger::add));
    }
  }

  @Test
  void admittedHeightsAreThoseOfTheBinaryRootings() {
    for (LevelSequence tree :
        IntStream.rangeClosed(1, 10).mapToObj(Trees::rooted).flatMap(TreeFamily::stream).toList()) {
      assertThat(BinaryTrees.admittedHeights(tree))
          .containsExactlyElementsOf(
              Node.of(tree).rootings().stream()
                  .filter(root -> root.nodes().allMatch(node -> node.children().size() <= 2))
                  .map(Node::height)
                  .distinct()
                  .sorted()
                  .toList());
    }
    assertThat(BinaryTrees.admittedHeights(Samples.path(1_000_000))).hasSize(500_000);
  }

  @Tag("long")
  @Test
  void listsAllThatAdmitHeightFive() {
    LevelSequence last = Samples.path(1);
    int count = 0;
    for (LevelSequence tree : Trees.freeBinaryAdmittingHeight(5)) {
      if (tree.compareTo(last) <= 0 || !BinaryTrees.admittedHeights(tree).contains(5)) {
        throw new AssertionError("out of order, or no member: " + tree);
      }
      last = tree;
      count++;
    }
    assertThat(count).isEqualTo(2_590_407);
    assertThat(last).isEqualTo(Trees.freeBinaryAdmittingHeight(5).get(count - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 9})
  void aStepEqualsAJump(int height) {
    Random random = new Random(height);
    for (TreeFamily family :
        List.of(Trees.binaryOfHeight(height), Trees.freeBinaryAdmittingHeight(height))) {
      for (int quarters = 0; quarters < 4; quarters++) {
        BigInteger from =
            Samples.rank(family, random).shiftRight(family.count().bitLength() * quarters / 5);
        LargeFamiliesTest.assertStepsEqualJumps(family, from, 3000, random);
      }
    }
  }

  @Test
  void heightTwelveIsTheLimit() {
    TreeFamily family = Trees.freeBinaryAdmittingHeight(12);
    LevelSequence last = family.reversed().cursor().getTree();
    assertThat(last.getSize()).isEqualTo(8191);
    assertThat(family.rankOf(last)).isEqualTo(family.count().subtract(BigInteger.ONE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.binaryOfHeight(13))
        .withMessage("height must be between 0 and 12, but is 13");
    assertThatIllegalArgumentException().isThrownBy(() -> BinaryTrees.countPlanted(23));
  }
}
