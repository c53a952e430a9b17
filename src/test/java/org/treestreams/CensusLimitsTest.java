package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.testing.Jvm;

/** What a census refuses, and how it stops. */
class CensusLimitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"free(9).slice(1,5)", "freePlane(9)", "rootedPlane(9)", "binaryOfHeight(3)"})
  void anotherFamilyIsSentToSearch(String family) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Census.of(Trees.parse(family), Invariants.diameter()))
        .withMessageContainingAll(family, "Search");
  }

  @Test
  void statesAndValuesNeedEqualsAndHashCode() {
    Invariant<Integer> arrayStates =
        Invariant.of(new int[] {1}, (a, b) -> new int[] {a[0] + b[0]}, state -> state[0]);
    Invariant<int[]> arrayValues = Invariants.diameter().andThen(diameter -> new int[] {diameter});

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Census.of(Trees.free(9), arrayStates))
        .withMessageContainingAll("states with equals and hashCode", "int[]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Census.of(Trees.free(9), arrayValues))
        .withMessageContaining("values with equals and hashCode");
  }

  @Test
  void anInvariantMustKeepItsLawExactly() {
    Invariant<Double> rounded = Invariant.of(0.1, (a, b) -> a + 0.7 * b, state -> state);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Census.of(Trees.free(9), Invariants.height()))
        .withMessageContaining("rooted trees");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Census.of(Trees.rooted(9), rounded))
        .withMessageContaining("rounding");
  }

  @Test
  void theLimitOnStatesCanBeRaised() {
    Census<Long> census = Census.of(Trees.free(16), Invariants.wienerIndex()).withStateLimit(100);

    assertThatIllegalStateException()
        .isThrownBy(census::getCounts)
        .withMessageContainingAll(
            "more than 100 states", "reached subtrees of size", "withStateLimit");
    assertThat(census.withStateLimit(100_000).members(index -> true).count()).isEqualTo(19_320);
    assertThatIllegalArgumentException().isThrownBy(() -> census.withStateLimit(0));
  }

  /** Its states are too large for the heap long before they are too many. */
  static final class LargeStates {
    public static void main(String[] args) {
      Census.of(Trees.free(200), Invariants.laplacianPolynomial()).getCounts();
    }
  }

  @Tag("long")
  @Test
  void aFullHeapIsAMessageAndNoError() {
    assertThat(Jvm.run(LargeStates.class.getName()).output())
        .contains("IllegalStateException", "has filled the heap")
        .doesNotContain("OutOfMemoryError");
  }

  @Test
  void reportsEachSizeAndCanBeInterrupted() {
    List<Integer> sizes = new ArrayList<>();
    Census<Integer> endless =
        Census.of(Trees.free(400), Invariants.diameter())
            .withProgress(
                progress -> {
                  sizes.add(progress.getSize());
                  if (progress.getSize() == 2) {
                    Thread.currentThread().interrupt();
                  }
                });

    assertThatThrownBy(endless::getCounts).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(sizes).containsOnly(1, 2);
  }
}
