package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treestreams.LevelSequence;
import org.treestreams.internal.text.Lines;
import org.treestreams.testing.Samples;

/** Files with more than trees in them. */
class MixedFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          LEVELS    ! 0 1 1|0 2|0,"1|0 1 2               ! 2 3
          GRAPH6    ! Bo|Bw|B?|Bg                        ! 2 3
          SMILES    ! C(C)C|CCO|C1CC1|CCC                ! 2 3
          EDGE_LIST ! 0 1|0 2|---|0 0|0 1|---|0 1|1 2    ! 4
          EDGE_LIST ! 0 1  0 2|0 1  0 1|0 1  1 2         ! 2
          NEWICK    ! (a,b);|(a,b));(a,'b);|(a,b)|((a)); ! 2 2 4
          """)
  void refusedRecordsAreHandedOverAndTheRestIsRead(TreeFormat format, String text, String lines) {
    List<IllegalArgumentException> skipped = new ArrayList<>();

    assertThat(format.read(Texts.input(text), skipped::add)).isEqualTo(Samples.trees("011 012"));
    assertThat(skipped)
        .extracting(e -> e.getMessage().replaceAll("line (\\d+).*", "$1"))
        .containsExactly(lines.split(" "));
  }

  @Test
  void aLineThatIsTooLongIsOneRecord() {
    List<IllegalArgumentException> skipped = new ArrayList<>();
    String text = "()|" + "(".repeat(Lines.MAX_LENGTH + 20_000) + "|(())";

    assertThat(TreeFormat.BRACKETS.read(Texts.input(text), skipped::add))
        .isEqualTo(Samples.trees("0 01"));
    assertThat(skipped).hasSize(1);
  }

  @Test
  void whatNautySaysIsNoTree() {
    Texts.assertReads(
        TreeFormat.SPARSE6,
        ">A gentreeg n=4|:Cdf|:Ccf|>Z 2 trees generated in 0.00 sec",
        "0121 0111");
    Texts.assertReads(
        TreeFormat.SPARSE6, ":Cdf|:C>Z 2 trees generated in 0.00 sec|cf", "0121 0111");
    Texts.assertReads(TreeFormat.GRAPH6, ">>graph6<<", "");
    Texts.assertRefuses(TreeFormat.SPARSE6, ":Cdf|>E gentreeg: no space", "line 2");
  }

  @Test
  void aReaderRefusesANullActionAndLosesNoTree() {
    Spliterator<LevelSequence> trees = TreeFormat.LEVELS.read(Texts.input("0")).spliterator();

    assertThatNullPointerException().isThrownBy(() -> trees.tryAdvance(null));
    assertThat(trees.tryAdvance(tree -> {})).isTrue();
  }
}
