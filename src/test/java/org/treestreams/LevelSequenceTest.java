package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InvalidObjectException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;

class LevelSequenceTest {
  @Provide
  Arbitrary<LevelSequence> trees() {
    return Samples.anyTree(70);
  }

  @Property(seed = "1", tries = 500)
  void keepsItsLevels(@ForAll @IntRange(min = 1, max = 100) int n, @ForAll long seed) {
    int[] levels = Samples.levels(n, new Random(seed));
    LevelSequence tree = LevelSequence.of(levels);
    assertThat(tree.toArray()).isEqualTo(levels);
    assertThat(IntStream.range(0, tree.getSize()).map(tree::get).toArray()).isEqualTo(levels);
    assertThat(tree).isEqualTo(Serialised.copy(tree)).hasSameHashCodeAs(LevelSequence.of(levels));
  }

  @Property(seed = "2", tries = 200)
  void gettersMatchTheirDefinitions(@ForAll("trees") LevelSequence tree) {
    Node root = Node.of(tree);
    List<Node> rootings = root.rootings();
    assertThat(tree.getHeight()).isEqualTo(root.height());
    assertThat(tree.getLeafCount())
        .isEqualTo(root.nodes().filter(n -> n.children().isEmpty()).count());
    assertThat(tree.getMaxChildren())
        .isEqualTo(root.nodes().mapToInt(n -> n.children().size()).max().orElseThrow());
    assertThat(tree.getDiameter())
        .isEqualTo(rootings.stream().mapToInt(Node::height).max().orElseThrow());
    assertThat(tree.getPendantCount())
        .isEqualTo(rootings.stream().filter(n -> n.children().size() == 1).count());
    assertThat(tree.getMaxDegree())
        .isEqualTo(rootings.stream().mapToInt(n -> n.children().size()).max().orElseThrow());
    assertThat(2 * tree.getWienerIndex())
        .isEqualTo(rootings.stream().flatMapToInt(n -> Arrays.stream(n.levels())).sum());
  }

  @Property(seed = "3", tries = 500)
  void comparesAsItsLevelsDo(@ForAll("trees") LevelSequence a, @ForAll long seed) {
    Random random = new Random(seed);
    int[] levels = Arrays.copyOf(a.toArray(), Math.max(1, a.getSize() - random.nextInt(2)));
    if (levels.length > 1 && random.nextBoolean()) {
      levels[levels.length - 1] = 1;
    }
    for (LevelSequence b :
        List.of(LevelSequence.of(levels), LevelSequence.of(Samples.levels(a.getSize(), random)))) {
      int expected = Integer.signum(Arrays.compare(a.toArray(), b.toArray()));
      assertThat(Integer.signum(a.compareTo(b))).isEqualTo(expected);
      assertThat(a.equals(b)).isEqualTo(expected == 0);
    }
  }

  @Property(seed = "6", tries = 200)
  void centresCentroidsAndRootingsMatchTheirDefinitions(@ForAll("trees") LevelSequence tree) {
    List<Node> rootings = Node.of(tree).rootings();
    assertThat(tree.getCentres()).isEqualTo(minimisers(rootings, Node::height));
    assertThat(tree.getCentroids()).isEqualTo(minimisers(rootings, BruteForce::weight));
    for (int node = 0; node < tree.getSize(); node++) {
      assertThat(tree.rerootedAt(node)).isEqualTo(rootings.get(node).sequence());
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.rerootedAt(tree.getSize()))
        .withMessageStartingWith("node must be between 0 and");
  }

  private static int[] minimisers(List<Node> rootings, ToIntFunction<Node> cost) {
    int least = rootings.stream().mapToInt(cost).min().orElseThrow();
    return IntStream.range(0, rootings.size())
        .filter(i -> cost.applyAsInt(rootings.get(i)) == least)
        .toArray();
  }

  @Test
  void sharesNoArray() {
    int[] levels = Samples.path(40).toArray();
    LevelSequence tree = LevelSequence.of(levels);
    levels[1] = 9;
    tree.toArray()[2] = 9;
    assertThat(tree).isEqualTo(Samples.path(40));
    assertThat(Samples.tree("01221")).hasToString("0 1 2 2 1");
  }

  @Tag("long")
  @Test
  void handlesAMillionNodes() {
    int n = 1_000_000;
    LevelSequence path = Samples.path(n);
    LevelSequence star = Samples.star(n);
    assertThat(path.getDiameter()).isEqualTo(n - 1);
    assertThat(path.getWienerIndex()).isEqualTo((n - 1L) * n * (n + 1) / 6);
    assertThat(star.getWienerIndex()).isEqualTo((n - 1L) * (n - 1));
    assertThat(star.getMaxDegree()).isEqualTo(n - 1);
    assertThat(Equivalence.FREE.canonical(path).getHeight()).isEqualTo(n / 2);
    for (Equivalence equivalence : Equivalence.values()) {
      assertThat(equivalence.canonical(star)).isEqualTo(star);
      assertThat(equivalence.canonical(path).getDiameter()).isEqualTo(n - 1);
    }
  }

  @Test
  void namesTheFaultOfAnInvalidSequence() {
    assertThatIllegalArgumentException()
        .isThrownBy(LevelSequence::of)
        .withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.of(1, 2))
        .withMessageContaining("position 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.of(0, 1, 0))
        .withMessageContaining("position 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LevelSequence.of(0, 1, 2, 4))
        .withMessage("the level at position 3 must be between 1 and 3, but is 4");
    assertThatThrownBy(() -> Samples.path(3).get(3)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void validatesWhenDeserialised() {
    byte[] bytes = Serialised.write(Samples.tree("0122"));
    bytes[bytes.length - 1] = 7; // the stream ends with the last level
    assertThatThrownBy(() -> Serialised.read(bytes))
        .hasCauseInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("position 3");
  }
}
