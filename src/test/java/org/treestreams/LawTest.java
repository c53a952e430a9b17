package org.treestreams;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.vavr.Tuple;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.search.Search;
import org.treestreams.testing.Serialised;

/** The guard of an invariant's law, for {@code evaluate}, in bulk and in a census alike. */
class LawTest {
  private static final Invariant<Integer> HEIGHT =
      Invariant.<Integer, Integer>of(0, (a, b) -> Math.max(a, b + 1), height -> height);

  /** Its last bits depend on the order of the children. */
  private static final Invariant<Double> ROUNDED =
      Invariant.of(0.1, (a, b) -> a + b / 3, sum -> sum);

  private static List<ThrowingCallable> uses(TreeFamily trees, Invariant<?> invariant) {
    return List.of(
        () -> trees.evaluate(invariant),
        () -> trees.evaluateInBulk(invariant),
        () -> Census.of(trees, invariant),
        () -> Census.of(trees, nodes()).evaluateMembers(n -> true, invariant));
  }

  private static Invariant<Integer> nodes() {
    return Invariant.<Integer, Integer>of(1, Integer::sum, size -> size);
  }

  private static void assertRefused(TreeFamily trees, Invariant<?> invariant, String cause) {
    for (ThrowingCallable use : uses(trees, invariant)) {
      assertThatIllegalArgumentException().isThrownBy(use).withMessageContaining(cause);
    }
  }

  private static <V> void assertAccepted(TreeFamily trees, Invariant<V> invariant) {
    Map<V, Long> alone = trees.stream().collect(groupingBy(invariant, counting()));

    assertThat(trees.evaluate(invariant).stream().collect(groupingBy(Folded::getValue, counting())))
        .isEqualTo(alone);
    assertThat(
            trees.evaluateInBulk(invariant).stream()
                .collect(groupingBy(Folded::getValue, counting())))
        .isEqualTo(alone);
    assertThat(Census.of(trees, invariant).getCounts())
        .hasSameSizeAs(alone)
        .allSatisfy((value, count) -> assertThat(count.longValue()).isEqualTo(alone.get(value)));
  }

  @Tag("long")
  @Test
  void everyThresholdOfTheHeightIsRefusedOnFreeTrees() {
    for (int threshold : IntStream.range(2, 18).toArray()) {
      assertRefused(Trees.free(18), HEIGHT.andThen(h -> h >= threshold), "of rooted trees");
      assertRefused(
          Trees.free(1, 18), Invariants.height().andThen(h -> h == threshold), "of rooted trees");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "free(1000)",
        "freePlane(40)",
        "free(40).withMaxDegree(3)",
        "free(30).withLeaves(12).withDiameter(11)",
        "freeShapes(20).withMaxDegree(3)",
        "freeBinaryAdmittingHeight(6)"
      })
  void aThresholdIsSeenInEveryKindOfFamily(String family) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.parse(family).evaluate(HEIGHT.andThen(h -> h >= 9)))
        .withMessageContaining("of rooted trees");
  }

  @Test
  void anOrderThatMattersOnlyAmongLargeSubtreesIsRefused() {
    record State(int nodes, int lastLarge) {}
    Invariant<Integer> lastLarge =
        Invariant.of(
            new State(1, 0),
            (a, b) ->
                new State(
                    a.nodes + b.nodes, b.nodes >= 7 ? b.nodes : Math.max(a.lastLarge, b.lastLarge)),
            State::lastLarge);

    assertRefused(Trees.rooted(24), lastLarge, "order of the children");
  }

  @Test
  void theLawIsTriedOnlyOnMembers() {
    record Colless(int leaves, int children, long index) {
      Colless graft(Colless child) {
        long imbalance = children == 0 ? 0 : Math.abs(leaves - child.leaves);
        int below = children == 0 ? child.leaves : leaves + child.leaves;
        return new Colless(below, children + 1, index + child.index + imbalance);
      }
    }
    Invariant<Long> ofTwoChildren =
        Invariant.of(new Colless(1, 0, 0), Colless::graft, Colless::index);
    TreeFamily binary = Trees.rootedShapes(12).withMaxChildren(2);

    assertAccepted(binary, ofTwoChildren);
    assertThat(Census.of(binary, ofTwoChildren).getCounts().values())
        .first()
        .isEqualTo(BigInteger.valueOf(4)); // OEIS A307689
    assertRefused(Trees.rootedShapes(12), ofTwoChildren, "order of the children");
    assertThat(
            Census.of(Trees.rootedShapes(12), Invariants.degreeSequence())
                .evaluateMembers(degrees -> degrees.size() == 23, ofTwoChildren))
        .containsExactlyInAnyOrderElementsOf(binary.evaluate(ofTwoChildren));
  }

  private static Invariant<Integer> changing(BinaryOperator<int[]> inPlace) {
    int[] single = {1};
    return Invariant.of(
        single,
        (a, b) -> inPlace.apply(a == single ? a.clone() : a, b == single ? b.clone() : b),
        state -> state[0]);
  }

  private static int[] set(int[] state, int value) {
    state[0] = value;
    return state;
  }

  @Test
  void aFunctionThatChangesAStateIsRefused() {
    List<Integer> empty = new ArrayList<>();
    BinaryOperator<List<Integer>> appending =
        (a, b) -> {
          List<Integer> state = a.isEmpty() ? new ArrayList<>() : a;
          state.addAll(b);
          state.add(b.size());
          return state;
        };
    int[] one = {1};
    List<Invariant<?>> invariants =
        List.of(
            changing((a, b) -> set(a, a[0] + b[0])),
            changing((a, b) -> set(b, a[0] + b[0])),
            changing((a, b) -> set(a, Math.max(a[0], b[0] + 1))),
            changing((a, b) -> set(a[0] < 8 ? a.clone() : a, a[0] + b[0])),
            Invariant.of(new int[1], (a, b) -> set(a, a[0] + 1), state -> state),
            Invariant.of(one, (a, b) -> new int[] {a[0] + b[0]}, s -> s[0] == 1 ? 1 : s[0]++),
            Invariant.of(empty, appending, List::size));

    for (Invariant<?> invariant : invariants) {
      assertRefused(Trees.rooted(12), invariant, "must change neither argument");
      assertRefused(Trees.ordered(12), invariant, "must change neither argument");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(12).foldUp(empty, appending))
        .withMessageContaining("must change neither argument");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Search.over(Trees.free(12)).foldUp(empty, appending))
        .withMessageContaining("must change neither argument");
  }

  @Test
  void aStateMayCacheItsValue() {
    class State {
      final int nodes;
      String text;

      State(int nodes) {
        this.nodes = nodes;
      }
    }
    Invariant<String> caching =
        Invariant.of(
            new State(1),
            (a, b) -> new State(a.nodes + b.nodes),
            state -> {
              if (state.text == null) {
                state.text = "n=" + state.nodes;
              }
              return state.text;
            });

    assertThat(Trees.free(9).evaluateInBulk(caching))
        .extracting(Folded::getValue)
        .containsOnly("n=9");
  }

  /** A fault that begins after the call stands for one on trees that the call did not try. */
  @Test
  void aRunComparesSharedValuesWithApply() {
    AtomicBoolean isBroken = new AtomicBoolean();
    Invariant<Long> invariant =
        Invariant.<Long, Long>of(1L, (a, b) -> isBroken.get() ? 3 * a + b : a + b, sum -> sum);
    TreeFamily trees = Trees.rooted(12);
    Family<Folded<Long>> inOrder = trees.evaluate(invariant);
    Family<Folded<Long>> inBulk = trees.evaluateInBulk(invariant);
    Census<Long> census = Census.of(trees, invariant);
    isBroken.set(true);

    List<ThrowingCallable> runs =
        List.of(
            () -> inOrder.forEach(member -> {}),
            () -> inOrder.lazyStream().forEach(member -> {}),
            () -> inBulk.forEach(member -> {}),
            () -> inBulk.lazyStream().forEach(member -> {}),
            () -> inBulk.get(4000),
            census::getCounts,
            () -> census.members(value -> true));
    for (ThrowingCallable run : runs) {
      assertThatIllegalStateException().isThrownBy(run).withMessageContaining("breaks its law");
    }
  }

  @Test
  void aCensusSeesStatesThatAreEqualThoughTheyDiffer() {
    record Capped(int height) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Capped that && Math.min(height, 9) == Math.min(that.height, 9);
      }

      @Override
      public int hashCode() {
        return Math.min(height, 9);
      }
    }
    Invariant<Integer> height =
        Invariant.of(
            new Capped(0), (a, b) -> new Capped(Math.max(a.height, b.height + 1)), Capped::height);

    assertThatIllegalStateException()
        .isThrownBy(() -> Census.of(Trees.rooted(20), height).getCounts())
        .withMessageContaining("equal though they differ");
  }

  @Test
  void aRealMayBeRoundedAtAnyDepth() {
    record Holder(String name, List<Double> reals) {}
    List<Function<Double, ?>> holders =
        List.of(
            x -> new Holder("sum", List.of(x)),
            x -> Map.of("sum", Set.of(x, -x)),
            x -> Optional.of(Tuple.of(1, io.vavr.collection.List.of(x))));
    List<Invariant<?>> invariants = new ArrayList<>();
    holders.forEach(holder -> invariants.add(ROUNDED.andThen(holder)));
    invariants.add(Invariant.of(0.1f, (a, b) -> a + b / 3, sum -> sum));
    TreeFamily trees = Trees.rooted(11);

    for (Invariant<?> invariant : invariants) {
      assertThat(trees.evaluate(invariant))
          .allMatch(x -> x.getValue().equals(invariant.apply(x.getTree())));
      assertThat(trees.evaluateInBulk(invariant).stream().toList()).hasSize(1842); // OEIS A000081
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Census.of(trees, invariant))
          .withMessageContaining("differ by rounding");
    }
    for (Function<Double, ?> holder : holders) {
      assertRefused(Trees.free(11), ROUNDED.andThen(holder), "of rooted trees");
    }
  }

  @Test
  void aSmallDifferenceIsNotAlwaysRounding() {
    assertRefused(Trees.free(12), HEIGHT.andThen(h -> 1e11 + h), "of rooted trees");
    Invariant<Double> tiny = HEIGHT.with(nodes(), (height, nodes) -> height * Math.pow(0.1, nodes));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(16).evaluateInBulk(tiny))
        .withMessageContaining("of rooted trees");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(16).evaluateInBulk(HEIGHT.andThen(h -> h * 1e-12)))
        .withMessageContaining("of rooted trees");
  }

  @Test
  void valuesWithNoEqualsAreComparedByTheirFields() {
    class Box {
      final int number;

      Box(int number) {
        this.number = number;
      }
    }

    assertThat(Trees.free(10).evaluateInBulk(nodes().andThen(Box::new)))
        .hasSize(106)
        .allMatch(x -> x.getValue().number == 10);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trees.free(10).evaluateInBulk(HEIGHT.andThen(Box::new)))
        .withMessageContaining("of rooted trees");
  }

  @Test
  void anEdgeHasOneValueFromEitherEnd() {
    assertAccepted(Trees.free(16), Invariants.edgeSum((a, b) -> 1 / Math.sqrt(a) / Math.sqrt(b)));
    assertRefused(Trees.free(16), Invariants.edgeSum((a, b) -> (double) a / b), "of rooted trees");
    assertThat(Invariants.edgeSum((a, b) -> (double) a / b).apply(LevelSequence.of(0, 1, 1)))
        .isEqualTo(4);
  }

  @Test
  void aCensusWithAToleranceHasTheValuesOfExactFractions() {
    TreeFamily trees = Trees.free(14);
    long denominator = 360_360; // the least multiple of 1 to 15
    Map<Double, BigInteger> exact =
        Census.of(trees, Invariants.edgeSum((a, b) -> 2.0 * denominator / (a + b))).getCounts();
    Census<Double> harmonic =
        Census.of(trees, Invariants.edgeSum((a, b) -> 2.0 / (a + b))).withTolerance(1e-9);

    assertThat(harmonic.getCounts()).hasSize(722);
    assertThat(harmonic.getCounts().values()).containsExactlyElementsOf(exact.values());
    harmonic.getCounts().entrySet().stream()
        .filter(entry -> entry.getValue().intValue() > 12)
        .forEach(
            entry ->
                assertThat(harmonic.members(entry.getKey()::equals).count())
                    .isEqualTo(entry.getValue()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> harmonic.withTolerance(-1))
        .withMessageContaining("at least 0, but is -1");
  }

  @Test
  void aCensusTakesARoundedSumWithATolerance() {
    TreeFamily trees = Trees.rooted(9);
    Map<Double, Long> exact = // powers of 3 make each term whole
        trees.stream()
            .collect(groupingBy(Invariant.of(6561.0, (a, b) -> a + b / 3, sum -> sum), counting()));
    Census<Double> census = Census.of(trees, ROUNDED, 1e-9);

    assertThat(census.getCounts())
        .hasSameSizeAs(exact)
        .allSatisfy(
            (value, count) ->
                assertThat(count.longValue()).isEqualTo(exact.get(Math.rint(value * 65610))));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> census.withTolerance(0))
        .withMessageContaining("differ by rounding");
  }

  @Test
  void theMembersOfACensusKeepItsToleranceWhenStored() {
    Census<Double> census =
        Census.of(Trees.free(9), Invariants.edgeSum((Term) (a, b) -> 2.0 / (a + b)), 0.1);
    Family<LevelSequence> members = census.members((Predicate<Double> & Serializable) x -> x < 3.3);

    Family<?> copy = (Family<?>) Serialised.copy(members);

    assertThat(copy.stream().toList()).isNotEmpty().isEqualTo(members.stream().toList());
    assertThat(copy)
        .hasToString("census(free(9),edgeSum(f)).withTolerance(0x1.999999999999ap-4).members(f)");
  }

  private interface Term extends ToDoubleBiFunction<Integer, Integer>, Serializable {}

  @Test
  void aRepeatedCallTriesNothingAgain() {
    AtomicLong grafts = new AtomicLong();
    BinaryOperator<Integer> graft = (a, b) -> grafts.incrementAndGet() > 0 ? a + b : 0;
    Function<Integer, Integer> finish = size -> size;
    Trees.free(9).evaluate(Invariant.of(1, graft, finish));
    assertThat(grafts.getAndSet(0)).isPositive();

    Trees.free(9).slice(3, 5).evaluate(Invariant.of(1, graft, finish));
    Trees.free(9).evaluateInBulk(Invariant.of(1, graft, finish));
    assertThat(grafts).hasValue(0);
  }
}
