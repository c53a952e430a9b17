package org.treestreams.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.treestreams.testing.Picture.number;
import static org.treestreams.testing.Samples.tree;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.treestreams.Trees;
import org.treestreams.draw.Drawings;
import org.treestreams.draw.Layout;
import org.treestreams.testing.Picture;
import org.w3c.dom.Element;

class DrawnCaptionsTest {
  @Provide
  Arbitrary<String> captions() {
    Arbitrary<String> anyChar = Arbitraries.integers().between(0, 0xFFFF).map(Character::toString);
    Arbitrary<String> awkward =
        Arbitraries.of(
            "<b>", "&lt;", "]]>", "\"", "\\", " ", "\r\n", "\0", "\uD800", "\uFFFF", "🌳");
    return Arbitraries.oneOf(anyChar, awkward).list().ofMaxSize(80).map(s -> String.join("", s));
  }

  @Property(tries = 300, seed = "4")
  void anyCaptionStaysText(@ForAll("captions") String caption) {
    Picture picture = Picture.parse(Drawings.svg(tree("0"), Layout.LAYERED, caption));
    assertThat(picture.all("*")).extracting(Element::getTagName).doesNotContain("b");
    assertThat(String.join("", picture.texts()))
        .isEqualTo(String.join("", new Caption(caption).lines()));
    assertThat(Drawings.dot(tree("0"), Layout.LAYERED, "a" + caption))
        .containsPattern("(?m)^  label=\"([^\"\\\\\\n]|\\\\[\"\\\\n])*+\";$");
  }

  @Example
  void unprintableCharactersAreReplaced() {
    assertThat(svgLines("<a>&amp;\r\nb\tc\0\uD800🌳")).containsExactly("<a>&amp;", "b c��🌳");
  }

  @Example
  void dotEscapesWhatGraphvizWouldExpand() {
    assertThat(Drawings.dot(tree("0"), Layout.RADIAL, "\"\\G\"\r&lt;\\"))
        .contains("label=\"\\\"\\\\G\\\"\\n&amp;lt;\\\\\";");
  }

  @Example
  void dotSplitsLongStrings() {
    assertThat(Drawings.dot(tree("0"), Layout.LAYERED, "木".repeat(20_000)).lines())
        .allMatch(line -> line.length() < 4_000);
  }

  @Example
  void longCaptionsAreWrapped() {
    assertThat(svgLines("a".repeat(20) + " " + "b".repeat(40)))
        .containsExactly("a".repeat(20) + " ", "b".repeat(32), "b".repeat(8));
    assertThat(svgLines("🌳".repeat(17))).containsExactly("🌳".repeat(16), "🌳");
  }

  @Property(tries = 50, seed = "5")
  void captionsKeepToTheirCells(@ForAll("captions") String caption, @ForAll Layout layout) {
    Picture sheet = Picture.parse(Drawings.sheet(Trees.free(6), layout, 4, t -> t + caption));
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Element viewport : sheet.all("svg")) {
      // Shrunk by the rounding of coordinates.
      Rectangle2D box =
          new Rectangle2D.Double(
              number(viewport, "x"),
              number(viewport, "y"),
              number(viewport, "width") - 0.2,
              number(viewport, "height"));
      assertThat(boxes).noneMatch(box::intersects);
      assertThat(box.getMaxX()).isLessThan(number(sheet.root(), "width"));
      assertThat(box.getMaxY()).isLessThan(number(sheet.root(), "height"));
      boxes.add(box);
    }
    assertThat(boxes).hasSize(6);
  }

  private static List<String> svgLines(String caption) {
    return Picture.parse(Drawings.svg(tree("0"), Layout.LAYERED, caption)).texts();
  }
}
