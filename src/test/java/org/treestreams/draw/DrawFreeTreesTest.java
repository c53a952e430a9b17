package org.treestreams.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treestreams.testing.Jvm;

class DrawFreeTreesTest {
  private static final String EXAMPLE = "examples.DrawFreeTrees";

  @Test
  void makesTheSheetInTheManual(@TempDir Path folder) {
    Path file = folder.resolve("sheet.svg");
    Jvm.Result result = Jvm.run(EXAMPLE, "7", file.toString());
    assertThat(result.exitCode()).isZero();
    assertThat(result.output()).contains("Drew 11 trees");
    assertThat(file).hasSameTextualContentAs(Path.of("src/site/resources/free-trees.svg"));
  }

  @Test
  void aBadArgumentGetsTheUsageLine() {
    Jvm.Result result = Jvm.run(EXAMPLE, "many");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.output()).contains("usage: examples/run DrawFreeTrees NODES FILE");
  }

  @Test
  void aFileThatCannotBeWrittenIsReported(@TempDir Path folder) {
    Jvm.Result result = Jvm.run(EXAMPLE, "4", folder.resolve("missing/sheet.svg").toString());
    assertThat(result.exitCode()).isOne();
    assertThat(result.output()).startsWith("cannot write").hasLineCount(1);
  }
}
