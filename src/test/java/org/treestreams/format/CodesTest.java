package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.treestreams.format.Texts.assertReads;
import static org.treestreams.format.Texts.assertRefuses;
import static org.treestreams.format.TreeFormat.PRUFER;
import static org.treestreams.format.TreeFormat.SMILES;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.treestreams.LevelSequence;
import org.treestreams.testing.Samples;

/** Prüfer codes and SMILES. */
class CodesTest {
  @Test
  void pruferCodesMeanWhatTheDefinitionSays() {
    Random random = new Random(5);
    for (int size = 3; size < 60; size++) {
      int[] code = random.ints(size - 2, 0, size).toArray();
      TreeSet<Integer> unplucked = new TreeSet<>(IntStream.range(0, size).boxed().toList());
      int[][] edges = new int[size - 1][];
      for (int i = 0; i < code.length; i++) {
        List<Integer> stillNamed = Arrays.stream(code, i, code.length).boxed().toList();
        int leaf =
            unplucked.stream().filter(node -> !stillNamed.contains(node)).findFirst().orElseThrow();
        unplucked.remove(leaf);
        edges[i] = new int[] {leaf, code[i]};
      }
      edges[size - 2] = new int[] {unplucked.first(), unplucked.last()};

      assertThat(PRUFER.parse(Arrays.toString(code))).isEqualTo(LevelSequence.ofEdges(edges));
    }
  }

  @Test
  void aCodeCountsFromOneOnlyIfItMust() {
    assertReads(PRUFER, "4 4|3 3|[]|-1", "0122 0122 01 0");
    assertReads(PRUFER, "3 3|1 1|0|1|[]|-1", "0122 0122 011 012 01 0");
    assertRefuses(PRUFER, "0 4", "column 1: there is no node 0");
    assertRefuses(PRUFER, "0 5", "column 3: there is no node 5");
  }

  @Test
  void smilesOfAlkanes() {
    assertThat(SMILES.format(Samples.tree("01222"))).isEqualTo("CC(C)(C)C");
    assertReads(
        SMILES,
        "SMILES Name|CC(C)C isobutane|C[C@@H](C)-C,again|[13CH4]|C(C)(C)",
        "0122 0122 0 011");
  }

  @Test
  void whatIsNoAlkaneIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMILES.format(Samples.star(6)))
        .withMessageContaining("degree 5");
    assertRefuses(SMILES, "CC(C)(C)(C)C", "fifth neighbour");
    assertRefuses(SMILES, "C1CC1", "ring");
    assertRefuses(SMILES, "Cc1ccccc1", "ring");
    assertRefuses(SMILES, "OCC ethanol|CC", "line 1", "atom O");
    assertRefuses(SMILES, "CCl", "atom Cl");
    assertRefuses(SMILES, "[Na+]", "atom [Na+]");
    assertRefuses(SMILES, "C=C", "double bond");
    assertRefuses(SMILES, "C#C", "triple bond");
    assertRefuses(SMILES, "C.C", "second molecule");
    assertRefuses(SMILES, "C(C", "')'");
    assertRefuses(SMILES, "C()C", "a carbon");
  }
}
