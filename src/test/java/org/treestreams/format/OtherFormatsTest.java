package org.treestreams.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.treestreams.format.Texts.assertRefuses;
import static org.treestreams.format.TreeFormat.EDGE_LIST;
import static org.treestreams.format.TreeFormat.LEVELS;
import static org.treestreams.format.TreeFormat.PRUFER;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.Samples;

/** Every reader names a format that is plain to see. */
class OtherFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          DIMACS           ! c a path|p edge 2 1|e 1 2
          GML              ! graph [|  node [ id 1 ]|]
          GraphML          ! <?xml version="1.0"?>|<graphml>|</graphml>
          phyloXML         ! <phyloxml><name>a &amp; b</name></phyloxml>
          DOT              ! digraph G {|a -> b;|}
          DOT              ! graph { a -- b; }
          Pajek            ! *Vertices 3|1 "a"|2 "b"|3 "c"|*Edges|1 2|1 3
          Matrix Market    ! %%MatrixMarket matrix coordinate pattern general|3 3 2|2 1|3 1
          JSON             ! {"name":"a","children":[]}
          JSON             ! [|{"source": 0, "target": 1}|]
          adjacency list   ! 0: 1 2|1: 0|2: 0
          adjacency list   ! {0: [1, 2], 1: [0], 2: [0]}
          adjacency matrix ! 0 1 0|1 0 1|0 1 0
          adjacency matrix ! 0,1,1,1|1,0,0,0|1,0,0,0|1,0,0,0
          """)
  void foreignFormats(String name, String text) {
    for (TreeFormat format : TreeFormat.values()) {
      assertRefuses(format, text, name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NEWICK", "BRACKETS", "SPARSE6", "GRAPH6", "SMILES", "PARENTS"})
  void ourOtherFormats(TreeFormat written) {
    String text = written.format(Samples.tree("012211"));
    for (TreeFormat format : List.of(LEVELS, PRUFER, EDGE_LIST)) {
      assertRefuses(format, text, "TreeFormat." + written);
    }
  }

  @Test
  void packedFiles() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write("0 1\n".getBytes(UTF_8));
    }
    assertNamed(gzip, "gzip");
    assertNamed(zip("trees.txt"), "with zip");
    assertNamed(zip("[Content_Types].xml"), "xlsx");
  }

  private static ByteArrayOutputStream zip(String entry) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(entry));
    }
    return bytes;
  }

  private static void assertNamed(ByteArrayOutputStream bytes, String name) {
    for (TreeFormat format : TreeFormat.values()) {
      List<IllegalArgumentException> skipped = new ArrayList<>();
      assertThat(format.read(new ByteArrayInputStream(bytes.toByteArray()), skipped::add))
          .isEmpty();
      assertThat(skipped).hasSize(1);
      assertThat(skipped.get(0)).hasMessageContaining(name);
    }
  }
}
