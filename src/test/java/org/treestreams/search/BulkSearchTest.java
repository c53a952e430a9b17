package org.treestreams.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.reducing;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.treestreams.Census;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.Polynomial;
import org.treestreams.Trees;

/** Every search of a family in bulk gives what a plain list gives, also from a checkpoint. */
class BulkSearchTest {
  private static final Invariant<Polynomial> INDEPENDENCE = Invariants.independencePolynomial();

  /** In the middle of a run, and in the second block of {@code rooted(12)}. */
  private static final int STOP = 4000;

  @TempDir Path folder;

  /** A search that asks for a key of each member. */
  private interface Operation
      extends BiFunction<Search<Folded<Polynomial>>, Function<Folded<Polynomial>, Long>, Object> {}

  static Stream<Family<Folded<Polynomial>>> families() {
    return Stream.of(
        Trees.rooted(12).evaluateInBulk(INDEPENDENCE),
        Trees.free(15).evaluateInBulk(INDEPENDENCE).reversed().slice(100, 5000),
        Census.of(Trees.free(16), Invariants.independenceNumber())
            .evaluateMembers(alpha -> alpha == 10, INDEPENDENCE));
  }

  private static long key(Folded<Polynomial> member) {
    return member.getValue().evaluate(1).longValueExact();
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("families")
  void everyOperationResumes(Family<Folded<Polynomial>> family) throws IOException {
    List<Folded<Polynomial>> all =
        family.stream()
            .map(Folded::getTree)
            .map(t -> new Folded<>(t, INDEPENDENCE.apply(t)))
            .toList();
    List<Folded<Polynomial>> odd = all.stream().filter(x -> key(x) % 2 == 1).toList();
    Folded<Polynomial> late = all.get(STOP + 321);
    LinkedHashMap<Long, List<Folded<Polynomial>>> byKey =
        all.stream().collect(groupingBy(BulkSearchTest::key, LinkedHashMap::new, toList()));
    List<Long> keys = byKey.keySet().stream().sorted().toList();

    assertResumes(family, (s, key) -> s.count(x -> key.apply(x) % 2 == 1), (long) odd.size());
    assertResumes(family, (s, key) -> s.findAll(x -> key.apply(x) % 2 == 1), odd);
    assertResumes(
        family,
        (s, key) -> s.findFirst(x -> key.apply(x) > 0 && x.equals(late)).orElseThrow(),
        late);
    assertResumes(
        family,
        (s, key) -> s.sum(key::apply),
        BigInteger.valueOf(all.stream().mapToLong(BulkSearchTest::key).sum()));
    assertResumes(family, Search::minima, byKey.get(keys.get(0)));
    assertResumes(family, Search::maxima, byKey.get(keys.get(keys.size() - 1)));
    assertResumes(
        family,
        Search::histogram,
        all.stream()
            .collect(
                groupingBy(
                    BulkSearchTest::key,
                    reducing(BigInteger.ZERO, x -> BigInteger.ONE, BigInteger::add))));
    assertResumes(
        family,
        Search::collisions,
        byKey.values().stream().filter(group -> group.size() > 1).toList());
  }

  @Test
  void anInterruptedSearchGoesOnWhereItStopped() {
    Search<Folded<Long>> search =
        Search.over(Trees.free(22).evaluateInBulk(Invariants.wienerIndex()))
            .withThreads(1)
            .withCheckpoint(folder.resolve("run"), "");
    int trees = 5_623_756; // OEIS A000055
    Thread caller = Thread.currentThread();
    AtomicInteger seen = new AtomicInteger();
    Predicate<Folded<Long>> interrupting =
        member -> {
          if (seen.incrementAndGet() == trees / 2) {
            caller.interrupt();
            while (!Thread.currentThread().isInterrupted()) {
              LockSupport.park(); // or the search might end before its caller wakes
            }
          }
          return true;
        };

    assertThatThrownBy(() -> search.count(interrupting)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    seen.set(0);
    assertThat(search.count(x -> seen.incrementAndGet() > 0)).isEqualTo(trees);
    assertThat(seen.get()).isLessThan(trees);
  }

  /** The two have the same members, but a rank means another tree in each. */
  @Test
  void aCheckpointOfEvaluateIsRefused() {
    Path file = folder.resolve("run");
    Search.over(Trees.free(9).evaluate(INDEPENDENCE)).withCheckpoint(file, "").count(x -> true);
    Search<Folded<Polynomial>> inBulk =
        Search.over(Trees.free(9).evaluateInBulk(INDEPENDENCE)).withCheckpoint(file, "");

    assertThatThrownBy(() -> inBulk.count(x -> true)).hasMessageContaining("another search");
  }

  private void assertResumes(
      Family<Folded<Polynomial>> family, Operation operation, Object expected) throws IOException {
    Path file = Files.createTempDirectory(folder, "").resolve("run");
    Search<Folded<Polynomial>> search = Search.over(family).withCheckpoint(file, "");
    Folded<Polynomial> stop = family.get(STOP);
    Function<Folded<Polynomial>, Long> failing =
        member -> {
          if (member.equals(stop)) {
            throw new ArithmeticException("broken");
          }
          return key(member);
        };

    assertThatThrownBy(() -> operation.apply(search.withThreads(1), failing))
        .hasRootCauseMessage("broken")
        .isInstanceOfSatisfying(
            SearchException.class, e -> assertThat(e.getTree()).isEqualTo(stop.getTree()));
    assertThat(Files.readAllLines(file)).contains("done: " + STOP);
    assertThat(operation.apply(search.withThreads(2), BulkSearchTest::key)).isEqualTo(expected);
  }
}
