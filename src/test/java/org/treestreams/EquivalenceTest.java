package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.treestreams.testing.BruteForce;
import org.treestreams.testing.BruteForce.Node;
import org.treestreams.testing.Samples;

class EquivalenceTest {
  @Provide
  Arbitrary<LevelSequence> trees() {
    return Samples.anyTree(45);
  }

  @Property(seed = "4", tries = 200)
  void canonicalFormsMatchTheirDefinitions(@ForAll("trees") LevelSequence tree) {
    Node root = Node.of(tree);
    assertThat(Equivalence.ORDERED.canonical(tree)).isEqualTo(tree);
    assertThat(Equivalence.ROOTED.canonical(tree)).isEqualTo(root.leftHeavy().sequence());
    assertThat(Equivalence.FREE.canonical(tree)).isEqualTo(BruteForce.free(root).sequence());
    assertThat(Equivalence.ROOTED_PLANE.canonical(tree))
        .isEqualTo(BruteForce.rootedPlane(root).sequence());
    assertThat(Equivalence.FREE_PLANE.canonical(tree))
        .isEqualTo(BruteForce.freePlane(root).sequence());
  }

  @Property(seed = "5", tries = 200)
  void shufflingAndRerootingKeepTheCanonicalForm(
      @ForAll("trees") LevelSequence tree, @ForAll long seed) {
    Random random = new Random(seed);
    Node shuffled = Node.of(tree).shuffled(random);
    Node rerooted = shuffled.rootings().get(random.nextInt(tree.getSize()));
    assertThat(Equivalence.ROOTED.isomorphic(tree, shuffled.sequence())).isTrue();
    assertThat(Equivalence.FREE.isomorphic(tree, rerooted.sequence())).isTrue();
  }

  @Test
  void tellsDifferentTreesApart() {
    assertThat(Equivalence.ORDERED.isomorphic(Samples.tree("0121"), Samples.tree("0112")))
        .isFalse();
    assertThat(Equivalence.ROOTED.isomorphic(Samples.tree("0121"), Samples.tree("0123"))).isFalse();
    assertThat(Equivalence.FREE.isomorphic(Samples.tree("0121"), Samples.tree("0111"))).isFalse();
  }
}
