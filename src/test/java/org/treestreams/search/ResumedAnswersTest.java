package org.treestreams.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.Families;

/** What the checkpoints of the answers hold, and what a later run may change. */
class ResumedAnswersTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 1000).boxed().toList();

  @TempDir Path folder;

  /** Hashes as an enum does, otherwise in each run. */
  private static final class Salted {
    private final int value;
    private final int salt;

    Salted(int value, int salt) {
      this.value = value;
      this.salt = salt;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Salted that && value == that.value && salt == that.salt;
    }

    @Override
    public int hashCode() {
      return value + 1000 * salt;
    }
  }

  private Search<Integer> search() {
    return Search.over(Families.of(NUMBERS))
        .withThreads(1)
        .withCheckpoint(folder.resolve("run"), "");
  }

  private static <K> Function<Integer, K> failingAt(int rank, Function<Integer, K> key) {
    return i -> {
      if (i == rank) {
        throw new ArithmeticException("broken");
      }
      return key.apply(i);
    };
  }

  @Test
  void aKeyIsNamedByItsFirstRank() throws IOException {
    assertThatThrownBy(() -> search().histogram(failingAt(700, i -> "k" + i / 500)))
        .hasRootCauseMessage("broken");
    assertThat(Files.readAllLines(folder.resolve("run")))
        .containsSubsequence(
            "operation: histogram", "done: 700", "keys: 2", "bin: 0 500", "bin: 500 200");
    assertThatIllegalStateException()
        .isThrownBy(() -> search().histogram(i -> "same"))
        .withMessageContaining("the key has changed");
    assertThat(search().histogram(i -> "k" + i / 500))
        .containsExactly(
            entry("k0", BigInteger.valueOf(500)), entry("k1", BigInteger.valueOf(500)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void aRaisedLimitBringsBackTheDroppedTies(double tolerance) {
    Function<Integer, Double> key = i -> i % 100 == 7 ? -tolerance * i / 1000 : 9;
    Search<Integer> search = search().withTolerance(tolerance);
    for (int limit : List.of(3, 3, 0, 9)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> search.withMatchLimit(limit).minima(key))
          .withMessageContaining("more than " + limit + " minima");
    }
    assertThat(search.withMatchLimit(10).minima(key))
        .isEqualTo(NUMBERS.stream().filter(i -> i % 100 == 7).toList());
    assertThatThrownBy(() -> search.withTolerance(2).minima(key))
        .hasMessageContaining("another search");
  }

  @Test
  void aRaisedLimitCompletesAHistogram() {
    assertThatIllegalStateException()
        .isThrownBy(() -> search().withMatchLimit(10).histogram(i -> i / 10));
    assertThat(search().histogram(i -> i / 10).values()).hasSize(100).containsOnly(BigInteger.TEN);
  }

  @Test
  void aNegativeSumPastALongIsStored() {
    BigInteger expected = BigInteger.valueOf(-1000).shiftLeft(63);
    assertThat(search().sum(i -> Long.MIN_VALUE)).isEqualTo(expected);
    assertThat(search().sum(i -> Long.MIN_VALUE)).isEqualTo(expected);
  }

  @Test
  void collisionsBeginAfreshIfTheKeysHashOtherwise() {
    assertThatThrownBy(() -> search().collisions(failingAt(700, i -> new Salted(i % 998, 1))))
        .hasRootCauseMessage("broken");
    assertThat(search().collisions(i -> new Salted(i % 998, 2)))
        .containsExactly(List.of(0, 998), List.of(1, 999));
  }
}
