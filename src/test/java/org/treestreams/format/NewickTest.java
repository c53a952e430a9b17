package org.treestreams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.treestreams.format.Texts.assertReads;
import static org.treestreams.format.Texts.assertRefuses;
import static org.treestreams.format.TreeFormat.NEWICK;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;
import org.treestreams.testing.Samples;

/** Newick and NEXUS in the manner of the programs of phylogenetics. */
class NewickTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "((a:NaN,b:NA):Inf,c:);",
        "((Cook's_pine,fir),'Cook's pine, tall');",
        "((red oak:1,white oak:2)the oaks,Rosa 'Peace, 1945');",
        "((a\"b,\"c),d);",
        "((\"a,b\",c),'d|e');",
        "((a:1:0.9:0.3,b::0.5)95/80:1[&&NHX:S=x],c[&r={1,2}]:[x]1{3});",
        "((a #1,b:0.1 $2) 'B(0.1,0.2)',c # 1);",
        "3 1|((a,b),c);",
        "A title|  3  1||((a,b),c)[0.5];",
        "gene 1 = ((a,b),c);",
        "((a:0.123456789012345678901234567890,b:0.12|34),c);",
        "#NEXUS|begin trees;| translate 1 oak, 2 fir, 3 elm;| tree one = [&U] ((1,2),3);|end;",
        "#nexus [a; b]|BEGIN DATA; MATRIX 'x;y' AC(GT) 5'end ; tree x = (a,b); END;|Begin Trees;|UTREE * 'a=b' [&lnP=-3]=((1,2),3);|EndBlock;",
        "#NEXUS|begin data; end; be|gin trees; t|ree t=((1,2),3);",
        "#NEXUS|BEGIN SMPTREES;|TREE * t = [&R] ((1:[&map={x,1,y}]2,2),3);|END;",
        "begin trees;|tree t=((1,2),3);"
      })
  void aCherryAndALeaf(String text) {
    assertReads(NEWICK, text, "01221");
  }

  @Test
  void bracketsCommasAndTheSemicolonMustBeRight() {
    assertRefuses(NEWICK, "(a:1 b:2);", "column 6: expected ',' or ')'");
    assertRefuses(NEWICK, "('a' 'b');", "column 6");
    assertRefuses(NEWICK, "(a|b);", "line 2");
    assertRefuses(NEWICK, "((a,b)(c,d));", "column 7");
    assertRefuses(NEWICK, "(a,b));", "expected ';'");
    assertRefuses(NEWICK, "(a,b)|(c,d);", "line 2, column 1: expected ';'");
    assertRefuses(NEWICK, "(a,'b);|(c,'d);", "line 1, column 4: the quote is never closed");
    assertRefuses(NEWICK, "(a,b);|no tree;", "line 2");
    assertRefuses(NEWICK, "(a:0,1,b:0,25);", "decimal commas", "numbered leaves");
    assertRefuses(NEWICK, "#NEXUS|begin trees; tree t = ((1,2),3)|end;|begin", "cut off");
  }

  /** Each is a cherry and a leaf, on one line. */
  static List<String> labelledTrees() {
    return List.of(
        "((Pinus_nigra:0.125,Abies_alba:1.5e-03)97:12,Taxus:2E+1)root;",
        "((red oak:1,white oak:2)the oaks,Rosa 'Peace, 1945');",
        "(('Cook's pine, tall','it''s; (so'),\"a, b\"[&x={1,2},y='z]);",
        "((oak:{wet,0.25:dry land,1e-2},fir:{dry,1}):{0,0.5:1,2},elm:3{wet,1:dry,2});",
        "((a{,b),c});",
        "((a{,b}),c{x}:1{y,z});",
        "((a{1,b}2),}c{);",
        "((a#1,b#1)#1,c #1);",
        "((a $1,b:0.1 #1)$1,c:2#1);",
        "((7_1#12,7_2#12)x#H1,HG2#1#chr1);",
        "((#1,#2)'#1',#H1);",
        "(('d\\'Urville':1,'5\\' end'),'3\\'');",
        "(('C:\\','D:\\':1),'a\\''b');",
        "(('Rosa \\'Peace\\', 1945','l\\'eau\\'),'\\\\');",
        "(('a\\',',b'),c);",
        "((a/*x, y*/,b /* (z) */):1 /* w */,http://c.org/d);");
  }

  @ParameterizedTest
  @MethodSource("labelledTrees")
  void linesMayBeCutAtAnyWidth(String tree) {
    for (int width = 2; width <= tree.length(); width++) {
      String cut = cut(tree, width);
      assertReads(NEWICK, cut, "01221");
      assertReads(NEWICK, "3 2|" + cut + "|" + cut, "01221 01221");
      assertReads(NEWICK, cut(tree + tree, width), "01221 01221");
      if (width >= 8) {
        String command = cut("tree t = [&R] " + tree, width);
        assertReads(NEWICK, "#NEXUS|" + cut("begin trees;", width) + "|" + command, "01221");
      }
    }
  }

  @Test
  void aBreakAmongLinesThatEndWithNodesCouldBeAMissingComma() {
    assertReads(NEWICK, "((Pinus_ni|gra:0.5,Abies:1.|25),Taxus);", "01221");
    assertRefuses(NEWICK, "(oak,|fir|elm);", "line 2, column 4", "a comma is missing");
    assertRefuses(NEWICK, "('oak',|'fir'|'elm');", "line 2", "a comma is missing");
    assertRefuses(NEWICK, "(oak:1,fir:2|elm:3);", "line 1", "a comma is missing");
    assertRefuses(NEWICK, "(oak,fir|   elm);", "line 2, column 4: expected ','");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          ((oak)#H7,(fir,#H7));                     ! #H7
          ((x#LGT2:1::0.4,a),((b,c)x#LGT2:2,d));    ! #LGT2
          ((a,##LGT2),(b)y#LGT2);                   ! #LGT2
          ((a,b#R1),(c,b#R1));                      ! #R1
          ((a,#1:0.5),((b)#1[&s={0,1}]:2,c));       ! #1
          (((b)#1,a),(#1,c));                       ! #1
          (((b)x#1,a),(x#1,c));                     ! #1
          (((b)'x y'#H1,a),('x y'#H1,c));           ! #H1
          (((b)'#H1',a),('#H1',c));                 ! #H1
          (((b):1#H1,a),(:2#H1,c));                 ! #H1
          """)
  void aNetworkIsRefused(String network, String mark) {
    for (int width = 2; width <= network.length(); width++) {
      assertRefuses(NEWICK, cut(network, width), mark + " occurs twice", "network");
    }
  }

  @Test
  void aLabelWithTwoReadingsIsRefused() {
    assertRefuses(NEWICK, "(a,|b{x,y});", "line 2, column 2: the braces are ambiguous");
    assertRefuses(NEWICK, "(a:{x,1,b:{x,2});", "column 4: the brace is never closed");
    assertRefuses(NEWICK, "(a,'5\\', long');", "column 4", "a backslash could end it");
    assertRefuses(NEWICK, "(a,b// c, d|);", "column 5", "could open a remark");
    assertRefuses(NEWICK, "(a // b, c|,d);", "column 4", "could open a remark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// two trees (old); really|(a,b); // it's [one|/* (x,y);|(z); */ ((a)); / * two */",
        "(a, // first, (best)|b // last|);((a));",
        "2 2 // leaves, trees|(a,b);|((a));||After Yang (1998); it's [not so|(x,y,z);|12",
        "(a,|b|// last|);|(|  #|  (1));",
        "  2|(a,b);|((a));|// end of file|(x,y,z);",
        "2 1|(a,b);|second = ((a));|Both are rooted.",
        "2 1|(a,b);|Another gene:|1 1|((a));",
      })
  void remarksAndNotesAreSkipped(String text) {
    assertReads(NEWICK, text, "011 012");
  }

  @Test
  void notesNeedARightCount() {
    assertRefuses(NEWICK, "2 2|(a,b);|some words|(a,b);", "line 3");
    assertRefuses(NEWICK, "2 1|(a,b);|(a,b);|some words|(a,b);", "line 5", "count");
    assertRefuses(NEWICK, "(a,b);|/* open|(a,b);", "line 2, column 1: the remark is never closed");
  }

  /** Random labels and layouts, of the kinds that 0.2.0 knew, on trees that are known. */
  @Test
  void whatTheLastReleaseReadRightlyReadsTheSame() throws Exception {
    String[] labels = {
      "",
      "a#",
      "'b, #'",
      "Cook's #",
      "x# y",
      "\"q,#\"",
      "n#{",
      "'it''s#'",
      "'#\\'",
      "u//#",
      "5\"#",
      "m# #1",
      "m# $1",
      "[c,(]",
      "k#{F}",
      "'a|b#'",
      "r# 'P, Q'",
      "s#|$2",
      "z#|# why, (not)|"
    };
    String[] lengths = {"", "", ":1.5", ":2e-3[&x={1,2}]", "::0.5", ":|0.1", ":NaN", ":1.0 # 1"};
    String[] gaps = {"", "", "", " ", "|", "|    ", "|\t", " # note|"};
    String[] heads = {"", "A title|", "9 1|", "t = ", "#NEXUS|begin trees;|tree 'a'|= [&U] "};
    URL jar = getClass().getResource("/released/treestreams-0.2.0.jar");
    URL vavr = io.vavr.Value.class.getProtectionDomain().getCodeSource().getLocation();
    Random random = new Random(23);
    int compared = 0;
    try (URLClassLoader released =
        new URLClassLoader(new URL[] {jar, vavr}, ClassLoader.getPlatformClassLoader())) {
      Class<?> formats = released.loadClass(TreeFormat.class.getName());
      Object newick = formats.getField("NEWICK").get(null);
      Method parse = formats.getMethod("parse", String.class);
      for (LevelSequence tree : Trees.ordered(1, 9).samples(random).limit(5000).toList()) {
        StringBuilder text = new StringBuilder(pick(heads, random));
        for (char sign : NEWICK.format(tree).toCharArray()) {
          if (sign != '(') {
            text.append(pick(labels, random).replaceFirst("#", "" + text.length()));
            text.append(pick(lengths, random));
          }
          text.append(sign).append(pick(gaps, random));
        }
        String file = text.toString().replace('|', '\n');
        try {
          if (!parse.invoke(newick, file).toString().equals(tree.toString())) {
            continue;
          }
        } catch (InvocationTargetException refused) {
          continue;
        }
        assertThatCode(() -> assertThat(NEWICK.parse(file)).isEqualTo(tree))
            .as(file)
            .doesNotThrowAnyException();
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(2500);
  }

  private static String pick(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  private static String cut(String text, int width) {
    return text.replaceAll(".{" + width + "}(?=.)", "$0|");
  }

  @Test
  void leavesAreNamedInOrder() {
    assertThat(TreeFormat.NAMED_NEWICK.format(Samples.tree("01221"))).isEqualTo("((t1,t2),t3);");
    assertThat(TreeFormat.NAMED_NEWICK.format(Samples.tree("0"))).isEqualTo("t1;");
  }
}
