package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.treestreams.format.Texts.assertReads;
import static org.treestreams.format.Texts.assertRefuses;
import static org.treestreams.format.TreeFormat.EDGE_LIST;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.LevelSequence;
import org.treestreams.testing.Nauty;
import org.treestreams.testing.Samples;

/** Edge lists in the manner of networkx, pandas, R, databases, nauty and contests. */
class EdgeListsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 {}|0 2 {}",
        "0 1 {'weight': 2.5, 'colour': 'red'}|0 2 {}",
        "0 1 2.5|0 2 0.5",
        "a b 2|a c 7",
        "0 a;|0 b;",
        "oak\t\ta twig|oak\t\tb",
        "A title|3|1 2|1 3",
        "0;1;2,5|0;2;0,5",
        "0,1,red|0,2,blue",
        "0.0 1.0|0.0 2",
        ",source,target|0,0,1|1,0,2",
        ",0,1|0,0,1|1,0,2",
        "0,1|0,1|0,2",
        "0,1|a,b|a,c",
        "0,0,1|1,0,2",
        "\"\",\"from\",\"to\"|\"1\",1,2|\"2\",1,3",
        "\"from\" \"to\"|\"1\" 1 2|\"2\" 1 3",
        "weight,source,target|5,a,b|6,a,c",
        "boss,clerk,pay|ann,bob,5|ann,cy,6",
        "id,parent_id|1,3|2,3",
        "id,name,parent_id|1,ash,3|2,elm,3|3,oak,NULL",
        "A table|name;parent|Ash, white;oak|elm;oak|oak;",
        "\"child\",\"parent\"|\"oak\",NA|\"a\",\"oak\"|\"b\",\"oak\"",
        "parent\tchild|\tred oak|red oak\ta|red oak\tb",
        "node parent|2 -1|0 2|1 2",
        "tax_id,parent_tax_id|5,5|1,5|2,5",
        "a,oak|b,oak|oak,",
        "World,NA|World,EU",
        "child,parent|twig,oak|#2,oak",
        "child,parent|#1,oak|#2,oak",
        "parent,child|oak,\"twig #1\"|oak,twig #2",
        "#source,target|oak,a|#to do, later|oak,b # a remark",
        "0,1|#0,3|0,2",
        "(0, 1)|(0, 2)",
        "[('a', 'b', {'w': 1}), ('a', 'c', {'w': 2})]",
        "[[0 1]| [0 2]]",
        "(a) (b)|(a) (c)",
        "0 -> 1;|0 -> 2;",
        "3|1 2|1 3",
        "3 2|1 2|1 3",
        "3 2|0 1 5|0 2 7",
        "|Graph 1, order 3.|3 2|0 1  0 2"
      })
  void aStarOfThreeNodes(String text) {
    assertReads(EDGE_LIST, text, "011");
  }

  @Test
  void severalTrees() {
    assertReads(EDGE_LIST, "0 3  1 3  2 3|0 2  0 3  1 3", "0122 0112");
    assertReads(EDGE_LIST, "Some trees|0 3  1 3  2 3|# a remark|0 1", "0122 01");
    assertReads(EDGE_LIST, "[(0, 1), (1, 2)]|[(0, 1),| (0, 2)]", "012 011");
    assertReads(EDGE_LIST, "Graph 1, order 1.|1 0||Graph 2, order 2.|2 1|0 1", "0 01");
    assertReads(EDGE_LIST, "4 3|0 1  1 2|0 3|3 2|0 1  0 2", "0121 011");
  }

  @Test
  void edgesThatLookLikeSomethingElseStayEdges() {
    assertReads(EDGE_LIST, "u v|v w", "012");
    assertReads(EDGE_LIST, "from to|3 2|0 1|0 2", "0112");
    assertReads(EDGE_LIST, "parent,child|\"NA\",US", "01");
    assertReads(EDGE_LIST, "child,parent|oak,|twig,oak", "01");
  }

  @Test
  void whatHasTwoReadingsIsRefusedWithBoth() {
    assertRefuses(
        EDGE_LIST,
        "3 2|0 1|0 2",
        "line 1",
        "an edge",
        "numbers of nodes and edges",
        "withHeader(true)");
    assertRefuses(EDGE_LIST, "0 1 0 2", "an edge with two values", "two edges");
    assertRefuses(EDGE_LIST, "0 1 7|1 2 7|2 3 7", "an index or a node", "header row");
    assertRefuses(EDGE_LIST, "red oak twig", "further values", "more nodes");
    assertRefuses(EDGE_LIST, "0 1 2|1 3", "line 2", "ambiguous");
    assertRefuses(EDGE_LIST, "0 1 2 2 1", "ambiguous");
    assertRefuses(EDGE_LIST, "child,parent|a,NA|b,NA", "a second root", "quotes");
    assertRefuses(EDGE_LIST, "4|1 2|1 3", "the number of nodes");
  }

  @Test
  void whatListgPrintsIsReadBack(@TempDir Path folder) {
    List<LevelSequence> trees =
        Stream.of(1, 2, 3, 40)
            .map(n -> LevelSequence.of(Samples.levels(n, new Random(n))))
            .toList();
    Path file = folder.resolve("trees.s6");
    TreeFormat.SPARSE6.write(trees, file);
    String text = String.join("|", Nauty.run("listg", "-e", file.toString()));

    assertThat(EDGE_LIST.read(Texts.input(text))).isEqualTo(trees);
  }
}
