package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treestreams.search.Search;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;

/** What users may have stored with version 1 of each format. These files must never change. */
class StoredFormsTest {
  private static final Path STORED = Path.of("src/test/resources/stored");

  @Test
  void tokensResumeWhereTheyWereMade() throws IOException {
    List<String> tokens = Files.readAllLines(STORED.resolve("tokens-1.txt"));
    assertThat(Trees.resume(tokens.get(0)).getTree()).isEqualTo(Samples.tree("012211"));
    assertThat(Trees.resume(tokens.get(1)).remaining())
        .containsExactlyElementsOf(Samples.trees("01222 01221"));
    assertThat(Trees.resume(tokens.get(2)).getTree()).isEqualTo(Samples.path(300));
  }

  @Test
  void serialisedValuesOpen() throws IOException {
    FreeFamily family = Trees.free(10).withMaxDegree(4);
    assertThat(Serialised.read(Files.readAllBytes(STORED.resolve("values-1.ser"))))
        .isEqualTo(
            new ArrayList<Object>(
                List.of(Samples.tree("01221"), family, family.cursor().next(), family.split(3))));
  }

  /** The file has seen the first four of the six trees, and kept one. */
  @Test
  void aCheckpointResumes(@TempDir Path folder) throws IOException {
    Path file = Files.copy(STORED.resolve("checkpoint-1.txt"), folder.resolve("run"));
    List<LevelSequence> wanted = Samples.trees("012121 012221 012312");
    assertThat(Search.over(Trees.free(6)).withCheckpoint(file, "a\\b").findAll(wanted::contains))
        .isEqualTo(wanted);
  }

  /** The family has no ranks, so its stored forms hold the tree at which they stand. */
  @Test
  void serialisedPlacesInAHugeFamilyOpen() throws IOException {
    List<?> values = (List<?>) Serialised.read(Files.readAllBytes(STORED.resolve("places-1.ser")));
    TreeCursor third = Trees.free(300).cursor().next().next();

    assertThat(values.get(0)).isEqualTo(third);
    assertThat(((TreeCursor) values.get(0)).next().getTree()).isEqualTo(third.next().getTree());
    assertThat(values.get(1)).isEqualTo(third.remaining());
    assertThat(((TreeFamily) values.get(1)).cursor().getTree()).isEqualTo(third.getTree());
  }

  @Test
  void serialisedFamiliesKeepTheirClassesAndRestrictions() throws IOException {
    List<?> values =
        (List<?>) Serialised.read(Files.readAllBytes(STORED.resolve("families-1.ser")));
    List<TreeFamily> expected =
        List.of(
            Trees.ordered(7).withLeaves(2, 4),
            Trees.rooted(9).withHeight(2, 3).withMaxChildren(3).seriesReduced(),
            Trees.free(8).withLeaves(2).withLeaves(3),
            Trees.freePlane(8).bicentroidal(),
            Trees.rootedPlane(6).reversed().slice(2, 9),
            Trees.freeBinaryAdmittingHeight(3));

    assertThat(values).isEqualTo(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(values.get(i)).hasSameClassAs(expected.get(i)).hasSameHashCodeAs(expected.get(i));
    }
  }

  /** Version 0.1.0 described contradictory bounds as {@code withLeaves(2147483647)}. */
  @Test
  void aCheckpointOfContradictoryBoundsOpens(@TempDir Path folder) throws IOException {
    Path file = Files.copy(STORED.resolve("checkpoint-1-empty.txt"), folder.resolve("run"));
    TreeFamily none = Trees.free(8).withLeaves(2).withLeaves(3);

    assertThat(Search.over(none).withCheckpoint(file, "any").count(tree -> true)).isZero();
  }
}
