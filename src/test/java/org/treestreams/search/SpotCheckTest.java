package org.treestreams.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.vavr.Tuple;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.Families;
import org.treestreams.Family;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.internal.support.Checksums;
import org.treestreams.testing.Jvm;

/** A checkpoint refuses another function under the same label, and never its own. */
class SpotCheckTest {
  private static final TreeFamily TREES = Trees.free(12);
  private static final List<TimeUnit> UNITS = List.of(TimeUnit.values());
  private static final Family<Integer> NUMBERS =
      Families.of(IntStream.range(0, 20_000).boxed().toList());

  @TempDir Path folder;

  private enum Operation {
    COUNT,
    FIND_ALL,
    FIND_FIRST,
    SUM,
    HISTOGRAM,
    MINIMA,
    MAXIMA,
    COLLISIONS;

    /** The predicates ask whether the function gives 3. */
    <T> Object run(Search<T> search, ToLongFunction<T> function) {
      Predicate<T> isThree = member -> function.applyAsLong(member) == 3;
      return switch (this) {
        case COUNT -> search.count(isThree);
        case FIND_ALL -> search.findAll(isThree);
        case FIND_FIRST -> search.findFirst(isThree);
        case SUM -> search.sum(function);
        case HISTOGRAM -> search.histogram(function::applyAsLong);
        case MINIMA -> search.minima(member -> -function.applyAsLong(member));
        case MAXIMA -> search.maxima(function::applyAsLong);
        case COLLISIONS -> search.collisions(function::applyAsLong);
      };
    }
  }

  private record Holder(TimeUnit unit, Object content) {}

  /** Goes by value, but has no {@code toString}, and another hash in each JVM. */
  private static final class Unprintable {
    private static final int SALT = Long.hashCode(ProcessHandle.current().pid());
    private final int value;

    Unprintable(int value) {
      this.value = value;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Unprintable that && value == that.value;
    }

    @Override
    public int hashCode() {
      return value ^ SALT;
    }
  }

  private Path file() {
    return folder.resolve("run");
  }

  private <T> Search<T> saved(Search<T> search) {
    return search.withThreads(2).withCheckpoint(file(), "one label");
  }

  private void assertRefused(Runnable search) throws IOException {
    String before = Files.readString(file());
    assertThatIllegalStateException()
        .isThrownBy(search::run)
        .withMessageContainingAll("left untouched", "has changed");
    assertThat(Files.readString(file())).isEqualTo(before);
  }

  private <T> void assertToldApart(
      Operation operation, Search<T> first, Search<T> second, ToLongFunction<T> function)
      throws IOException {
    Files.deleteIfExists(file());
    Object answer = operation.run(saved(first), function);
    assertRefused(() -> operation.run(saved(second), function));
    assertThat(operation.run(saved(first), function)).isEqualTo(answer);
  }

  /** Leaves out what version 2 added. */
  private void makeVersion1() throws IOException {
    String text = Files.readString(file()).replace("checkpoint 2", "checkpoint 1");
    String body = text.substring(0, text.indexOf("milliseconds"));
    Files.writeString(file(), body + "checksum: " + Checksums.of(body) + "\n");
  }

  @ParameterizedTest
  @EnumSource
  void anotherFunctionIsRefused(Operation operation) throws IOException {
    Search<LevelSequence> search = saved(Search.over(TREES));
    Object answer = operation.run(search, LevelSequence::getMaxDegree);

    assertRefused(() -> operation.run(search, tree -> tree.getMaxDegree() - 1));
    assertThat(operation.run(search, LevelSequence::getMaxDegree)).isEqualTo(answer);
  }

  @ParameterizedTest
  @EnumSource(names = "COLLISIONS", mode = EnumSource.Mode.EXCLUDE)
  void aChangeOfTheOnlyMatchIsRefused(Operation operation) throws IOException {
    Search<Integer> search = saved(Search.over(NUMBERS));
    operation.run(search, i -> i == 12_345 ? 3 : 0);

    assertRefused(() -> operation.run(search, i -> 0));
  }

  @Test
  void aChangeOfTheOnlyMemberThatIsNoMatchIsRefused() throws IOException {
    saved(Search.over(NUMBERS)).count(i -> i != 12_345);
    assertRefused(() -> saved(Search.over(NUMBERS)).count(i -> true));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void aChangeInAnyTenthOfTheRanksIsRefused(int tenth) throws IOException {
    saved(Search.over(NUMBERS)).sum(i -> i);
    assertRefused(() -> saved(Search.over(NUMBERS)).sum(i -> i / 2000 == tenth ? -1 : i));
  }

  /** The function ignores the values, so only the members show the change. */
  @ParameterizedTest
  @EnumSource
  void anotherFunctionOfTheFamilyIsRefused(Operation operation) throws IOException {
    TreeFamily trees = Trees.free(9);
    assertToldApart(
        operation,
        Search.over(trees).foldUp(1, Integer::sum),
        Search.over(trees).foldUp(1, Math::max),
        x -> 0);
    assertToldApart(
        operation,
        Search.over(trees.evaluate(Invariants.independencePolynomial().andThen(p -> p))),
        Search.over(trees.evaluate(Invariants.independencePolynomial().andThen(p -> p.plus(p)))),
        x -> 0);
    assertToldApart(
        operation,
        Search.over(trees.evaluateInBulk(Invariants.wienerIndex().andThen(w -> w / 3.0))),
        Search.over(trees.evaluateInBulk(Invariants.wienerIndex().andThen(w -> w / 3.001))),
        x -> 0);
    assertToldApart(
        operation,
        Search.over(
            Families.product(
                trees, Trees.rooted(3), (a, b) -> new Holder(TimeUnit.DAYS, a.graft(b)))),
        Search.over(
            Families.product(
                trees, Trees.rooted(3), (a, b) -> new Holder(TimeUnit.DAYS, b.graft(a)))),
        x -> 0);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"COUNT", "SUM"},
      mode = EnumSource.Mode.EXCLUDE)
  void version1IsCheckedByItsResult(Operation operation) throws IOException {
    Search<LevelSequence> search = saved(Search.over(TREES));
    Object answer = operation.run(search, LevelSequence::getMaxDegree);
    makeVersion1();

    assertRefused(() -> operation.run(search, LevelSequence::getDiameter));
    assertThat(operation.run(search, LevelSequence::getMaxDegree)).isEqualTo(answer);
  }

  @Test
  void aCountOfVersion1IsCheckedIfAllAnswersWereAlike() throws IOException {
    saved(Search.over(NUMBERS)).count(i -> false);
    makeVersion1();
    assertRefused(() -> saved(Search.over(NUMBERS)).count(i -> i % 2 == 0));
  }

  @Test
  void keysThatCannotBeReadAreToldApartByWhichAreEqual() throws IOException {
    Search<LevelSequence> search = saved(Search.over(TREES));
    for (Consumer<Function<LevelSequence, Object>> operation :
        List.<Consumer<Function<LevelSequence, Object>>>of(search::histogram, search::collisions)) {
      Files.deleteIfExists(file());
      operation.accept(tree -> new Unprintable(tree.getDiameter()));
      assertRefused(() -> operation.accept(tree -> new Unprintable(tree.getLeafCount())));
    }
  }

  /** Searches by keys whose hashes, order or last bits differ from one JVM to the next. */
  static final class Child {
    public static void main(String[] args) {
      System.out.print(answers(Path.of(args[0]), 0));
    }

    static String answers(Path folder, double error) {
      List<Function<Integer, Object>> keys =
          List.of(
              i -> UNITS.get(i),
              i -> new Holder(UNITS.get(i), List.of(new Unprintable(i))),
              Unprintable::new,
              i -> new HashSet<>(UNITS.subList(0, i)),
              i -> Tuple.of(Optional.of(UNITS.get(i)), Map.of(TimeUnit.DAYS, i, TimeUnit.HOURS, 0)),
              i -> i / 3.0 + error);
      List<Object> answers = new ArrayList<>();
      for (Function<Integer, Object> key : keys) {
        Search<Holder> search =
            Search.over(
                    Trees.free(8)
                        .transform(tree -> new Holder(UNITS.get(tree.getHeight()), new Object())))
                .withTolerance(1e-6);
        Function<Holder, Object> ofMember = member -> key.apply(UNITS.indexOf(member.unit()));
        answers.add(
            search
                .withCheckpoint(folder.resolve("h" + answers.size()), "")
                .histogram(ofMember)
                .values());
        answers.add(
            search
                .withCheckpoint(folder.resolve("c" + answers.size()), "")
                .collisions(ofMember)
                .stream()
                .map(List::size)
                .toList());
      }
      return answers.toString();
    }
  }

  @Test
  void anotherJvmResumesTheSameQuestion() {
    String answers = Jvm.run(Child.class.getName(), folder.toString()).output();
    assertThat(Child.answers(folder, 1e-15)).isEqualTo(answers);
  }

  @Test
  void realsOfOneChainMayBeRoundedAlikeLater() {
    Search<Integer> search = saved(Search.over(NUMBERS)).withTolerance(1e-9);
    search.histogram(i -> i % 2 == 0 ? 0.3 : 0.1 + 0.2);
    assertThat(search.histogram(i -> 0.3)).isEqualTo(Map.of(0.3, NUMBERS.count()));
  }

  /** Its passes are so long that most keep no spots. */
  @Tag("long")
  @Test
  void aLongAndCheapCountIsCheckedToo() throws IOException {
    Search<LevelSequence> search = saved(Search.over(Trees.free(28).slice(0, 700_000_000)));
    long count = search.count(tree -> tree.getLeafCount() == 12);

    assertRefused(() -> search.count(tree -> tree.getLeafCount() == 13));
    assertThat(search.count(tree -> tree.getLeafCount() == 12)).isEqualTo(count);
  }

  @Test
  void aValueMayHoldItself() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    Search<List<Object>> search = saved(Search.over(Trees.free(6).transform(tree -> loop)));
    assertThat(search.count(list -> true)).isEqualTo(6).isEqualTo(search.count(list -> true));
  }

  @Test
  void onlyAResumedSearchCallsAgainAndOnlyOnFinishedMembers() {
    Search<Integer> search = saved(Search.over(NUMBERS)).withThreads(1);
    List<Integer> tested = new ArrayList<>();
    Predicate<Integer> predicate = i -> tested.add(i) && i == 5000;

    assertThat(search.findFirst(predicate)).contains(5000);
    assertThat(tested).isEqualTo(IntStream.rangeClosed(0, 5000).boxed().toList());
    tested.clear();
    assertThat(search.findFirst(predicate)).contains(5000);
    assertThat(tested).contains(5000).allMatch(i -> i <= 5000).hasSizeBetween(2, 130);
  }

  @Test
  void aCostlyPredicateIsTriedOnOneMatchAndOneOther() {
    Search<Integer> search = saved(Search.over(NUMBERS));
    search.count(i -> i == 777);
    List<Boolean> answers = new ArrayList<>();

    search.count(
        i -> {
          for (int nap = 0; nap < 30; nap++) {
            LockSupport.parkNanos(10_000_000);
          }
          answers.add(i == 777);
          return i == 777;
        });

    assertThat(answers).containsExactlyInAnyOrder(true, false);
  }
}
