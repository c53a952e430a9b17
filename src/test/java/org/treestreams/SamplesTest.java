package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random trees that need no ranks. */
class SamplesTest {
  private static final int DRAWS_PER_TREE = 200;

  /**
   * With k degrees of freedom, chi-squared has mean k and variance 2k. Even sizes have the trees
   * with two centroids, of which a careless sampler draws the symmetric ones half as often.
   */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "free(4)",
        "free(6)",
        "free(8)",
        "free(9)",
        "free(10)",
        "free(11)",
        "rooted(7)",
        "rooted(8)",
        "ordered(6)",
        "ordered(7)",
        "free(0,8)",
        "rooted(1,6).reversed()",
        "ordered(2,5)",
        "free(9).slice(3,20)",
        "rootedShapes(5)",
        "freePlane(7)"
      })
  void samplesAreUniform(String description) {
    TreeFamily family = Trees.parse(description);
    int trees = family.count().intValueExact();
    Map<LevelSequence, Long> drawn =
        family
            .samples(new Random(7))
            .limit((long) DRAWS_PER_TREE * trees)
            .collect(Collectors.groupingBy(tree -> tree, Collectors.counting()));

    assertThat(drawn.keySet()).containsExactlyInAnyOrderElementsOf(family);
    double chiSquared =
        drawn.values().stream().mapToDouble(n -> Math.pow((double) n - DRAWS_PER_TREE, 2)).sum()
            / DRAWS_PER_TREE;
    assertThat(chiSquared).isLessThan(trees - 1 + 4 * Math.sqrt(2 * (trees - 1)));
  }

  /** The census gives the exact mean and variance at a size where no tree is drawn twice. */
  @ParameterizedTest
  @ValueSource(strings = {"free(40)", "free(41)", "rooted(40)", "ordered(40)"})
  void aMeanAgreesWithTheCensus(String description) {
    TreeFamily family = Trees.parse(description);
    Invariant<Integer> alpha = Invariants.independenceNumber();
    double mean = 0;
    double meanSquare = 0;
    for (var entry : Census.of(family, alpha).getCounts().entrySet()) {
      double share = entry.getValue().doubleValue() / family.count().doubleValue();
      mean += share * entry.getKey();
      meanSquare += share * entry.getKey() * entry.getKey();
    }
    int draws = 5000;
    assertThat(family.samples(new Random(8)).limit(draws).mapToInt(alpha::apply).average())
        .hasValueCloseTo(mean, within(4 * Math.sqrt((meanSquare - mean * mean) / draws)));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {"free(1000)", "free(999)", "rooted(1000)", "ordered(1000)", "free(1,300)"})
  void largeSamplesAreCanonicalMembersThatTheSeedDecides(String description) {
    TreeFamily family = Trees.parse(description);
    List<LevelSequence> trees = family.samples(new Random(9)).limit(20).toList();

    assertThat(trees).doesNotHaveDuplicates().allMatch(family::contains);
    Equivalence kind =
        Equivalence.valueOf(description.replaceAll("\\(.*", "").toUpperCase(Locale.ROOT));
    assertThat(trees).allMatch(tree -> kind.canonical(tree).equals(tree));

    assertThat(family.samples(new Random(9)).parallel().limit(20).toList()).isEqualTo(trees);
    assertThat(family.random(new Random(9))).isEqualTo(trees.get(0));
    assertThat(family.transform(LevelSequence::getHeight).random(new Random(9)))
        .isEqualTo(trees.get(0).getHeight());
  }

  @Test
  void whatCannotBeSampledIsRefusedAtTheCall() {
    assertThatExceptionOfType(NoSuchElementException.class)
        .isThrownBy(() -> Trees.free(0).samples(new Random(1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.freePlane(201).samples(new Random(1)))
        .withMessageContaining("200");
  }
}
