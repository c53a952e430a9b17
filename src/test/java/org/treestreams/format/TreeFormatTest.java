package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;
import org.treestreams.testing.Samples;

/** What all formats have in common. */
class TreeFormatTest {
  private static final LevelSequence TREE = Samples.tree("01221");

  @Provide
  Arbitrary<LevelSequence> trees() {
    return Samples.anyTree(90);
  }

  @Property(seed = "61", tries = 200)
  void treesSurviveARoundTrip(@ForAll TreeFormat format, @ForAll("trees") LevelSequence tree) {
    Assume.that(format != TreeFormat.SMILES || tree.getMaxDegree() <= 4);
    assertThat(format.parse(format.format(tree))).isEqualTo(tree);
  }

  @Test
  void filesAreReadAsEditorsSaveThem() {
    List<LevelSequence> trees = Samples.trees("0 01221 01 0 0111");
    for (TreeFormat format : TreeFormat.values()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      format.write(trees.parallelStream(), out);
      String body = out.toString(StandardCharsets.US_ASCII).strip().replace("\n", "\n\n# note\n");
      for (String end : List.of("\n", "\r\n", "\r")) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
          String text = ("\uFEFFSome small trees\n" + body).replace("\n", end);
          InputStream in = new ByteArrayInputStream(text.getBytes(Charset.forName(charset)));
          assertThat(format.read(in)).as("%s in %s", format, charset).isEqualTo(trees);
        }
      }
    }
  }

  @Tag("long")
  @Test
  void aPathAndAStarOfAMillionNodesSurvive() {
    for (TreeFormat format : TreeFormat.values()) {
      int size = format == TreeFormat.GRAPH6 ? 2000 : 1_000_000;
      for (LevelSequence tree :
          format == TreeFormat.SMILES
              ? List.of(Samples.path(size))
              : List.of(Samples.path(size), Samples.star(size))) {
        assertThat(format.parse(format.format(tree)).equals(tree)).as("%s", format).isTrue();
      }
    }
  }

  @Test
  void endlessInputIsReadLazilyAndAnEndlessLineIsRefused() {
    assertThat(TreeFormat.LEVELS.read(endless("01221\n")).limit(2).toList())
        .containsExactly(TREE, TREE);
    assertThatThrownBy(() -> TreeFormat.LEVELS.read(endless("1")).toList())
        .hasMessageContaining("the line is longer than the limit");
  }

  @Test
  void aFailedWriteLeavesTheFileWhole(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("trees.g6");
    TreeFormat.GRAPH6.write(List.of(TREE), file);
    assertThatThrownBy(() -> TreeFormat.GRAPH6.write(Stream.of(TREE, Samples.path(10_001)), file))
        .hasMessageContaining("more than 10000 nodes");
    assertThat(file).hasContent("Di_\n");
    try (Stream<Path> files = Files.list(directory)) {
      assertThat(files).containsExactly(file);
    }
  }

  private static InputStream endless(String text) {
    return new InputStream() {
      private int position;

      @Override
      public int read() {
        return text.charAt(position++ % text.length());
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
          bytes[offset + i] = (byte) read();
        }
        return length;
      }
    };
  }

  @Test
  void aMissingFolderIsNamedAsTheCause(@TempDir Path parent) {
    Path file = parent.resolve("absent/trees.txt");
    assertThatThrownBy(() -> TreeFormat.LEVELS.write(Trees.free(4), file))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("cannot write " + file + ": its folder does not exist");
  }
}
