package org.treestreams.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.testing.Jvm;

/** Real child JVMs, each with another number of threads, killed at random moments. */
class KilledAnswersTest {
  private static final TreeFamily FAMILY = Trees.free(16);

  private static long key(LevelSequence tree) {
    return tree.getWienerIndex() % 97;
  }

  private static Object answer(
      String operation, Search<LevelSequence> search, Function<LevelSequence, Long> key) {
    return switch (operation) {
      case "histogram" -> search.histogram(key);
      case "minima" -> search.minima(key);
      case "maxima" -> search.withTolerance(1.5).maxima(key.andThen(Long::doubleValue));
      case "sum" -> search.sum(key::apply);
      default -> search.collisions(key);
    };
  }

  private static Object expected(String operation) {
    Map<Long, List<LevelSequence>> groups =
        FAMILY.stream().collect(groupingBy(KilledAnswersTest::key, LinkedHashMap::new, toList()));
    Map<Long, BigInteger> histogram = new HashMap<>();
    groups.forEach((key, group) -> histogram.put(key, BigInteger.valueOf(group.size())));
    return switch (operation) {
      case "histogram" -> histogram;
      case "minima" -> FAMILY.stream().filter(tree -> key(tree) == 0).toList();
      case "maxima" -> FAMILY.stream().filter(tree -> key(tree) >= 95).toList();
      case "sum" -> BigInteger.valueOf(FAMILY.stream().mapToLong(KilledAnswersTest::key).sum());
      default -> groups.values().stream().filter(group -> group.size() > 1).toList();
    };
  }

  private static Search<LevelSequence> search(Path file) {
    return Search.over(FAMILY).withCheckpoint(file, "wiener", Duration.ofMillis(5));
  }

  /** Says when it has saved new work, and is slow enough never to finish before it is killed. */
  static final class Child {
    public static void main(String[] args) {
      AtomicInteger reportsWithGain = new AtomicInteger();
      Search<LevelSequence> search =
          search(Path.of(args[0]))
              .withThreads(Integer.parseInt(args[2]))
              .withProgress(
                  progress -> {
                    if (progress.getRate() > 0 && reportsWithGain.incrementAndGet() > 2) {
                      System.out.print('.');
                    }
                  });
      answer(
          args[1],
          search,
          tree -> {
            LockSupport.parkNanos(500_000);
            return key(tree);
          });
    }
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"histogram", "minima", "maxima", "sum", "collisions"})
  void givesTheUnbrokenAnswer(String operation, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("run");
    Random random = new Random(operation.hashCode());
    for (String threads : List.of("3", "1")) {
      Process child =
          Jvm.command(Child.class.getName(), file.toString(), operation, threads).start();
      try {
        assertThat(child.getInputStream().read()).isEqualTo('.');
        Thread.sleep(150 + random.nextInt(200));
      } finally {
        child.destroyForcibly().waitFor();
      }
    }
    Thread caller = Thread.currentThread();
    AtomicInteger listed = new AtomicInteger();
    Function<LevelSequence, Long> counted =
        tree -> {
          listed.addAndGet(Thread.currentThread().equals(caller) ? 0 : 1);
          return key(tree);
        };
    assertThat(answer(operation, search(file), counted)).isEqualTo(expected(operation));
    int passes = operation.equals("collisions") ? 2 : 1;
    assertThat(listed.get()).isLessThan(passes * FAMILY.count().intValueExact());
  }
}
