package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.search.Search;
import org.treestreams.testing.Samples;

/** The vector lanes give what {@code apply} gives, whatever the consumer reads, and when. */
class BulkPolynomialsTest {
  private static final Polynomial ZERO = Polynomial.of();
  private static final Polynomial ONE = Polynomial.of(1);
  private static final Polynomial TWO = Polynomial.of(2);
  private static final Polynomial X = Polynomial.of(0, 1);

  /** Its runs are long enough for the lanes, and for the walk to notice what a consumer reads. */
  private static final TreeFamily TREES = Trees.rooted(10);

  /** The independent sets without the root, and those with it. */
  private static final List<Polynomial> SINGLE = List.of(ONE, X);

  private static List<Polynomial> graft(List<Polynomial> a, List<Polynomial> b) {
    return List.of(a.get(0).times(b.get(0).plus(b.get(1))), a.get(1).times(b.get(0)));
  }

  /**
   * The bounds are those of a float, an int, a double and a long. The bits of the products are
   * shared at random between the branches and the factors, and sums add a few more.
   */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({"24, false", "31, false", "52, false", "52, true", "63, false", "63, true"})
  void valuesAreExactOnBothSidesOfABound(int bound, boolean isSigned) {
    Random random = new Random(bound);
    List<Integer> widths = new ArrayList<>();
    for (int bits = bound - 14; bits <= bound; bits++) {
      int stateBits = 1 + random.nextInt(bits - 1);
      Polynomial first = polynomial(stateBits, isSigned, random);
      Polynomial second = polynomial(stateBits, isSigned, random);
      Polynomial factor = polynomial(bits - stateBits, isSigned, random);
      Invariant<Polynomial> invariant =
          Invariant.ofPolynomials(
              List.of(first, second),
              (a, b) -> List.of(a.get(0).plus(b.get(1)), a.get(1).plus(b.get(0).times(X))),
              state -> state.get(0).plus(state.get(1)).times(factor).plus(ONE));

      assertAgreesWithApply(TREES, invariant).forEach(value -> widths.add(bits(value)));
    }
    assertThat(widths).contains(bound - 1, bound, bound + 1, bound + 2);
  }

  /** The value is small, but the products that cancel in it are not. */
  @ParameterizedTest
  @ValueSource(ints = {20, 28, 48, 50, 52, 60})
  void largeTermsMayCancel(int bits) {
    Polynomial large = Polynomial.of((1L << bits) - 1);
    Polynomial factor = Polynomial.of(7, 9, 13); // not log-concave, which rounding would hide
    Invariant<Polynomial> invariant =
        Invariant.ofPolynomials(
            List.of(large, large),
            (a, b) ->
                List.of(
                    a.get(0).plus(b.get(0)),
                    a.get(1).plus(b.get(1)).plus(b.get(1).minus(b.get(0))).plus(ONE)),
            state -> state.get(1).minus(state.get(0)).times(factor));

    assertThat(assertAgreesWithApply(TREES, invariant)).allMatch(value -> bits(value) < 16);
  }

  /**
   * The coefficients t^2 + c, t(t + 1) + c and (t + 1)^2 + c miss log-concavity by just c. Here t
   * varies from tree to tree, and c is the shift, or one more if the first player wins the game of
   * walking down from the root.
   */
  @ParameterizedTest
  @ValueSource(ints = {4, 12, 24, 31, 40, 50, 52, 63, 70})
  void logConcavityMayHoldWithEqualityOrFailByOne(int bits) {
    Polynomial offset = Polynomial.of(BigInteger.TWO.pow(bits).sqrt().longValueExact());
    for (int shift = -1; shift <= 1; shift++) {
      List<Boolean> verdicts =
          assertAgreesWithApply(TREES, nearlyGeometric(offset, shift)).stream()
              .map(Polynomial::isLogConcave)
              .distinct()
              .sorted()
              .toList();

      assertThat(verdicts).isEqualTo(shift == 0 ? List.of(false, true) : List.of(shift < 0));
    }
  }

  /** A state is u, u^2, and a 1 or 0 each for a win and a loss; t is u plus the offset. */
  private static Invariant<Polynomial> nearlyGeometric(Polynomial offset, int shift) {
    return Invariant.ofPolynomials(
        List.of(ZERO, ZERO, ZERO, ONE),
        (a, b) -> {
          Polynomial gain = TWO.times(b.get(0)).plus(ONE);
          Polynomial gainSquared = Polynomial.of(4).times(b.get(1).plus(b.get(0))).plus(ONE);
          return List.of(
              a.get(0).plus(gain),
              a.get(1).plus(TWO.times(a.get(0)).times(gain)).plus(gainSquared),
              a.get(2).plus(a.get(3).times(b.get(3))),
              a.get(3).times(b.get(2)));
        },
        state -> {
          Polynomial t = offset.plus(state.get(0));
          Polynomial tSquared = offset.times(t.plus(state.get(0))).plus(state.get(1));
          Polynomial c = Polynomial.of(shift).plus(state.get(2));
          return tSquared
              .plus(c)
              .times(Polynomial.of(1, 1, 1))
              .plus(t.times(Polynomial.of(0, 1, 2)))
              .plus(X.times(X));
        });
  }

  @Test
  void gapsAndSignsAreCoefficientsLikeAnyOther() {
    assertAgreesWithApply(Trees.free(15), Invariants.characteristicPolynomial());
    assertAgreesWithApply(Trees.free(15), Invariants.laplacianPolynomial());
    assertAgreesWithApply(Trees.rooted(12), Invariants.subtreePolynomial());
    assertAgreesWithApply(
        TREES,
        Invariant.ofPolynomials(
            List.of(ONE, X.times(X)), BulkPolynomialsTest::graft, sets -> sets.get(1)));
    assertAgreesWithApply(
        TREES, Invariant.ofPolynomials(SINGLE, BulkPolynomialsTest::graft, sets -> ZERO));
  }

  /** From 34 to 90 nodes, the coefficients of these pass every bound. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {34, 60, 66, 90})
  void largeTreesAreExact(int n) {
    for (Invariant<Polynomial> invariant :
        List.of(Invariants.independencePolynomial(), Invariants.laplacianPolynomial())) {
      Family<Folded<Polynomial>> all = Trees.free(n).evaluateInBulk(invariant);
      all.split(3).get(1).slice(0, 600).stream()
          .forEach(x -> assertThat(x.getValue()).isEqualTo(invariant.apply(x.getTree())));
    }
  }

  @Test
  void aFinishNeedNotBeLinear() {
    List<Function<List<Polynomial>, Polynomial>> finishes =
        List.of(
            sets -> sets.get(0).times(sets.get(1)),
            sets -> sets.get(sets.get(0).getDegree() % 2),
            sets -> sets.get(0).equals(sets.get(1)) ? ZERO : sets.get(0),
            sets -> Polynomial.of(sets.get(1).getLong(2)));

    finishes.forEach(
        f ->
            assertAgreesWithApply(
                TREES, Invariant.ofPolynomials(SINGLE, BulkPolynomialsTest::graft, f)));
  }

  @Test
  void valuesMayBeMappedAndCombined() {
    Invariant<Polynomial> independence = Invariants.independencePolynomial();

    assertAgreesWithApply(TREES, independence.andThen(p -> p.times(p)).andThen(p -> p.minus(X)));
    assertAgreesWithApply(
        TREES, independence.with(Invariants.subtreePolynomial(), Polynomial::minus));
    assertAgreesWithApply(
        TREES,
        nearlyGeometric(Polynomial.of(1 << 20), 0)
            .andThen(Polynomial::isLogConcave)
            .andThen(holds -> holds ? ONE : X));
    assertAgreesWithApply(TREES, independence.andThen(p -> p.getLong(3)).andThen(Polynomial::of));
  }

  /** The call tries only small parents. For others, such a graft costs speed and not exactness. */
  @Test
  void aGraftThatIsNotLinearForLargeParentsIsStillExact() {
    assertAgreesWithApply(
        Trees.ordered(10),
        Invariant.ofPolynomials(
            List.of(Polynomial.of(1, 1)),
            (a, b) ->
                List.of(
                    a.get(0).getDegree() < 4
                        ? a.get(0).times(b.get(0))
                        : a.get(0).plus(b.get(0).times(b.get(0)))),
            state -> state.get(0)));
  }

  @Test
  void aGraftThatIsNotLinearIsRefused() {
    Map<String, BinaryOperator<Polynomial>> grafts =
        Map.of(
            "a product has two factors that come from the child",
            (a, b) -> a.plus(b).times(b.times(X)),
            "it reads a polynomial that comes from the child",
            (a, b) -> a.plus(Polynomial.of(b.getDegree())),
            "two factors",
            (a, b) -> a.getDegree() < 3 ? a.times(b) : b.times(b));

    grafts.forEach(
        (reason, graft) ->
            assertThatIllegalArgumentException()
                .isThrownBy(
                    () ->
                        Invariant.ofPolynomials(
                            List.of(X),
                            (a, b) -> List.of(graft.apply(a.get(0), b.get(0))),
                            state -> state.get(0)))
                .withMessageContainingAll("not linear in the child", reason, "Invariant.of"));
  }

  @Test
  void everyStateHasOneLength() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Invariant.ofPolynomials(List.of(), BulkPolynomialsTest::graft, state -> ONE))
        .withMessageContaining("at least one polynomial");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Invariant.ofPolynomials(
                    List.of(ONE, X, X), BulkPolynomialsTest::graft, state -> ONE))
        .withMessageContaining("as many polynomials as single has, 3, but returned 2");
  }

  /** Returns the values. */
  private static List<Polynomial> assertAgreesWithApply(
      TreeFamily trees, Invariant<Polynomial> invariant) {
    Family<Folded<Polynomial>> family = trees.evaluateInBulk(invariant);
    List<Polynomial> expected = family.stream().map(x -> invariant.apply(x.getTree())).toList();
    assertEveryConsumerSees(family, expected);
    assertEveryConsumerSees(family.reversed(), Samples.reversed(expected));
    return expected;
  }

  private static void assertEveryConsumerSees(
      Family<Folded<Polynomial>> family, List<Polynomial> expected) {
    // Each consumer reads one value in so many at once, and leaves the others for another thread.
    for (int period : new int[] {1, 20, Integer.MAX_VALUE}) {
      Iterator<Polynomial> due = expected.iterator();
      List<Polynomial> kept = new ArrayList<>();
      family.forEach(
          member -> {
            Polynomial value = member.getValue();
            Polynomial wanted = due.next();
            kept.add(value);
            assertThat(value.isLogConcave()).as("%s", wanted).isEqualTo(wanted.isLogConcave());
            if (kept.size() % period == 0) {
              assertThat(value).isEqualTo(wanted);
            }
          });
      CompletableFuture.runAsync(() -> assertThat(kept).isEqualTo(expected)).join();
    }
    Predicate<Polynomial> fails = value -> !value.isLogConcave();
    assertThat(
            Search.over(family).withThreads(1).findAll(x -> fails.test(x.getValue())).stream()
                .map(Folded::getValue)
                .toList())
        .isEqualTo(expected.stream().filter(fails).toList());
  }

  /** Three coefficients that have just so many bits. */
  private static Polynomial polynomial(int bits, boolean isSigned, Random random) {
    return Polynomial.of(
        Stream.generate(() -> new BigInteger(bits, random).setBit(bits - 1))
            .map(term -> isSigned && random.nextBoolean() ? term.negate() : term)
            .limit(3)
            .toList());
  }

  private static int bits(Polynomial value) {
    return IntStream.rangeClosed(0, value.getDegree())
        .map(k -> value.get(k).abs().bitLength())
        .max()
        .orElse(0);
  }
}
