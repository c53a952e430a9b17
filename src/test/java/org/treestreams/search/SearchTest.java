package org.treestreams.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.internal.search.ProgressLine;
import org.treestreams.internal.search.Report;

class SearchTest {
  /** A resumed search tests at most 64 members again for each of three checks. */
  private static final int MAX_RETESTS = 3 * 64;

  private static final TreeFamily FAMILY = Trees.free(16);

  private static final List<LevelSequence> EXPECTED =
      FAMILY.stream().filter(SearchTest::fewLeaves).toList();

  @TempDir Path folder;

  @AfterEach
  void noThreadOutlivesASearch() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("treestreams"));
  }

  private static boolean fewLeaves(LevelSequence tree) {
    return tree.getLeafCount() == 4;
  }

  private Search<LevelSequence> saved() {
    return Search.over(FAMILY).withCheckpoint(folder.resolve("run"), "four leaves");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void agreesWithAStream(int threads) {
    Search<LevelSequence> search = Search.over(FAMILY).withThreads(threads);
    assertThat(search.count(SearchTest::fewLeaves)).isEqualTo(EXPECTED.size());
    assertThat(search.findAll(SearchTest::fewLeaves)).isEqualTo(EXPECTED);
    assertThat(search.findFirst(SearchTest::fewLeaves)).contains(EXPECTED.get(0));
    assertThat(search.findFirst(tree -> false)).isEmpty();
    assertThat(
            search
                .foldUp(0, (a, b) -> Math.max(a, b + 1))
                .findAll(folded -> folded.getValue() == 7))
        .isEqualTo(
            FAMILY.stream()
                .filter(tree -> tree.getHeight() == 7)
                .map(tree -> new Folded<>(tree, 7))
                .toList());
    assertThat(Search.over(Trees.free(0)).withThreads(threads).count(tree -> true)).isZero();
  }

  @Test
  void searchesAFamilyBeyondALong() {
    TreeFamily huge = Trees.free(60).reversed();
    LevelSequence wanted = huge.get(300_000);
    assertThat(Search.over(huge).findFirst(wanted::equals)).contains(wanted);
    assertThatIllegalArgumentException().isThrownBy(() -> Search.over(Trees.free(201)));
  }

  /** One thread would sleep through the last 400 trees for 8 seconds. */
  @Test
  void treesThatTurnCostlyAreSharedOut() {
    Set<LevelSequence> costly = FAMILY.reversed().stream().limit(400).collect(Collectors.toSet());
    Set<Thread> busy = ConcurrentHashMap.newKeySet();
    long count =
        Search.over(FAMILY)
            .withThreads(8)
            .count(
                tree -> {
                  if (costly.contains(tree)) {
                    busy.add(Thread.currentThread());
                    LockSupport.parkNanos(20_000_000);
                  }
                  return true;
                });
    assertThat(count).isEqualTo(19_320);
    assertThat(busy).hasSizeGreaterThan(2);
  }

  @Test
  void aFailureNamesTheTreeAndKeepsTheCheckpoint() {
    LevelSequence bad = FAMILY.get(15_000);
    Predicate<LevelSequence> failing =
        tree -> {
          if (tree.equals(bad)) {
            throw new AssertionError("broken");
          }
          return fewLeaves(tree);
        };
    assertThatThrownBy(() -> saved().withThreads(1).findAll(failing))
        .hasRootCauseMessage("broken")
        .isInstanceOfSatisfying(SearchException.class, e -> assertThat(e.getTree()).isEqualTo(bad));
    AtomicInteger tested = new AtomicInteger();
    assertThat(saved().findAll(tree -> tested.incrementAndGet() > 0 && fewLeaves(tree)))
        .isEqualTo(EXPECTED);
    int rest = 19_320 - 15_000;
    assertThat(tested).hasValueBetween(rest, rest + MAX_RETESTS);
    tested.set(0);
    assertThat(saved().findAll(tree -> tested.incrementAndGet() > 0 && fewLeaves(tree)))
        .isEqualTo(EXPECTED);
    assertThat(tested).hasValueLessThanOrEqualTo(MAX_RETESTS);
    assertThat(
            Search.over(FAMILY)
                .withThreads(7)
                .findFirst(
                    failing
                        .or(FAMILY.get(14_999)::equals)
                        .and(t -> t.compareTo(FAMILY.get(14_999)) >= 0)))
        .contains(FAMILY.get(14_999));
  }

  @Test
  void anInterruptEndsItAndSpoilsNothing() {
    Thread caller = Thread.currentThread();
    Predicate<LevelSequence> swallowing =
        tree -> {
          caller.interrupt();
          try {
            Thread.sleep(60_000);
            return false;
          } catch (InterruptedException e) {
            return true;
          }
        };
    assertThatThrownBy(() -> saved().count(swallowing)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(saved().count(SearchTest::fewLeaves)).isEqualTo(EXPECTED.size());
  }

  /** Such a failure arises on a worker thread. */
  @Test
  void aFailureShowsTheCallThatBeganTheSearch() {
    Search<LevelSequence> search = Search.over(Trees.free(8)).withMatchLimit(1);
    for (Runnable failing :
        List.<Runnable>of(
            () -> search.findAll(tree -> true),
            () -> search.histogram(LevelSequence::getDiameter),
            () -> search.count(tree -> tree.get(8) == 0))) {
      assertThat(catchThrowable(failing::run).getStackTrace())
          .extracting(StackTraceElement::getMethodName)
          .contains("aFailureShowsTheCallThatBeganTheSearch");
    }
  }

  @Test
  void findAllStopsPastItsLimit() {
    assertThatThrownBy(
            () -> saved().withMatchLimit(EXPECTED.size() - 1).findAll(SearchTest::fewLeaves))
        .hasMessageContaining("withMatchLimit");
    assertThat(saved().withMatchLimit(EXPECTED.size()).findAll(SearchTest::fewLeaves))
        .isEqualTo(EXPECTED);
    assertThatThrownBy(() -> Search.over(Trees.free(40)).findAll(tree -> true))
        .hasMessageContaining("more than 100000");
  }

  @Test
  void aForeignOrDamagedCheckpointIsLeftUntouched() throws IOException {
    Path file = folder.resolve("run");
    assertThat(saved().count(SearchTest::fewLeaves)).isPositive();
    String good = Files.readString(file);
    assertThatThrownBy(() -> saved().findAll(SearchTest::fewLeaves))
        .hasMessageContaining("'operation: count'");
    assertThatThrownBy(
            () -> saved().withCheckpoint(file, "four\nleaves").count(SearchTest::fewLeaves))
        .hasMessageContaining("'label: four leaves'");
    assertThatThrownBy(
            () ->
                Search.over(FAMILY.reversed())
                    .withCheckpoint(file, "four leaves")
                    .count(SearchTest::fewLeaves))
        .hasMessageContaining("'family: free(16)'");
    assertThat(file).hasContent(good);
    // The lines in the middle are spots, and all alike.
    for (int i = 0; i < good.length(); i += i < 200 || i > good.length() - 100 ? 1 : 37) {
      for (String bad :
          List.of(
              good.substring(0, i),
              good.substring(0, i) + (char) (good.charAt(i) ^ 2) + good.substring(i + 1))) {
        Files.writeString(file, bad);
        assertThatThrownBy(() -> saved().count(SearchTest::fewLeaves))
            .isInstanceOf(IllegalStateException.class)
            .hasMessageMatching(".*(damaged|unknown version).*");
        assertThat(Files.readString(file)).isEqualTo(bad);
      }
    }
  }

  @Test
  void anUnusableCheckpointFailsAtTheStart() {
    assertThatThrownBy(
            () ->
                Search.over(Trees.free(40))
                    .withCheckpoint(folder.resolve("no/such"), "")
                    .count(tree -> true))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("such");
    assertThatThrownBy(
            () ->
                saved()
                    .withProgress(progress -> saved().count(SearchTest::fewLeaves))
                    .count(SearchTest::fewLeaves))
        .hasMessageContaining("another search is using it");
  }

  @Test
  void progressEndsWithTheTotals() {
    List<Progress> reports = new ArrayList<>();
    long matches = Search.over(FAMILY).withProgress(reports::add).count(SearchTest::fewLeaves);
    Progress last = reports.get(reports.size() - 1);
    assertThat(last.getDone()).isEqualTo(last.getTotal()).isEqualTo(19_320);
    assertThat(last.getMatches()).isEqualTo(matches);
    assertThat(last.getTimeLeft()).isZero();
    assertThat(reports.stream().filter(Progress::isLast)).containsExactly(last);
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 2"})
  void theConsoleUpdatesALineOrLogsNowAndThen(boolean terminal, int shown) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    ProgressLine line =
        new ProgressLine(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            terminal,
            () -> clock.getAndAdd(20_000_000_000L));
    for (int i = 0; i < 3; i++) {
      Progress progress =
          new Progress(
              new Report(
                  BigInteger.valueOf(500),
                  BigInteger.valueOf(1000),
                  3,
                  25,
                  i == 2,
                  () -> "trees",
                  1,
                  null));
      line.show(progress::toString, progress.isLast());
    }
    String text = out.toString(StandardCharsets.UTF_8);
    assertThat(text.strip().lines())
        .hasSize(shown)
        .contains("50.0% of 1,000 trees, 3 matches, 25/s, 0:00:20 left");
    assertThat(text.startsWith("\r")).isEqualTo(terminal);
  }
}
