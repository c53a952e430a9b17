package org.treestreams.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.testing.Jvm;

/** Real child JVMs, killed at random moments. */
class KilledSearchTest {
  private static final TreeFamily FAMILY = Trees.free(17);

  /** A resumed search tests its spots again, so it saves work only if more ranks are done. */
  private static final int MORE_THAN_ALL_SPOTS = 100;

  private static boolean matches(LevelSequence tree) {
    return tree.getWienerIndex() % 50 == 0;
  }

  private static Search<LevelSequence> search(Path file) {
    return Search.over(FAMILY).withThreads(3).withCheckpoint(file, "wiener", Duration.ofMillis(5));
  }

  /** Slow enough never to finish before it is killed. */
  static final class Child {
    public static void main(String[] args) {
      Predicate<LevelSequence> slow =
          tree -> {
            LockSupport.parkNanos(500_000);
            return matches(tree);
          };
      Search<LevelSequence> search =
          search(Path.of(args[0])).withProgress(progress -> System.out.print('.'));
      System.out.println(
          args[1].equals("count") ? search.count(slow) : search.findAll(slow).size());
    }
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"count", "findAll"})
  void givesTheUnbrokenAnswer(String operation, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("run");
    Random random = new Random(operation.length());
    for (int kill = 0; kill < 5; kill++) {
      Process child = Jvm.command(Child.class.getName(), file.toString(), operation).start();
      try {
        assertThat(child.getInputStream().read()).isEqualTo('.');
        assertThatThrownBy(() -> search(file).count(tree -> true))
            .hasMessageContaining("another process is using it");
        while (ranksDone(file) < MORE_THAN_ALL_SPOTS) {
          assertThat(child.isAlive()).isTrue();
          Thread.sleep(5);
        }
        Thread.sleep(100 + random.nextInt(300));
      } finally {
        child.destroyForcibly().waitFor();
      }
    }
    AtomicInteger tested = new AtomicInteger();
    Predicate<LevelSequence> counting = tree -> tested.incrementAndGet() > 0 && matches(tree);
    List<LevelSequence> expected = FAMILY.stream().filter(KilledSearchTest::matches).toList();
    if (operation.equals("count")) {
      assertThat(search(file).count(counting)).isEqualTo(expected.size());
    } else {
      assertThat(search(file).findAll(counting)).isEqualTo(expected);
    }
    assertThat(tested.get()).isLessThan(FAMILY.count().intValueExact());
  }

  private static int ranksDone(Path checkpoint) throws IOException {
    String key = "done: ";
    return Files.readAllLines(checkpoint).stream()
        .filter(line -> line.startsWith(key))
        .mapToInt(line -> Integer.parseInt(line.substring(key.length())))
        .findFirst()
        .orElseThrow();
  }
}
