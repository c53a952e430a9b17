package org.treestreams.necklace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treestreams.Equivalence;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;
import org.treestreams.testing.FamilyContract;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Splitting;

class NecklacesTest {
  private static Word rotated(Word word, int start) {
    return Word.of(
        IntStream.range(0, word.getLength())
            .map(i -> word.get((i + start) % word.getLength()))
            .toArray());
  }

  private static List<Word> allWords(int n, int k) {
    return IntStream.range(0, n == 0 ? 0 : (int) Math.pow(k, n))
        .mapToObj(
            number ->
                Word.of(
                    IntStream.range(0, n)
                        .map(i -> number / (int) Math.pow(k, n - 1 - i) % k)
                        .toArray()))
        .toList();
  }

  /** The least comparison of another rotation with the word: 0 for a periodic necklace. */
  private static int leastOrder(Word word) {
    return IntStream.range(1, word.getLength())
        .map(i -> rotated(word, i).compareTo(word))
        .min()
        .orElse(1);
  }

  /** If anything completes a word to a necklace, enough copies of the greatest symbol do. */
  private static boolean beginsANecklace(Word word, int k) {
    IntStream padding = IntStream.generate(() -> k - 1).limit(word.getLength());
    return leastOrder(Word.of(IntStream.concat(Arrays.stream(word.toArray()), padding).toArray()))
        >= 0;
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"0, 12", "1, 6", "2, 12", "3, 7", "5, 4"})
  void familiesMatchTheirDefinitions(int k, int maxLength) {
    for (int n = 0; n <= maxLength; n++) {
      List<Word> all = allWords(n, k);
      check(Necklaces.necklaces(n, k), all, word -> leastOrder(word) >= 0);
      check(Necklaces.lyndonWords(n, k), all, word -> leastOrder(word) > 0);
      check(Necklaces.prenecklaces(n, k), all, word -> beginsANecklace(word, k));
      for (Word word : all) {
        assertThat(word.leastRotation())
            .isEqualTo(
                Collections.min(IntStream.range(0, n).mapToObj(i -> rotated(word, i)).toList()));
      }
    }
  }

  private static void check(WordFamily family, List<Word> all, Predicate<Word> definition) {
    List<Word> expected = all.stream().filter(definition).toList();
    FamilyContract.verify(family, expected);
    assertThat(all.stream().filter(family::contains).toList()).isEqualTo(expected);
    for (int rank = 0; rank < expected.size(); rank++) {
      assertThat(family.rankOf(expected.get(rank))).isEqualTo(rank);
    }
  }

  @Test
  void splitsIntoEqualHalves() {
    Spliterator<Word> second = Necklaces.necklaces(20, 2).spliterator(); // 52488, by OEIS A000031
    assertThat(StreamSupport.stream(second.trySplit(), false).toList()).hasSize(26_244);
    assertThat(StreamSupport.stream(second, false).toList()).hasSize(26_244);
    assertThat(Necklaces.lyndonWords(80, 3).parallelStream().limit(3).toList())
        .isEqualTo(Necklaces.lyndonWords(80, 3).stream().limit(3).toList());
  }

  @Test
  void aCursorCanBeForked() {
    WordCursor first = Necklaces.lyndonWords(3, 2).cursor();
    WordCursor done = first.next().next();
    assertThat(first.next().getWord()).hasToString("0 1 1");
    assertThat(first.getWord()).hasToString("0 0 1");
    assertThatThrownBy(done::getWord).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void balancedNecklacesAreExactlyTheRootedPlaneTrees() {
    List<Word> balanced =
        Necklaces.necklaces(14, 2).stream()
            .filter(word -> Arrays.stream(word.toArray()).sum() == 7)
            .toList();
    assertThat(Trees.rootedPlane(8).stream().map(Necklaces::fromTree).sorted().toList())
        .isEqualTo(balanced);
    assertThat(Necklaces.fromTree(Samples.tree("01223")))
        .isEqualTo(Word.of(0, 0, 1, 0, 0, 1, 1, 1));
  }

  @Provide
  Arbitrary<LevelSequence> trees() {
    return Samples.anyTree(60);
  }

  @Property(seed = "21", tries = 300)
  void anyRotationOfANecklaceLeadsBack(
      @ForAll("trees") LevelSequence tree, @ForAll @IntRange(max = 200) int start) {
    assertThat(Necklaces.toTree(rotated(Necklaces.fromTree(tree), start)))
        .isEqualTo(Equivalence.ROOTED_PLANE.canonical(tree));
  }

  @Property(seed = "22", tries = 300)
  void anyRotationOfAChordDiagramLeadsBack(
      @ForAll("trees") LevelSequence tree, @ForAll @IntRange(max = 200) int turn) {
    ChordDiagram diagram = ChordDiagram.fromTree(tree);
    int points = 2 * diagram.getChordCount();
    ChordDiagram turned =
        ChordDiagram.of(
            IntStream.range(0, points)
                .map(i -> Math.floorMod(diagram.get((i + turn) % points) - turn, points))
                .toArray());
    assertThat(turned.toTree()).isEqualTo(Equivalence.FREE_PLANE.canonical(tree));
    assertThat(ChordDiagram.fromTree(turned.toTree())).isEqualTo(diagram);
  }

  @Test
  void badInputIsNamedAndPlaced() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Necklaces.toTree(Word.of(0, 0, 1)))
        .withMessageContaining("2 zeros but 1 ones");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Necklaces.toTree(Word.of(0, 2)))
        .withMessage("the symbol at position 1 must be between 0 and 1, but is 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Necklaces.necklaces(2, 3).contains(Word.of(0, 3)))
        .withMessageContaining("position 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Word.of(0, -1))
        .withMessageContaining("position 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Necklaces.necklaces(3, -1))
        .withMessage("k must be at least 0, but is -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ChordDiagram.of(2, 3, 0, 1))
        .withMessage("the chords 0-2 and 1-3 cross");
    for (int[] partners : new int[][] {{1, 0, 2}, {1, 0, 7, 2}, {1, 0, 1, 2}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ChordDiagram.of(partners))
          .withMessageContaining("incomplete: point 2");
    }
  }

  @Test
  void splitsDownToSingleWords() {
    WordFamily family = Necklaces.necklaces(5, 2);
    assertThat(Splitting.atoms(family.spliterator()))
        .isEqualTo(family.stream().map(List::of).toList());
  }
}
