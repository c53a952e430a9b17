package org.treestreams;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.Function2;
import java.io.NotSerializableException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.treestreams.testing.FamilyContract;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;

class FamiliesTest {
  private static final Function2<Object, Object, List<Object>> PAIR = (x, y) -> List.of(x, y);

  @Tag("long")
  @Property(seed = "21", tries = 400)
  void anyCompositionIsAsGoodAsAList(@ForAll long seed) {
    Random random = new Random(seed);
    Compositions.Composed composed = Compositions.random(random, 1 + random.nextInt(3));

    FamilyContract.verify(composed.family(), composed.expected());
  }

  /** A part of over a thousand members is walked anew for each row, not remembered. */
  @Test
  void longPartsComposeAsShortOnesDo() {
    List<LevelSequence> trees = Trees.free(13).stream().toList();
    Family<List<Object>> pairs =
        Families.product(Families.of(List.of(1, 2, 3)), Trees.free(13), PAIR);
    List<List<LevelSequence>> subsets = Compositions.choose(trees.subList(0, 1100), 2, false);
    Family<List<LevelSequence>> chosen = Families.subsets(Trees.free(13).slice(0, 1100), 2);

    FamilyContract.verify(
        pairs, Stream.of(1, 2, 3).flatMap(x -> trees.stream().map(y -> PAIR.apply(x, y))).toList());
    assertThat(chosen.stream().toList().equals(subsets)).isTrue();
    assertThat(chosen.reversed().stream().toList().equals(Samples.reversed(subsets))).isTrue();
  }

  @org.junit.jupiter.api.Tag("long")
  @Test
  void choicesFromAHugeFamilyStepAsTheyJump() {
    TreeFamily trees = Trees.free(56);
    Random random = new Random(3);
    for (Family<List<LevelSequence>> forwards :
        List.of(Families.subsets(trees, 3), Families.multisets(trees, 2))) {
      for (Family<List<LevelSequence>> family : List.of(forwards, forwards.reversed())) {
        BigInteger count = family.count();
        BigInteger endOfFirstRow = trees.count().subtract(BigInteger.valueOf(4));
        for (BigInteger from :
            List.of(
                BigInteger.ZERO,
                endOfFirstRow,
                new BigInteger(120, random),
                count.subtract(BigInteger.TEN))) {
          assertThat(family.slice(from, count).stream().limit(10).toList())
              .isEqualTo(Stream.iterate(from, ONE::add).limit(10).map(family::get).toList());
        }
      }
    }
  }

  @Test
  void pairsOfLargeTreesHaveTheRanksOfTheirFormula() {
    TreeFamily trees = Trees.free(40);
    BigInteger n = trees.count();
    Family<List<LevelSequence>> pairs = Families.subsets(trees, 2);

    assertThat(pairs.count()).isEqualTo(n.multiply(n.subtract(ONE)).divide(TWO));
    assertThat(pairs.get(n.subtract(ONE))).containsExactly(trees.get(1), trees.get(2));
    assertThat(pairs.reversed().get(0))
        .containsExactly(trees.get(n.subtract(TWO)), trees.get(n.subtract(ONE)));
  }

  @Test
  void aFunctionIsCalledOnlyForWhatIsAskedFor() {
    List<Integer> asked = new ArrayList<>();
    Family<Integer> noted =
        Families.of(IntStream.range(0, 100).boxed().toList()).transform(i -> asked.add(i) ? i : 0);
    Family<List<Object>> pairs = Families.product(noted, noted, PAIR);

    assertThat(pairs.reversed().split(4).get(1).count()).isEqualTo(2500);
    assertThat(Families.subsets(noted, 3).cursor().next().next().getRank()).isEqualTo(2);
    assertThat(asked).isEmpty();
    assertThat(pairs.slice(705, 707).stream().toList())
        .containsExactly(List.of(7, 5), List.of(7, 6));
    assertThat(asked).containsExactly(7, 5, 6);
  }

  @Test
  void aPartWithoutRanksLeavesTheWholeAStream() {
    List<LevelSequence> first = Trees.free(500).stream().limit(4).toList();
    List<LevelSequence> last = Trees.free(500).reversed().stream().limit(2).toList();
    Family<List<LevelSequence>> pairs = Families.subsets(Trees.free(500), 2);
    Cursor<List<LevelSequence>> third = pairs.cursor().next().next();

    assertThat(pairs.parallelStream().limit(3).toList())
        .isEqualTo(Compositions.choose(first, 2, false).subList(0, 3));
    assertThat(pairs.reversed().cursor().getValue()).isEqualTo(Samples.reversed(last));
    assertThat(((Cursor<?>) Serialised.copy(third)).getValue())
        .isEqualTo(List.of(first.get(0), first.get(3)));
    assertThat(((Family<?>) Serialised.copy(third.remaining())).cursor().getValue())
        .isEqualTo(third.getValue());
    assertThat(
            Trees.free(500)
                .cursor()
                .next()
                .remaining()
                .transform(tree -> tree)
                .reversed()
                .cursor()
                .getValue())
        .isEqualTo(last.get(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pairs.get(0))
        .withMessageContaining("at most 200, but the family is free(500)");
  }

  @Test
  void aCountPastItsLimitIsRefusedThoughTheFamilyStreams() {
    Family<List<List<LevelSequence>>> vast =
        Families.subsets(Families.subsets(Trees.free(40), 1000), 100);

    assertThatIllegalArgumentException()
        .isThrownBy(vast::count)
        .withMessageContaining("at most 1000000 bits");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> vast.get(0))
        .withMessageContaining("at most 1000000 bits");
    assertThat(vast.parallelStream().findFirst().orElseThrow()).hasSize(100);
  }

  /** Each family is twice a part of the next, so anything that forgets an answer never ends. */
  @Test
  void sharedPartsCostNothingTwice() {
    Family<Integer> doubled = Families.of(List.of(7));
    for (int depth = 1; depth <= 200; depth++) {
      doubled = Families.concat(List.of(doubled, doubled));
    }
    Family<Integer> deepest = doubled;

    assertThat(deepest.count()).isEqualTo(TWO.pow(200));
    assertThat(deepest.reversed().slice(5, 7).stream().toList()).containsExactly(7, 7);
    assertThat(((Family<?>) Serialised.copy(deepest)).toString())
        .isEqualTo(deepest.toString())
        .hasSizeLessThan(250);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> deepest.transform(i -> i))
        .withMessageContaining("at most 200 deep");
  }

  @Test
  void isNamedByItsCalls() {
    Family<List<Object>> pairs =
        Families.product(Trees.free(4), Families.of(List.of(1, new Object())), PAIR);

    assertThat(Families.multisets(pairs.reversed(), 2).transform(List::size).slice(1, 3).toString())
        .isEqualTo("multisets(product(free(4),of(1,?),f).reversed(),2).transform(f).slice(1,3)");
    assertThat((Object) Families.subsets(Trees.free(5), 2))
        .isEqualTo(Families.subsets(Trees.free(5), 2))
        .hasSameHashCodeAs(Families.subsets(Trees.free(5), 2))
        .isNotEqualTo(Families.multisets(Trees.free(5), 2));
    assertThat((Object) pairs.transform(List::size)).isNotEqualTo(pairs.transform(List::isEmpty));
  }

  @Test
  void badArgumentsAreNamed() {
    TreeFamily trees = Trees.free(5);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Families.subsets(trees, -1))
        .withMessage("k must be between 0 and 1000, but is -1");
    assertThatThrownBy(() -> Families.of(Arrays.asList(1, null)))
        .hasMessage("elements may not hold null, but does at index 1");
    assertThatThrownBy(() -> Families.product(trees, null, PAIR)).hasMessage("b");
    assertThatThrownBy(() -> trees.transform(tree -> null).stream().toList())
        .hasMessageContaining("returned null");
    assertThatThrownBy(() -> Serialised.write(trees.transform(tree -> tree)))
        .hasCauseInstanceOf(NotSerializableException.class);
    assertThatThrownBy(() -> trees.get(ONE.shiftLeft(20_000_000)))
        .hasMessageEndingWith("but is a number of 20000001 bits");
  }

  @Test
  void aFilteredLazyStreamHoldsNothingThatItSkips() {
    assertThat(Jvm.run(LastMatch.class.getName())).isEqualTo(new Jvm.Result(0, "1"));
  }

  /** Of these 39 million trees only the path, the last, passes. */
  static final class LastMatch {
    public static void main(String[] args) {
      System.out.print(
          Trees.free(24)
              .lazyStream(tree -> tree.getLeafCount() == 2 && tree.getDiameter() == 23)
              .size());
    }
  }
}
