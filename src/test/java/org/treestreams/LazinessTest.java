package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.treestreams.necklace.Necklaces;

/** A user's function is called for the members that are asked for, and for no other. */
class LazinessTest {
  /** These end inside a batch, and on both sides of the ends of the first two rounds. */
  private static final int[] WANTED = {1, 2, 3, 255, 256, 257, 1024, 1025};

  private static final TreeFamily TREES = Trees.free(14);

  /** Families in which each member passes once through the given function. */
  private static final Map<String, Function<UnaryOperator<Object>, Family<?>>> FAMILIES =
      Map.of(
          "of", f -> Families.of(IntStream.range(0, 2000).boxed().toList()).transform(f),
          "transform", f -> TREES.transform(f).transform(List::of).reversed().slice(5, 3000),
          "unranked", f -> Trees.free(300).transform(f),
          "words", f -> Necklaces.necklaces(15, 2).transform(f),
          "concat", f -> Families.concat(List.of(Trees.free(4).transform(f), TREES.transform(f))),
          "columns", f -> Families.product(TREES, Trees.free(4).transform(f), List::of),
          "product", f -> Families.product(Trees.free(4), TREES, (a, b) -> f.apply(List.of(a, b))),
          "rows", f -> Families.product(TREES.transform(f), Trees.free(1), List::of),
          "subsets", f -> Families.subsets(TREES.transform(f), 1),
          "multisets", f -> Families.multisets(Trees.free(8), 3).transform(f));

  /** Uses of a stream that need its first k elements. */
  private static final Map<String, BiFunction<Stream<?>, Integer, Object>> USES =
      Map.ofEntries(
          Map.entry("findFirst", (s, k) -> s.filter(from(k)).findFirst()),
          Map.entry("findAny", (s, k) -> s.map(List::of).filter(from(k)).findAny()),
          Map.entry("anyMatch", (s, k) -> s.anyMatch(from(k))),
          Map.entry("allMatch", (s, k) -> s.allMatch(from(k).negate())),
          Map.entry("noneMatch", (s, k) -> s.noneMatch(from(k))),
          Map.entry("limit", (s, k) -> s.limit(k).toList()),
          Map.entry("limit 0", (s, k) -> s.filter(from(k)).unordered().limit(0).toList()),
          Map.entry("unordered limit", (s, k) -> s.filter(x -> true).unordered().limit(k).toList()),
          Map.entry("two limits", (s, k) -> s.filter(from(k)).unordered().limit(5).findFirst()),
          Map.entry("skip", (s, k) -> s.skip(k - 1).findFirst()),
          Map.entry("takeWhile", (s, k) -> s.takeWhile(from(k).negate()).toList()),
          Map.entry("dropWhile", (s, k) -> s.dropWhile(from(k).negate()).findFirst()),
          Map.entry("mapToInt", (s, k) -> s.mapToInt(x -> 1).limit(k).sum()),
          Map.entry("flatMap", (s, k) -> Stream.of(s).flatMap(x -> x).limit(k).toList()),
          Map.entry("iterator", (s, k) -> s.filter(from(k)).iterator().next()));

  private final List<Object> made = new ArrayList<>();

  @Test
  void aMemberThatCannotBeMadeDoesNoHarmAfterTheAnswer() {
    assertThat(Families.of(List.of("1", "x")).transform(Integer::parseInt).stream().findFirst())
        .contains(1);
  }

  @TestFactory
  Stream<DynamicTest> aStreamMakesWhatTheJdkMakes() {
    return FAMILIES.keySet().stream()
        .sorted()
        .map(
            name ->
                dynamicTest(name, () -> compareWithTheJdk(FAMILIES.get(name).apply(this::note))));
  }

  private void compareWithTheJdk(Family<?> family) {
    List<?> members = family.stream().limit(1100).toList();
    USES.forEach(
        (name, use) -> {
          for (int k : WANTED) {
            made.clear();
            Object expected = use.apply(members.stream().map(this::note), k);
            int madeByTheJdk = made.size();
            made.clear();

            assertThat(use.apply(family.stream(), k)).as("%s, %d", name, k).isEqualTo(expected);
            assertThat(made.size()).as("%s, %d", name, k).isEqualTo(madeByTheJdk);
          }
        });
  }

  @Test
  void iteratorsCursorsAndLazyStreamsMakeOnlyWhatIsRead() {
    FAMILIES.forEach(
        (name, maker) -> {
          Family<?> family = maker.apply(this::note);
          Iterator<?> iterator = family.iterator();
          Cursor<?> cursor = family.cursor();
          for (int k = 1; k <= 300; k++) {
            made.clear();
            cursor = cursor.next();
            assertThat(iterator.hasNext() && cursor.remaining().iterator().hasNext()).isTrue();
            assertThat(made).as(name).isEmpty();
            assertThat(iterator.next()).isNotEqualTo(cursor.getValue());
            assertThat(made).as(name).hasSize(2);
          }
          for (int k : WANTED) {
            made.clear();
            assertThat(family.lazyStream().take(k).size()).isEqualTo(k);
            assertThat(made.size()).as(name).isEqualTo(k);
            assertThat(family.lazyStream(from(k)).isEmpty()).isFalse();
            assertThat(made.size()).as(name).isEqualTo(2 * k);
          }
        });
  }

  @Test
  void aChoiceMakesOnlyItsOwnMembers() {
    Family<Object> letters = Families.of(List.of("a", "b", "c", "d")).transform(this::note);

    assertThat(Families.subsets(letters, 2).stream().anyMatch(from(2))).isTrue();
    assertThat(made).containsExactly("a", "b", "c");
  }

  /** The last round has no end, and runs in copies of the steps. */
  @Test
  void aLongSearchTakesEachMemberOnce() {
    long[] calls = {0};
    Family<LevelSequence> counted =
        Trees.free(26)
            .transform(
                tree -> {
                  calls[0]++;
                  return tree;
                });

    assertThat(counted.stream().filter(from(300_000)).findFirst())
        .contains(Trees.free(26).get(299_999));
    assertThat(calls[0]).isEqualTo(300_000);
  }

  private Object note(Object member) {
    made.add(member);
    return member;
  }

  /** A test that passes from its k-th call on. */
  private static Predicate<Object> from(int k) {
    int[] calls = {0};
    return element -> ++calls[0] >= k;
  }
}
