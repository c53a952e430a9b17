package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treestreams.testing.FamilyContract;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.ReadyInvariants;
import org.treestreams.testing.Samples;

class EvaluateTest {
  /** The sorted brackets of a tree name it as a rooted tree, so any wrong state shows. */
  private static final Invariant<String> ROOTED_NAME =
      Invariant.<List<String>, String>of(
          List.of(),
          (a, b) -> Stream.concat(a.stream(), Stream.of(b.toString())).sorted().toList(),
          Object::toString);

  private static final Invariant<String> ORDERED_NAME =
      Invariant.of("", (a, b) -> a + "(" + b + ")", name -> name);

  private static <V> void assertShared(TreeFamily trees, Invariant<V> invariant) {
    List<Folded<V>> alone =
        trees.stream().map(tree -> new Folded<>(tree, invariant.apply(tree))).toList();
    Family<Folded<V>> values = trees.evaluate(invariant);
    List<Folded<V>> stepped = new ArrayList<>();
    values.iterator().forEachRemaining(stepped::add);

    assertThat(stepped.equals(alone)).as("%s", values).isTrue();
    assertThat(values.parallelStream().filter(x -> true).toList().equals(alone))
        .as("%s in parallel", values)
        .isTrue();
    assertThat(values.lazyStream().toJavaList().equals(alone)).as("%s by steps", values).isTrue();
  }

  private static TreeFamily part(TreeFamily whole, Random random, int trees) {
    TreeFamily directed = random.nextBoolean() ? whole : whole.reversed();
    BigInteger from =
        Samples.rank(whole, random).shiftRight(random.nextInt(2) * random.nextInt(30));
    return directed.slice(from, whole.count().min(from.add(BigInteger.valueOf(trees))));
  }

  @Tag("long")
  @Property(seed = "41", tries = 150)
  void sharedValuesEqualThoseOfEachTreeAlone(@ForAll long seed) {
    Random random = new Random(seed);
    int n = List.of(12, 15, 19, 23, 26, 31, 32, 33, 34, 40, 48, 70).get(random.nextInt(12));
    switch (random.nextInt(9)) {
      case 0 -> assertShared(part(Trees.rooted(n), random, 1500), ROOTED_NAME);
      case 1 -> assertShared(part(Trees.rooted(n).withHeight(1, 4), random, 1500), ROOTED_NAME);
      case 2 -> assertShared(part(Trees.binaryOfHeight(2 + n % 6), random, 1500), ROOTED_NAME);
      case 3 -> assertShared(part(Trees.ordered(n), random, 1500), ORDERED_NAME);
      case 4 -> assertShared(part(Trees.freePlane(n), random, 1500), Invariants.wienerIndex());
      case 5 -> assertShared(part(Trees.rootedPlane(n), random, 1500), ROOTED_NAME);
      case 6 ->
          assertShared(
              part(Trees.free(Math.min(n, 40)).withMaxDegree(4), random, 5000),
              Invariants.wienerIndex());
      case 7 -> assertShared(part(Trees.free(n), random, 500), Invariants.laplacianPolynomial());
      default -> assertShared(part(Trees.free(n), random, 20_000), Invariants.wienerIndex());
    }
  }

  @Test
  void everyReadyInvariantIsShared() {
    ReadyInvariants.ofFreeTrees().forEach(invariant -> assertShared(Trees.free(1, 15), invariant));
    ReadyInvariants.all()
        .forEach(invariant -> assertShared(Trees.rooted(1, 10).reversed(), invariant));
  }

  @Test
  void theValuesAreAFamily() {
    FamilyContract.verify(
        Trees.free(1, 9).reversed().slice(2, 90).evaluate(Invariants.wienerIndex()),
        Trees.free(1, 9).reversed().slice(2, 90).stream()
            .map(tree -> new Folded<>(tree, tree.getWienerIndex()))
            .toList());
  }

  @Test
  void needsNoRanks() {
    for (TreeFamily whole : List.of(Trees.free(1000), Trees.rooted(1000).reversed())) {
      TreeFamily rest = whole.cursor().next().remaining();
      assertThat(rest.evaluate(Invariants.wienerIndex()).stream().limit(50).toList())
          .isEqualTo(
              rest.stream()
                  .limit(50)
                  .map(tree -> new Folded<>(tree, tree.getWienerIndex()))
                  .toList());
    }
  }

  /** A fold of each tree alone takes n - 1 grafts, and one that shares beginnings 3.6. */
  @ParameterizedTest
  @CsvSource({"22, 2", "40, 3"})
  void takesFewGrafts(int n, int graftsPerTree) {
    long[] grafts = {0};
    TreeFamily trees = Trees.free(n).split(2).get(1).slice(0, 2_000_000);
    Invariant<Integer> nodes = Invariant.of(1, (a, b) -> ++grafts[0] > 0 ? a + b : 0, size -> size);

    assertThat(trees.evaluate(nodes).stream().mapToLong(Folded::getValue).sum())
        .isEqualTo(2_000_000L * n);
    assertThat(grafts[0]).isLessThan(graftsPerTree * 2_000_000L);
  }

  @Test
  void aFoldThatBreaksTheLawIsRefusedWithTwoTrees() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(20).evaluate(Invariants.height()))
        .withMessage(
            "the invariant height() is an invariant of rooted trees, but the trees of this family are free:"
                + " 0 1 1 has the value 1, but 0 1 2 has the value 2, and these are forms of one tree");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(20).evaluate(ORDERED_NAME))
        .withMessageContainingAll(
            "order of the children", "0 1 1 2 has the value ()(()), but 0 1 2 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.rootedPlane(9).evaluate(ORDERED_NAME))
        .withMessageContaining("comes first");
    for (Invariant<?> rooted : ReadyInvariants.ofRootedTreesOnly()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Trees.freePlane(9).evaluate(rooted))
          .withMessageContaining("of rooted trees");
    }
  }

  /**
   * Such a sum depends on the order of the grafts only in its last bits, which must still agree.
   */
  @Test
  void roundingIsNoFault() {
    assertShared(Trees.rooted(14), Invariant.of(0.1, (a, b) -> a + b / 3, sum -> sum));
  }

  @Test
  void aFoldMayBeUndefinedOutsideItsFamily() {
    Invariant<Integer> lowHeight =
        Invariants.height().andThen(height -> List.of(0, 1, 2).get(height));

    assertShared(Trees.rooted(20).withHeight(2), lowHeight);
  }

  @Test
  void polynomialsFitASmallHeap() {
    assertThat(Jvm.run(Spectra.class.getName())).isEqualTo(new Jvm.Result(0, "823065"));
  }

  static final class Spectra {
    public static void main(String[] args) {
      System.out.print(
          Trees.free(20).evaluate(Invariants.laplacianPolynomial()).parallelStream()
              .filter(x -> x.getValue().getDegree() == 20)
              .count());
    }
  }
}
