package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.Jvm;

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
  @ValueSource(strings = {"FilterFreeTrees", "ZagrebIndex"})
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
}
