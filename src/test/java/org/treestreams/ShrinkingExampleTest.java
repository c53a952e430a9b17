package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import examples.TreesAsTestInputs;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.treestreams.testing.Samples;

/** A false claim about the example's trees must fail, and on the smallest counterexample. */
class ShrinkingExampleTest {
  @Provide
  Arbitrary<LevelSequence> trees() {
    return TreesAsTestInputs.freeTrees(12);
  }

  @Property(seed = "61", shrinking = ShrinkingMode.FULL)
  @PerProperty(FailsOnTheSmallestStar.class)
  boolean noNodeHasThreeNeighbours(@ForAll("trees") LevelSequence tree) {
    return tree.getMaxDegree() < 3;
  }

  static final class FailsOnTheSmallestStar implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("no counterexample was found");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      assertThat(result.falsifiedParameters()).contains(List.of(Samples.star(4)));
      return result.mapToSuccessful();
    }
  }
}
