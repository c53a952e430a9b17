package org.treestreams.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.treestreams.internal.file.FaultyFileSystem.ALWAYS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.treestreams.LevelSequence;
import org.treestreams.Trees;
import org.treestreams.format.TreeFormat;
import org.treestreams.internal.file.FaultyFileSystem.Fault;
import org.treestreams.search.Progress;
import org.treestreams.search.Search;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.Samples;

/** A file system that fails loses no file, no run and no answer. */
@EnabledOnOs(OS.LINUX)
class FaultsTest {
  /** The free trees with 10 nodes: OEIS A000055. */
  private static final int TREES = 106;

  private final FaultyFileSystem system = new FaultyFileSystem();
  private final List<Progress> reports = new ArrayList<>();

  @TempDir Path folder;

  private Path real() {
    return folder.resolve("file");
  }

  private void writeTree() {
    TreeFormat.LEVELS.write(Samples.trees("011"), system.wrap(real()));
  }

  private Search<LevelSequence> search() {
    return Search.over(Trees.free(10))
        .withThreads(1)
        .withProgress(reports::add)
        .withCheckpoint(system.wrap(real()), "", Duration.ofMillis(1));
  }

  /** Accepts each tree, and begins a fault at the first. */
  private Predicate<LevelSequence> beginning(Fault fault, int times, Runnable then) {
    LevelSequence first = Trees.free(10).get(0);
    return tree -> {
      if (tree.equals(first)) {
        system.fail(fault, times);
        then.run();
      }
      return true;
    };
  }

  @ParameterizedTest
  @EnumSource(names = {"WRITE", "SYNC", "RENAME"})
  void theOldFileSurvivesAFailure(Fault fault) throws IOException {
    Files.writeString(real(), "old");
    system.fail(fault, fault == Fault.RENAME ? ALWAYS : 1);

    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(this::writeTree)
        .withMessage("cannot write %s: failed %s", real(), fault);

    assertThat(real()).hasContent("old");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(real());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RENAME", "CHMOD"})
  void aFileIsWrittenDespiteAFailure(Fault fault) throws IOException {
    Files.writeString(real(), "old");
    system.fail(fault, 1);

    writeTree();

    assertThat(system.pending(fault)).isZero();
    assertThat(real()).hasContent("0 1 1\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"WRITE", "SYNC", "RENAME"})
  void aSearchOutlastsFailedSavesAndReportsThem(Fault fault) {
    system.fail(fault, 1); // the first save too
    Runnable awaitFaults =
        () -> {
          while (system.pending(fault) > 0) {
            LockSupport.parkNanos(1_000_000);
          }
        };

    assertThat(search().count(beginning(fault, 3, awaitFaults))).isEqualTo(TREES);

    assertThat(real()).content().contains("done: " + TREES);
    assertThat(reports)
        .filteredOn(report -> report.getSaveFailure() != null)
        .isNotEmpty()
        .allSatisfy(
            report -> {
              assertThat(report.getSaveFailure()).hasMessageContaining("failed " + fault);
              assertThat(report.toString()).endsWith(", not saved");
            });
    assertThat(reports.get(reports.size() - 1).getSaveFailure()).isNull();
  }

  @Test
  void aModeThatCannotBeCopiedIsNoFailure() {
    system.fail(Fault.CHMOD, ALWAYS);

    assertThat(search().count(tree -> true)).isEqualTo(TREES);

    assertThat(system.pending(Fault.CHMOD)).isLessThan(ALWAYS);
    assertThat(reports).allMatch(report -> report.getSaveFailure() == null);
  }

  /** Prints the answer of a search whose last save fails. */
  static final class Child {
    public static void main(String[] args) {
      FaultsTest test = new FaultsTest();
      test.folder = Path.of(args[0]);
      System.out.println(
          "counted " + test.search().count(test.beginning(Fault.RENAME, ALWAYS, () -> {})));
      System.out.println(test.reports.get(test.reports.size() - 1));
    }
  }

  @Test
  void anAnswerOutlivesItsLastSaveWithAWarning() {
    assertThat(Jvm.run(Child.class.getName(), folder.toString()).output())
        .contains("counted " + TREES, ", not saved", "lacks the last work", "failed RENAME");
    assertThat(search().count(tree -> true)).isEqualTo(TREES);
  }

  @Test
  void aFailedLastSaveDoesNotHideTheFailureOfTheSearch() {
    Runnable broken =
        () -> {
          throw new ArithmeticException("broken");
        };
    assertThatThrownBy(() -> search().count(beginning(Fault.RENAME, ALWAYS, broken)))
        .hasRootCauseMessage("broken");
  }

  @Test
  void aCheckpointThatNeverWorksFailsBeforeAnyWork() {
    system.fail(Fault.RENAME, ALWAYS);
    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(() -> search().count(tree -> tree.get(99) == 0));
  }

  @Test
  @Tag("long")
  void aSearchFailsIfSavingKeepsFailing() {
    Runnable awaitEnd =
        () -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
        };

    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(() -> search().count(beginning(Fault.WRITE, ALWAYS, awaitEnd)))
        .withMessageContaining("failed WRITE");

    assertThat(ALWAYS - system.pending(Fault.WRITE)).isGreaterThanOrEqualTo(50);
    assertThat(real()).content().contains("done: 0");
  }
}
