package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HotLoopsTest {
  private final Consumer<LevelSequence> one = Objects::requireNonNull;
  private final Consumer<LevelSequence> another = LevelSequence::toArray;

  @Test
  void eachClassOfConsumerKeepsACopyOfItsOwn() {
    Emitter loop = HotLoops.serving(one, HotLoops.MIN_TREES);
    assertThat(loop.getClass().isHidden()).isTrue();
    assertThat(HotLoops.serving(one, Long.MAX_VALUE)).isSameAs(loop);
    assertThat(HotLoops.serving(another, HotLoops.MIN_TREES)).doesNotHaveSameClassAs(loop);
  }

  @Test
  void aShortListingLoadsNoClass() {
    assertThat(HotLoops.serving(one, HotLoops.MIN_TREES - 1)).isExactlyInstanceOf(HotLoop.class);
  }

  /** The bulk loop takes over in the middle of a run, and ends in the middle of another. */
  @ParameterizedTest
  @CsvSource({"26, -1", "26, 0", "40, 0"})
  void aCopyHandsOutWhatSingleStepsDo(int n, int beyondThreshold) {
    long from = 123_456_789;
    TreeFamily part = Trees.free(n).slice(from, from + 1 + HotLoops.MIN_TREES + beyondThreshold);
    Iterator<LevelSequence> steps = part.iterator();
    Iterator<LevelSequence> bulk = part.iterator();
    assertThat(bulk.next()).isEqualTo(steps.next());
    long[] mismatches = {0};
    bulk.forEachRemaining(tree -> mismatches[0] += tree.equals(steps.next()) ? 0 : 1);
    assertThat(mismatches[0]).isZero();
    assertThat(steps).isExhausted();
    assertThat(bulk).isExhausted();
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
