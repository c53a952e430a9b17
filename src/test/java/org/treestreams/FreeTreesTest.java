package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Nauty;
import org.treestreams.testing.Samples;

class FreeTreesTest extends TreeFamilyContract {
  @Override
  Stream<Case> cases() {
    return sizes(11, Trees::free, FreeTreesTest::bruteForce);
  }

  static List<LevelSequence> bruteForce(int n) {
    return BruteForce.sorted(
        BruteForce.classes(n, Node::leftHeavy).stream().map(Node::of).map(BruteForce::free));
  }

  @Override
  LevelSequence disguise(LevelSequence tree, Random random) {
    return Node.of(tree).rootings().get(random.nextInt(tree.getSize())).shuffled(random).sequence();
  }

  /** OEIS A000055. */
  @ParameterizedTest
  @CsvSource({"10, 106", "20, 823065", "22, 5623756", "24, 39299897", "26, 279793450"})
  void countsArePublished(int n, long count) {
    assertThat(Trees.free(n).count()).isEqualTo(count);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
  void equalsGentreegLineForLine(int n) {
    List<String> expected = Nauty.run("gentreeg", "-q", "-l", Integer.toString(n));
    assertThat(Trees.free(n).reversed().stream().map(LevelSequence::toString).toList())
        .isEqualTo(expected);
    assertThat(Trees.free(n).stream().map(LevelSequence::toString).toList())
        .isEqualTo(Samples.reversed(expected));
  }

  /** OEIS A122681. */
  @Test
  void wienerIndicesHaveThePublishedSums() {
    assertThat(
            IntStream.rangeClosed(1, 12)
                .mapToLong(
                    n -> Trees.free(n).stream().mapToLong(LevelSequence::getWienerIndex).sum()))
        .containsExactly(0L, 1L, 4L, 19L, 54L, 180L, 508L, 1533L, 4332L, 13041L, 37492L, 111367L);
  }

  @Test
  void samplesAreUniform() {
    TreeFamily family = Trees.free(7);
    Random random = new Random(7);
    Map<LevelSequence, Long> hits =
        Stream.generate(() -> family.random(random))
            .limit(5500)
            .collect(Collectors.groupingBy(t -> t, Collectors.counting()));
    double chiSquare = hits.values().stream().mapToDouble(h -> (h - 500) * (h - 500) / 500.0).sum();
    assertThat(hits).hasSize(11);
    assertThat(chiSquare).isLessThan(29.6); // the 99.9% point for 10 degrees of freedom
  }
}
