package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.treestreams.format.Texts.assertReads;
import static org.treestreams.format.Texts.assertRefuses;
import static org.treestreams.format.TreeFormat.EDGE_LIST;
import static org.treestreams.format.TreeFormat.LEVELS;
import static org.treestreams.format.TreeFormat.NEWICK;
import static org.treestreams.format.TreeFormat.PARENTS;
import static org.treestreams.format.TreeFormat.PRUFER;
import static org.treestreams.format.TreeFormat.SMILES;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a reader is told, it does not guess. */
class TreeReaderTest {
  private static final TreeReader EDGES = EDGE_LIST.reader();

  @Test
  void badOptionsAreRefusedAtTheCall() {
    refusesCall(() -> NEWICK.reader().withHeader(true), "withHeader means nothing for NEWICK");
    refusesCall(() -> NEWICK.reader().withColumnsAt(0), "means nothing");
    refusesCall(() -> SMILES.reader().withFirstNode(0), "means nothing");
    refusesCall(() -> PRUFER.reader().withFirstNode(2), "0 or 1");
    refusesCall(() -> LEVELS.reader().withColumns(), "needs a column");
    refusesCall(() -> SMILES.reader().withColumns("a", "b"), "one column");
    refusesCall(() -> EDGES.withColumns("a"), "two columns");
    refusesCall(() -> EDGES.withColumnsAt(1, 1), "repeated");
    refusesCall(() -> EDGES.withColumnsAt(-1, 1), "count from 0");
    refusesCall(() -> EDGES.withHeader(false).withColumns("a", "b"), "withColumnsAt");
    refusesCall(() -> EDGES.withColumns("a", "b").withHeader(false), "withColumnsAt");
  }

  @Test
  void aReaderNeverChanges() {
    int[] columns = {2, 0};
    TreeReader told = EDGES.withColumns("a", "b").withColumnsAt(columns).withFirstNode(1);
    columns[0] = 5;

    assertThat(told).hasToString("EDGE_LIST.reader().withFirstNode(1).withColumnsAt(2, 0)");
    assertThat(EDGES).hasToString("EDGE_LIST.reader()");
  }

  @Test
  void columnsAreParentAndChild() {
    TreeReader named = EDGES.withColumns("up", "down");
    assertReads(named, "up,down|9,1|9,2|2,3", "0112");
    assertReads(named, "A title|down;year;up|1;1999;9|2;2001;9|9;1980;", "011");
    assertReads(named, "\"up\" \"down\"|\"1\" 9 1|\"2\" 9 2", "011");
    assertReads(named, "up,down|---|9,1|---|up,down|9,1|9,2", "01 011");
    assertReads(named, "up,down|9,8|8,1|9,2", "0121");
    assertReads(named, "up,down", "");
    assertReads(EDGES.withColumnsAt(2, 0), "x in y|z in y|w in z", "0112");
    assertReads(EDGES.withColumnsAt(2, 0), "kid,age,mum|1,30,3|2,31,3", "011");
    assertReads(EDGES.withColumnsAt(0, 2), "a\t\tb|a\t\tc", "011");
    assertRefuses(named, "up,down|1,3|2,3", "line 3", "second parent");
    assertRefuses(named, "up,down|oak,ash, white", "line 2", "more cells than the header");
  }

  @Test
  void anUnknownColumnIsRefusedOnceWithTheNamesThatThereAre() {
    TreeReader reader = LEVELS.reader().withColumns("depths");
    List<IllegalArgumentException> skipped = new ArrayList<>();

    assertThat(reader.read(Texts.input("id,code" + "|1,011".repeat(20)), skipped::add)).isEmpty();
    assertThat(skipped).hasSize(1);
    assertThat(skipped.get(0)).hasMessageContainingAll("line 1", "'depths'", "'id', 'code'");
    assertRefuses(EDGES.withColumnsAt(0, 2), "a,b|a,c", "no column 2");
    assertRefuses(reader, "depths,depths|0,0", "two columns");
  }

  @Test
  void aHeaderIsAsTold() {
    assertReads(EDGES.withHeader(true), "host,guest|x,y|x,z", "011");
    assertReads(EDGES.withHeader(true), "3 2|0 1|0 2", "011");
    assertReads(EDGES.withHeader(true), "child,parent|1,3|2,3", "011");
    assertReads(EDGES.withHeader(false), "3 2|0 1|0 2", "0112");
    assertReads(EDGES.withHeader(false), "parent,child", "01");
    assertReads(LEVELS.reader().withHeader(true), "0,1,2|0,1,1", "011");
    assertRefuses(LEVELS.reader().withHeader(false), "root,a,b|0,1,1", "line 1");
    assertRefuses(SMILES.reader().withHeader(false), "smiles|CC", "line 1");
  }

  @Test
  void numbersAndMoleculesComeFromTheirColumns() {
    assertReads(LEVELS.reader().withColumns("a", "b", "c"), "c,w,a,b|2,7,0,1|1,8,0,1", "012 011");
    assertReads(LEVELS.reader().withColumns("shape"), "w,shape|7,0 1 1|8,\"[0, 1]\"", "011 01");
    assertReads(LEVELS.reader().withColumnsAt(1, 2, 3), ",0,1,2|0,0,1,1", "011");
    assertReads(PARENTS.reader().withColumnsAt(1, 2, 3), "w,a,b,c|7,-1,0,0", "011");
    assertReads(SMILES.reader().withColumns("to"), "from,to|CC,CCC", "012");
    assertReads(SMILES.reader().withColumnsAt(1), "from,to|CC,CCC", "012");
  }

  @Test
  void theFirstNodeIsAsTold() {
    assertReads(PRUFER.reader().withFirstNode(1), "1", "011");
    assertReads(PARENTS.reader().withFirstNode(1), "-1 1 1", "011");
    assertReads(PARENTS.reader().withFirstNode(0), "2,0,NA", "012");
    assertReads(EDGES.withFirstNode(1), "1 0|2 1|3 1", "011");
    assertReads(EDGES.withFirstNode(0), "id,parent|1,0|2,0", "011");
    assertRefuses(EDGES.withFirstNode(1), "id,parent|1,0|2,0", "forest");
    assertRefuses(PRUFER.reader().withFirstNode(0), "3", "no node 3");
    assertRefuses(LEVELS.reader().withFirstNode(0), "1 2 2", "level 0");
  }

  private static void refusesCall(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }
}
