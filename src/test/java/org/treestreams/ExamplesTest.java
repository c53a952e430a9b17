package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import examples.Independence;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.Samples;

class ExamplesTest {
  @Test
  void filterFreeTreesReportsItsFinds() {
    Jvm.Result result = Jvm.run("examples.FilterFreeTrees", "7");
    assertThat(result.exitCode()).isZero();
    // With 7 nodes, 4 leaves and diameter 3 there is no tree: a double star has 5 leaves.
    assertThat(result.output()).contains("the 11 free trees", "Found 0 with", "trees a second");
    // With 6 nodes, both double stars qualify.
    assertThat(Jvm.run("examples.FilterFreeTrees", "6").output())
        .contains("Found 2 with", "0 1 2 2 1 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FilterFreeTrees",
        "ZagrebIndex",
        "LogConcavity",
        "EndlessTrees",
        "TreesAsTestInputs"
      })
  void badArgumentsGetAUsageLine(String example) {
    Jvm.Result result = Jvm.run("examples." + example, "many");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.output())
        .contains("usage: examples/run " + example)
        .doesNotContain("Exception");
  }

  @Test
  void zagrebIndexFindsThePathAndTheStar() {
    // A path of n nodes has 4n - 6, and a star n(n - 1).
    assertThat(Jvm.run("examples.ZagrebIndex", "10").output())
        .contains("106 trees", "from 34 to 90");
  }

  @Test
  void logConcavityFindsNothingInSmallTrees(@TempDir Path folder) {
    assertThat(Jvm.run("examples.LogConcavity", "14", folder.resolve("run").toString()).output())
        .contains("100.0% of 3,159 trees", "0 trees with 14 nodes");
  }

  /** One of the two with 26 nodes: three branches, which carry 3, 4 and 4 paths of two nodes. */
  @Test
  void theKnownCounterexampleIsNotLogConcave() {
    Independence polynomial =
        Samples.tree("0" + "1232323" + "123232323" + "123232323")
            .foldUp(Independence.SINGLE, Independence::graft);
    assertThat(polynomial.isLogConcave()).isFalse();
    assertThat(polynomial.toString()).startsWith("[1, 26, 300, "); // 300 pairs are not edges
  }

  @Test
  void endlessTreesBeginsWithTheSmallestAsymmetricTrees() {
    assertThat(Jvm.run("examples.EndlessTrees", "2").output().lines())
        .containsSubsequence("0", "0 1 2 3 2 1 2"); // legs of 1, 2 and 3
  }

  @Test
  void treesAsTestInputsPrintsSamples() {
    assertThat(
            Jvm.run("examples.TreesAsTestInputs", "9")
                .output()
                .lines()
                .filter(line -> line.matches("0( \\d)*")))
        .hasSize(5);
  }
}
