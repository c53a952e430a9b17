package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.treestreams.internal.support.Checksums;
import org.treestreams.search.Search;
import org.treestreams.testing.Mutations;

/** Damaged text gives a value or the documented exception, from every parser. */
@Timeout(120)
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);

  private static final List<String> DESCRIPTIONS =
      List.of(
          "free(12).withLeaves(3,5).withMaxDegree(4)",
          "rooted(2,9).reversed().slice(3,20)",
          "freeShapes(6)",
          "freePlane(8).unicentroidal()",
          "binaryOfHeight(3)",
          "ordered(300)");

  private final Random random = new Random(62);

  /** Calls the targets directly, since Jazzer's own replay would instrument the whole JVM. */
  @TestFactory
  Stream<DynamicTest> seedsAndFindingsOfTheFuzzer() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    Path inputs = Path.of(getClass().getResource("ParserFuzzerInputs").toURI());
    for (Method target : ParserFuzzer.class.getDeclaredMethods()) {
      if (target.isAnnotationPresent(com.code_intelligence.jazzer.junit.FuzzTest.class)) {
        try (Stream<Path> files = Files.list(inputs.resolve(target.getName()))) {
          for (Path file : files.toList()) {
            byte[] input = Files.readAllBytes(file);
            tests.add(
                dynamicTest(
                    inputs.relativize(file).toString(),
                    () ->
                        assertTimeoutPreemptively(
                            Duration.ofMinutes(1),
                            () -> target.invoke(new ParserFuzzer(), (Object) input))));
          }
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  @Test
  void descriptions() {
    List<TreeFamily> accepted = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      String text = Mutations.of(DESCRIPTIONS.get(round % DESCRIPTIONS.size()), random);
      try {
        accepted.add(Trees.parse(text));
      } catch (IllegalArgumentException e) {
        assertThat(e).as(text).hasMessageContaining("at column");
      }
    }
    assertThat(accepted)
        .isNotEmpty()
        .allSatisfy(family -> assertThat(Trees.parse(family.toString())).isEqualTo(family));
  }

  /** The checksum is made right again, or it would stop nearly every input. */
  @Test
  void tokens() {
    List<String> tokens =
        DESCRIPTIONS.stream().map(text -> Trees.parse(text).cursor().next().toToken()).toList();
    List<TreeCursor> accepted = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      String token = tokens.get(round % tokens.size());
      String body = Mutations.of(token.substring(0, token.lastIndexOf(':')), random);
      try {
        accepted.add(Trees.resume(body + ":" + Checksums.of(body)));
      } catch (IllegalArgumentException e) {
        assertThat(e).as(body).hasMessageStartingWith("the token");
      }
    }
    assertThat(accepted)
        .isNotEmpty()
        .allSatisfy(cursor -> assertThat(Trees.resume(cursor.toToken())).isEqualTo(cursor));
  }

  @Test
  void checkpoints(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("run");
    Search<LevelSequence> search = ParserFuzzer.search(file);
    for (var operation : new TreeMap<>(ParserFuzzer.OPERATIONS).values()) {
      Files.deleteIfExists(file);
      operation.accept(search);
      String whole = Files.readString(file);
      int fixed = whole.indexOf("done: ");
      int refusals = 0;
      for (int round = 0; round < ROUNDS / 15; round++) {
        int from = round % 5 == 0 ? 0 : fixed;
        String body =
            whole.substring(0, from)
                + Mutations.of(whole.substring(from, whole.lastIndexOf("\nchecksum")), random)
                + "\n";
        String text = body + "checksum: " + Checksums.of(body) + "\n";
        Files.writeString(file, text);
        try {
          operation.accept(search);
        } catch (IllegalStateException e) {
          assertThat(e).as(text).hasMessageContaining("was left untouched");
          assertThat(Files.readString(file)).isEqualTo(text);
          refusals++;
        }
      }
      assertThat(refusals).isPositive();
    }
  }
}
