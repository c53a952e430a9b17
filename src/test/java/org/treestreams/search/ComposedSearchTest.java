package org.treestreams.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treestreams.Families;
import org.treestreams.Family;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;

class ComposedSearchTest {
  private static final List<LevelSequence> TREES = Trees.free(8).stream().toList();

  @TempDir Path folder;

  private Search<String> labelled(int failingLabel, String separator) {
    Family<String> family =
        Families.product(
            Families.of(List.of(1, 2, 3)),
            Trees.free(8),
            (label, tree) -> {
              if (label == failingLabel) {
                throw new ArithmeticException("broken");
              }
              return label + separator + tree;
            });
    return Search.over(family)
        .withThreads(1)
        .withCheckpoint(folder.resolve("run"), "joined by" + separator);
  }

  @Test
  void aCheckpointStoresRanksAndResumes() throws IOException {
    Predicate<String> isStar = text -> text.endsWith(TREES.get(0).toString());

    assertThatThrownBy(() -> labelled(3, ":").findAll(isStar))
        .hasRootCauseMessage("broken")
        .isInstanceOfSatisfying(
            SearchException.class,
            e -> {
              assertThat(e.getRank()).isEqualTo(2 * 23);
              assertThatThrownBy(e::getTree).hasMessageContaining("getRank");
            });
    assertThat(Files.readAllLines(folder.resolve("run")))
        .containsSubsequence(
            "family: product(of(1,2,3),free(8),f)", "done: 46", "rank: 0", "rank: 23");
    assertThatThrownBy(() -> labelled(0, "=").findAll(isStar))
        .hasMessageContaining("another search");
    assertThat(labelled(0, ":").findAll(isStar))
        .isEqualTo(Stream.of(1, 2, 3).map(label -> label + ":" + TREES.get(0)).toList());
  }

  @Test
  void aRangeOfSizesAndAListOfLinesHaveCheckpoints() {
    Search<LevelSequence> range =
        Search.over(Trees.free(1, 8)).withCheckpoint(folder.resolve("range"), "");
    Search<String> lines =
        Search.over(Families.of(List.of("a\nb", "c"))).withCheckpoint(folder.resolve("lines"), "");

    assertThat(range.findAll(tree -> tree.getHeight() <= 1))
        .hasSize(8)
        .isEqualTo(range.findAll(tree -> tree.getHeight() <= 1));
    assertThat(lines.findAll(line -> true))
        .containsExactly("a\nb", "c")
        .isEqualTo(lines.findAll(line -> true));
  }

  @Test
  void onlyTreesAreFolded() {
    assertThatThrownBy(() -> labelled(0, ":").foldUp(0, Integer::sum))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("transform");
  }
}
