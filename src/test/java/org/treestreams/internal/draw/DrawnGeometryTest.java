package org.treestreams.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.treestreams.LevelSequence;
import org.treestreams.draw.Drawings;
import org.treestreams.draw.Layout;
import org.treestreams.internal.shape.Levels;
import org.treestreams.testing.Picture;
import org.treestreams.testing.Samples;
import org.w3c.dom.Element;

/** Checks the geometry that a viewer reads from the SVG, rounding included. */
class DrawnGeometryTest {
  @Provide
  Arbitrary<LevelSequence> trees() {
    return Samples.anyTree(80);
  }

  @Property(tries = 300, seed = "1")
  void nothingCrossesOrTouches(@ForAll("trees") LevelSequence tree, @ForAll Layout layout) {
    Picture picture = Picture.parse(Drawings.svg(tree, layout));
    List<Point2D> nodes = picture.nodes();
    List<Element> lines = picture.all("line");
    int[] parents = Levels.parents(tree.toArray());
    assertThat(nodes).hasSize(tree.getSize());
    assertThat(lines).hasSize(tree.getSize() - 1);
    for (int a = 1; a < nodes.size(); a++) {
      Line2D edge = new Line2D.Double(nodes.get(parents[a]), nodes.get(a));
      assertThat(Picture.point(lines.get(a - 1), "x1", "y1")).isEqualTo(edge.getP1());
      assertThat(Picture.point(lines.get(a - 1), "x2", "y2")).isEqualTo(edge.getP2());
      for (int b = 0; b < nodes.size(); b++) {
        if (b != a) {
          assertThat(nodes.get(a).distance(nodes.get(b))).isGreaterThan(Svg.SCALE - 0.2);
        }
        if (b != a && b != parents[a]) {
          assertThat(edge.ptSegDist(nodes.get(b))).isGreaterThan(6);
        }
        if (b > a && parents[b] != a && parents[b] != parents[a]) {
          Line2D other = new Line2D.Double(nodes.get(parents[b]), nodes.get(b));
          assertThat(edge.intersectsLine(other)).isFalse();
        }
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void neighboursRunAnticlockwise(@ForAll("trees") LevelSequence tree, @ForAll Layout layout) {
    List<Point2D> nodes = Picture.parse(Drawings.svg(tree, layout)).nodes();
    int[] parents = Levels.parents(tree.toArray());
    for (int node = 0; node < nodes.size(); node++) {
      List<Integer> neighbours = new ArrayList<>(children(parents, node));
      if (node > 0) {
        neighbours.add(parents[node]);
      }
      Point2D centre = nodes.get(node);
      List<Integer> drawn = new ArrayList<>(neighbours);
      drawn.sort(Comparator.comparingDouble(other -> bearing(centre, nodes.get(other))));
      if (!drawn.isEmpty()) {
        Collections.rotate(drawn, -drawn.indexOf(neighbours.get(0)));
      }
      assertThat(drawn).isEqualTo(neighbours);
    }
  }

  @Property(tries = 200, seed = "3")
  void parentsAreCentredAboveTheirChildren(@ForAll("trees") LevelSequence tree) {
    Figure figure = LayeredLayout.of(tree.toArray());
    int[] parents = Levels.parents(tree.toArray());
    for (int node = 0; node < figure.size(); node++) {
      List<Integer> children = children(parents, node);
      if (!children.isEmpty()) {
        int first = children.get(0);
        int last = children.get(children.size() - 1);
        assertThat(figure.x(node)).isCloseTo((figure.x(first) + figure.x(last)) / 2, within(1e-9));
        assertThat(figure.y(first)).isEqualTo(figure.y(last)).isGreaterThan(figure.y(node));
      }
    }
  }

  @Example
  void aSymmetricTreeIsDrawnSymmetrically() {
    Figure figure = LayeredLayout.of(Samples.tree("012222112222").toArray());
    assertThat(figure.width()).isEqualTo(7);
    assertThat(figure.x(6)).isEqualTo(3.5);
  }

  private static List<Integer> children(int[] parents, int parent) {
    return IntStream.range(0, parents.length).filter(n -> parents[n] == parent).boxed().toList();
  }

  private static double bearing(Point2D from, Point2D to) {
    return Math.atan2(from.getY() - to.getY(), to.getX() - from.getX());
  }
}
