package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.jgrapht.nio.graph6.Graph6Sparse6Importer;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treestreams.LevelSequence;
import org.treestreams.internal.shape.Levels;
import org.treestreams.testing.Nauty;
import org.treestreams.testing.Samples;

/** Trees go to nauty and JGraphT, and come back. */
class ExchangeTest {
  @Test
  void readsWhatGentreegWrites() {
    for (String size : List.of("1", "2", "4", "8", "11")) {
      List<LevelSequence> trees = gentreeg(TreeFormat.LEVELS, "-ql", size);
      assertThat(gentreeg(TreeFormat.PARENTS, "-qp", size)).isEqualTo(trees);
      assertThat(gentreeg(TreeFormat.SPARSE6, "-q", size)).isEqualTo(trees);
    }
  }

  @Test
  void copygTurnsEachFormatIntoTheOther(@TempDir Path directory) {
    List<LevelSequence> trees = IntStream.rangeClosed(1, 130).mapToObj(ExchangeTest::tree).toList();
    Path file = directory.resolve("trees");
    TreeFormat.SPARSE6.write(trees, file);
    assertThat(Nauty.run("copyg", "-qg", file.toString()))
        .isEqualTo(trees.stream().map(TreeFormat.GRAPH6::format).toList());
    TreeFormat.GRAPH6.write(trees, file);
    assertThat(Nauty.run("copyg", "-qs", file.toString()))
        .isEqualTo(trees.stream().map(TreeFormat.SPARSE6::format).toList());
  }

  /** The sizes 12345 and 258048 are 3, 0, 57 and 63, 0, 0 in base 64. */
  @Test
  void longSizesAreEncodedAsSpecified() {
    assertThat(TreeFormat.SPARSE6.format(Samples.star(12_345))).startsWith(":~B?x");
    assertThat(TreeFormat.SPARSE6.format(Samples.star(258_047))).startsWith(":~}~~");
    assertThat(TreeFormat.SPARSE6.format(Samples.star(258_048))).startsWith(":~~???~??");
  }

  @Test
  void agreesWithJGraphT() {
    for (int size = 2; size <= 70; size++) {
      exchange(tree(size), TreeFormat.GRAPH6, Graph6Sparse6Exporter.Format.GRAPH6);
      exchange(tree(size), TreeFormat.SPARSE6, Graph6Sparse6Exporter.Format.SPARSE6);
    }
  }

  private static void exchange(
      LevelSequence tree, TreeFormat ours, Graph6Sparse6Exporter.Format theirs) {
    Graph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    new Graph6Sparse6Importer<Integer, DefaultEdge>()
        .importGraph(graph, new StringReader(ours.format(tree)));
    int[] parents = Levels.parents(tree.toArray());
    assertThat(graph.edgeSet()).hasSize(parents.length - 1);
    for (int node = 1; node < parents.length; node++) {
      assertThat(graph.containsEdge(parents[node], node)).isTrue();
    }
    StringWriter text = new StringWriter();
    new Graph6Sparse6Exporter<Integer, DefaultEdge>(theirs).exportGraph(graph, text);
    assertThat(ours.parse(text.toString())).isEqualTo(tree);
  }

  private static LevelSequence tree(int size) {
    return LevelSequence.of(Samples.levels(size, new Random(size)));
  }

  private static List<LevelSequence> gentreeg(TreeFormat format, String... arguments) {
    String text = String.join("\n", Nauty.run("gentreeg", arguments));
    return format.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII))).toList();
  }
}
