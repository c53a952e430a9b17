package org.treestreams;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.treestreams.testing.Samples;
import org.treestreams.testing.Serialised;
import org.treestreams.testing.Splitting;

/** What every family must do, checked against a list that was made without the library. */
abstract class FamilyContract {
  /** A family and the trees that it must hold, in order. */
  record Case(TreeFamily family, List<LevelSequence> expected) {}

  private static final Map<Class<?>, List<Case>> CASES = new HashMap<>();

  /** The cases, from the smallest size up. */
  abstract Stream<Case> cases();

  /** Another sequence for the same member. */
  abstract LevelSequence disguise(LevelSequence tree, Random random);

  static Stream<Case> sizes(
      int max, IntFunction<TreeFamily> family, IntFunction<List<LevelSequence>> expected) {
    return IntStream.rangeClosed(0, max)
        .mapToObj(n -> new Case(family.apply(n), expected.apply(n)));
  }

  /** Checks each case forwards, backwards, and cut on both sides. */
  private Stream<DynamicTest> each(BiConsumer<TreeFamily, List<LevelSequence>> check) {
    return CASES.computeIfAbsent(getClass(), type -> cases().toList()).stream()
        .map(
            c ->
                dynamicTest(
                    c.family.toString(),
                    () -> {
                      List<LevelSequence> backwards = Samples.reversed(c.expected);
                      int from = c.expected.size() / 3;
                      int to = c.expected.size() - from / 2;
                      check.accept(c.family, c.expected);
                      check.accept(c.family.reversed(), backwards);
                      check.accept(
                          c.family.reversed().slice(from, to).reversed(),
                          Samples.reversed(backwards.subList(from, to)));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> listsExactlyItsMembersInEveryWay() {
    return each(
        (family, expected) -> {
          List<LevelSequence> iterated = new ArrayList<>();
          for (LevelSequence tree : family) {
            iterated.add(tree);
          }
          assertThat(family.count()).isEqualTo(expected.size());
          assertThat(iterated).isEqualTo(expected);
          assertThat(family.stream().toList()).isEqualTo(expected);
          assertThat(family.parallelStream().toList()).isEqualTo(expected);
          assertThat(family.lazyStream().toJavaList()).isEqualTo(expected);
          assertThat(Splitting.drain(family.spliterator(), new Random(expected.size())))
              .isEqualTo(expected);
        });
  }

  @TestFactory
  Stream<DynamicTest> splitsDownToSingleTrees() {
    return each(
        (family, expected) -> {
          int size = Math.min(expected.size(), 21);
          assertThat(Splitting.atoms(family.slice(0, size).spliterator()))
              .isEqualTo(
                  size == 0
                      ? List.of(List.of())
                      : expected.stream().limit(size).map(List::of).toList());
        });
  }

  /** Brackets spell out the whole tree, so a graft in a wrong place or order shows. */
  @TestFactory
  Stream<DynamicTest> foldsEachTreeAsIfAlone() {
    BinaryOperator<String> graft = (a, b) -> a + "(" + b + ")";
    return each(
        (family, expected) -> {
          List<Folded<String>> alone =
              expected.stream().map(tree -> new Folded<>(tree, tree.foldUp("", graft))).toList();
          assertThat(family.foldUp("", graft).toList()).isEqualTo(alone);
          assertThat(family.foldUp("", graft).parallel().toList()).isEqualTo(alone);
        });
  }

  @TestFactory
  Stream<DynamicTest> ranksEveryPositionBothWays() {
    return each(
        (family, expected) -> {
          Random random = new Random(1);
          for (int rank = 0; rank < expected.size(); rank++) {
            LevelSequence other = disguise(expected.get(rank), random);
            assertThat(family.get(rank)).isEqualTo(expected.get(rank));
            assertThat(family.rankOf(other)).isEqualTo(rank);
            assertThat(family.contains(other)).isTrue();
          }
          assertThatThrownBy(() -> family.get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
          assertThatThrownBy(() -> family.get(expected.size()))
              .isInstanceOf(IndexOutOfBoundsException.class);
        });
  }

  @TestFactory
  Stream<DynamicTest> holdsNothingElse() {
    return each(
        (family, expected) -> {
          LevelSequence stranger = Samples.star(77);
          assertThat(family.contains(stranger)).isFalse();
          assertThatThrownBy(() -> family.rankOf(stranger))
              .isInstanceOf(NoSuchElementException.class);
          if (expected.size() >= 3) {
            TreeFamily inner = family.slice(1, expected.size() - 1);
            assertThat(inner.contains(expected.get(0))).isFalse();
            assertThat(inner.contains(expected.get(expected.size() - 1))).isFalse();
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> cursorsForkAndResumeAtEveryPosition() {
    return each(
        (family, expected) -> {
          TreeCursor cursor = family.cursor();
          for (int rank = 0; rank < expected.size(); rank++) {
            TreeCursor next = cursor.next();
            List<LevelSequence> ahead = expected.subList(rank, Math.min(rank + 3, expected.size()));
            assertThat(cursor.getRank()).isEqualTo(rank);
            assertThat(take(cursor, 3)).isEqualTo(ahead);
            assertThat(take(Trees.resume(cursor.toToken()), 3)).isEqualTo(ahead);
            assertThat(cursor.remaining().count()).isEqualTo(expected.size() - rank);
            cursor = next;
          }
          TreeCursor done = Trees.resume(cursor.toToken());
          assertThat(done).isEqualTo(cursor).matches(TreeCursor::isDone);
          assertThat(done.getRank()).isEqualTo(family.count());
          assertThat(done.remaining()).isEmpty();
          assertThatThrownBy(done::getTree).isInstanceOf(NoSuchElementException.class);
          assertThatThrownBy(done::next).isInstanceOf(NoSuchElementException.class);
        });
  }

  @TestFactory
  Stream<DynamicTest> survivesSerialisation() {
    return each(
        (family, expected) -> {
          TreeFamily copy = (TreeFamily) Serialised.copy(family);
          assertThat(copy.stream().toList()).isEqualTo(expected);
          assertThat((Object) copy).isEqualTo(family).hasSameHashCodeAs(family);
          assertThat(Serialised.copy(expected.stream().toList())).isEqualTo(expected);
          if (!expected.isEmpty()) {
            TreeCursor second = (TreeCursor) Serialised.copy(family.cursor().next());
            assertThat(second.getRank()).isEqualTo(ONE);
            assertThat(second.remaining().stream().toList())
                .isEqualTo(expected.subList(1, expected.size()));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> shardsAreEvenAndMakeTheWhole() {
    return each(
        (family, expected) -> {
          for (int parts : new int[] {1, 2, 7}) {
            List<TreeFamily> shards = family.split(parts);
            assertThat(shards).hasSize(parts);
            assertThat(shards.stream().flatMap(TreeFamily::stream).toList()).isEqualTo(expected);
            int least = expected.size() / parts;
            shards.forEach(
                shard -> assertThat(shard.count().intValueExact()).isBetween(least, least + 1));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> startsAtAndSamplesItsMembers() {
    return each(
        (family, expected) -> {
          Random random = new Random(2);
          if (expected.isEmpty()) {
            assertThatThrownBy(() -> family.random(random))
                .isInstanceOf(NoSuchElementException.class);
            return;
          }
          LevelSequence sample = family.random(random);
          assertThat(family.startingAt(disguise(sample, random)).stream().toList())
              .isEqualTo(expected.subList(expected.indexOf(sample), expected.size()));
        });
  }

  private static List<LevelSequence> take(TreeCursor start, int limit) {
    List<LevelSequence> trees = new ArrayList<>();
    for (TreeCursor at = start; !at.isDone() && trees.size() < limit; at = at.next()) {
      trees.add(at.getTree());
    }
    return trees;
  }
}
