package org.treestreams.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.treestreams.testing.Samples.tree;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;
import org.treestreams.testing.Picture;
import org.treestreams.testing.Samples;

class DrawingsTest {
  private static final int MILLION = 1_000_000;

  @Test
  void textHasALineForEachLeaf() {
    assertThat(Drawings.text(tree("0"))).isEqualTo("0\n");
    assertThat(Drawings.text(tree("0123221123122")))
        .isEqualTo(
            """
            0─┬─1─┬─2───3
              │   ├─4
              │   └─5
              ├─6
              ├─7───8───9
              └─10─┬─11
                   └─12
            """);
  }

  @Test
  void textOfADeepBroomIsRefused() {
    LevelSequence broom =
        LevelSequence.of(IntStream.range(0, MILLION).map(n -> Math.min(n, MILLION / 2)).toArray());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Drawings.text(broom))
        .withMessageContaining("the limit is 50000000");
  }

  @Test
  void dotKeepsTheNumbersOfTheNodes() {
    assertThat(Drawings.dot(tree("0121"), Layout.LAYERED))
        .startsWith("digraph {")
        .contains("layout=neato", "0 [pos=\"12,48!\"]", "2 [pos=\"0,0!\"]")
        .endsWith("  0 -> 1;\n  1 -> 2;\n  0 -> 3;\n}\n");
    assertThat(Drawings.dot(tree("012"), Layout.RADIAL))
        .startsWith("graph {")
        .contains("0 [pos=\"48,0!\"]", "1 [pos=\"24,0!\"]", "2 [pos=\"0,0!\"]")
        .endsWith("  0 -- 1;\n  1 -- 2;\n}\n");
  }

  @Test
  void aSheetHasItsTreesInOrder() {
    Picture sheet =
        Picture.parse(Drawings.sheet(Trees.free(7), Layout.RADIAL, 4, LevelSequence::toString));
    assertThat(sheet.nodes()).hasSize(11 * 7);
    assertThat(sheet.texts())
        .isEqualTo(Trees.free(7).stream().map(LevelSequence::toString).toList());
  }

  @Test
  void aSheetMayBeEmpty() {
    String sheet = Drawings.sheet(List.of(), Layout.LAYERED, Integer.MAX_VALUE, tree -> "");
    assertThat(Picture.parse(sheet).all("*")).isEmpty();
  }

  @Test
  void impossibleSheetsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Drawings.sheet(Trees.free(40), Layout.RADIAL, 4, tree -> ""))
        .withMessageContaining("at most 10000 trees");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Drawings.sheet(Trees.free(4), Layout.RADIAL, 0, tree -> ""))
        .withMessageContaining("columns");
  }

  @Tag("long")
  @Test
  void aHugePathAndStarHaveText() {
    assertThat(Drawings.text(Samples.path(MILLION)).lines().count()).isOne();
    assertThat(Drawings.text(Samples.star(MILLION)).lines().count()).isEqualTo(MILLION - 1);
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource(Layout.class)
  void aHugePathAndStarAreDrawn(Layout layout) {
    for (LevelSequence tree : List.of(Samples.path(MILLION), Samples.star(MILLION))) {
      assertThat(Drawings.dot(tree, layout).lines().count()).isGreaterThan(MILLION);
      assertThat(Drawings.svg(tree, layout).lines().count()).isGreaterThan(2L * MILLION);
    }
  }
}
