package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.treestreams.format.Texts.assertReads;
import static org.treestreams.format.Texts.assertRefuses;
import static org.treestreams.format.TreeFormat.EDGE_LIST;
import static org.treestreams.format.TreeFormat.LEVELS;
import static org.treestreams.format.TreeFormat.PARENTS;
import static org.treestreams.format.TreeFormat.PRUFER;
import static org.treestreams.format.TreeFormat.SMILES;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.Samples;

/** A text with one reading gets it, and a text with two gets the option that settles it. */
class GuessesTest {
  @Test
  void pruferCodesFromOneAreTheTreesOfTheSameCodesFromZero() {
    Random random = new Random(23);
    for (int file = 0; file < 50; file++) {
      List<int[]> codes = Stream.generate(() -> random.ints(8, 0, 10).toArray()).limit(30).toList();
      String text =
          codes.stream()
              .map(code -> Arrays.toString(Arrays.stream(code).map(node -> node + 1).toArray()))
              .collect(Collectors.joining("|"));

      assertThat(PRUFER.read(Texts.input(text)))
          .isEqualTo(codes.stream().map(code -> PRUFER.parse(Arrays.toString(code))).toList());
    }
  }

  @Test
  void oneTextHasOneNumbering() {
    assertReads(PRUFER, "c1,c2|4,4,|3,3,", "0122 0122");
    assertReads(PRUFER, "1|3", "011 012");
    assertReads(PARENTS, "[[2, 0, None], [-1, 0, 0]]", "012 011");
    assertRefuses(PRUFER, "2 2|3 1", "line 2", "ambiguous", "withFirstNode(1)");
    assertRefuses(PRUFER, "4 4|1 1|0 0", "line 3", "line 1 counts from 1");
    assertRefuses(LEVELS, "0 1 1|1 2 2", "line 2", "line 1 counts from 0");
    assertRefuses(PARENTS, "-1 0 0|0 1 1", "line 2", "line 1 counts from 0");
    assertRefuses(LEVELS, "0,1,2|1,2,2", "withHeader(true)");
  }

  @Test
  void ourOwnCodesNeedNoProofHoweverManyThereAre() {
    assertThat(PRUFER.read(Texts.input("1 2|1 1|".repeat(50_000))).distinct())
        .isEqualTo(Samples.trees("0123 0122"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "None", "NA", "null", "NULL", "-", "-1", "-1.0", "NIL", "nan", "\\N", "", "?", "#N/A"
      })
  void noParentMarksARootOrAForest(String none) {
    for (String forest :
        List.of(
            "%s,a,0.5|a,b,1.5|%s,c,2.5",
            "1,%s|2,1|3,%s", "from,to|%s,1|1,2|%s,3", "id,parent|1,%s|2,1|3,%s")) {
      assertRefuses(EDGE_LIST, forest.replace("%s", none), "forest");
      assertReads(
          EDGE_LIST, forest.substring(0, forest.lastIndexOf('|')).replace("%s", none), "01");
    }
  }

  @Test
  void aParentThatMayBeANodeIsRefusedInATableOfNodes() {
    assertRefuses(EDGE_LIST, "id,parent_id|1,0|2,1|3,0", "line 2", "forest", "withFirstNode(1)");
    assertRefuses(EDGE_LIST, "name,parent|a,ROOT|b,ROOT", "line 2", "forest", "quotes");
    assertRefuses(EDGE_LIST, "id,parent|1,1|2,1|3,3", "line 4", "forest");
    assertReads(EDGE_LIST, "name,parent|root,|a,root|b,root", "011");
    assertReads(EDGE_LIST, "parent,child|root,a|root,b", "011");
  }

  @Test
  void treesThatOnlyBlankLinesSeparateAreRefusedWithTheSeparator() {
    for (String second : List.of("0 1|0 2", "3 4|4 5", "0 2|2 3")) {
      assertRefuses(EDGE_LIST, "0 1|1 2||" + second, "a line --- separates two trees");
    }
    assertThatThrownBy(() -> EDGE_LIST.parse("0 1\n1 2\n0 1")).hasMessageEndingWith("is repeated");
  }

  @Test
  void aTableOfNodesIsRefusedAsParentsWithTheRightFormat() {
    assertRefuses(PARENTS, "child,parent|2,1|3,1|4,3", "line 2", "as EDGE_LIST");
    assertRefuses(PARENTS, "node parent|0 -1|1 0|2 0|3 2", "line 2", "as EDGE_LIST");
    assertThatThrownBy(() -> PARENTS.parse("-1 1 0")).hasMessageEndingWith("counting from 0");
  }

  @Test
  void nodesThatMayStandInOtherColumnsAreRefused() {
    assertRefuses(
        EDGE_LIST,
        "cat,kind_of,pet|pet,kind_of,beast",
        "column 1 is always 'kind_of'",
        "withColumnsAt");
    assertRefuses(EDGE_LIST, "oak,x,y|oak,y,z|oak,z,w", "column 0 is always 'oak'");
    assertRefuses(EDGE_LIST, "a 1.0 b|b 1.0 c", "columns 0 and 2");
    assertRefuses(EDGE_LIST, "mum,year,kid|5,1999,6|6,1999,7|7,1999,8", "columns 0 and 2");
    assertRefuses(EDGE_LIST, "host,guest|x,y|x,z", "line 1", "withHeader(true)");
    assertRefuses(EDGE_LIST, "from,to,length|id,name,km|1,2,5|1,3,6", "line 2", "units");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1-2, 1-3",
        "1-2 1-3 3-4",
        "a->b; a->c",
        "0 1, 0 2, 2 3",
        "0,1;0,2",
        "ann-bo, ann-cy, cy-di",
        "1-2|1-3"
      })
  void cellsThatAreWholeEdgesAreRefused(String text) {
    assertRefuses(EDGE_LIST, text, "whole edges");
  }

  @Test
  void aHeaderAloneIsNoTree() {
    for (String header :
        List.of(
            "source,target",
            "id;parent_id;name",
            "from to",
            "A title|child,parent",
            "from,to|-,-")) {
      assertReads(EDGE_LIST, header, "");
    }
    assertReads(PARENTS, "V1,V2,V3", "");
    assertReads(SMILES, "id,smiles", "");
    assertRefuses(EDGE_LIST, "node1,node2", "withHeader(true)");
  }

  @Test
  void rulesAreNoRows() {
    assertReads(PARENTS, "n0;n1;n2|-;-;-|-1;0;1", "012");
    assertReads(EDGE_LIST, "child parent|----- ------|1 3|2 3", "011");
    assertReads(EDGE_LIST, "child,parent|---,---|1,3|2,3", "011");
    assertRefuses(EDGE_LIST, "child,parent|---|1,3|2,3", "line 2", "withHeader(true)");
    for (String table :
        List.of(
            "| child | parent |\n|:--|--:|\n| 1 | 3 |\n| 2 | 3 |",
            "child | parent\n--- | ---\nred oak | 3\n2 | 3",
            "+----+--------+\n| id | parent |\n+----+--------+\n| 3 | NULL |\n| 1 | 3 |\n| 2 | 3 |\n+----+--------+",
            "gi|1,gi|2\ngi|1,gi|3")) {
      assertThat(EDGE_LIST.parse(table)).as(table).isEqualTo(Samples.tree("011"));
    }
    assertThat(LEVELS.parse("| a | b | c |\n|---|---|---|\n| 0 | 1 | 1 |"))
        .isEqualTo(Samples.tree("011"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "No,Name,SMILES|1,propane,CCC|2,ethane,CC",
        "id\tcanonical_smiles\tmass|C\tCCC\t44.1|N\tCC\t30.1",
        "Alkanes|name;structure|propane;CCC|ethane;CC",
        "propane CCC|ethane CC",
        "1,\"CCC\"|2,\"CC\"",
        ",smiles|0,CCC|1,CC",
        "A list of SMILES|CCC|CC",
        "Chains of C|CCC 1,2-x|CC \"open"
      })
  void moleculesAreFoundInAnyColumn(String text) {
    assertReads(SMILES, text, "012 01");
  }

  @Test
  void twoColumnsOfMoleculesAreRefused() {
    assertRefuses(SMILES, "id,old_smiles,new_smiles|1,CC,CCC", "[1, 2]", "withColumns");
  }
}
