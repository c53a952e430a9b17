package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Iterator;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Listings that are long enough to run in a copy of the hot loop. */
class CopiedLoopTest {
  /** The copy takes over in the middle of a run, and ends in the middle of another. */
  @ParameterizedTest
  @ValueSource(ints = {26, 40})
  void aCopyHandsOutWhatSingleStepsDo(int n) {
    long from = 123_456_789;
    TreeFamily part = Trees.free(n).slice(from, from + 1_100_000);
    Iterator<LevelSequence> steps = part.iterator();
    Iterator<LevelSequence> copied = part.iterator();
    assertThat(copied.next()).isEqualTo(steps.next());
    long[] mismatches = {0};
    copied.forEachRemaining(tree -> mismatches[0] += tree.equals(steps.next()) ? 0 : 1);
    assertThat(mismatches[0]).isZero();
    assertThat(steps).isExhausted();
    assertThat(copied).isExhausted();
  }

  @Test
  void aCopyPassesOnWhatTheConsumerThrows() {
    RuntimeException failure = new IllegalStateException();
    Consumer<LevelSequence> failing =
        tree -> {
          throw failure;
        };
    assertThatThrownBy(() -> Trees.free(26).forEach(failing)).isSameAs(failure);
  }
}
