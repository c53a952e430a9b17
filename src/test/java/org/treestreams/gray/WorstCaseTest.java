package org.treestreams.gray;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/**
 * Counts the work between two steps: calls of a paper's rule, and variables changed or restored.
 */
class WorstCaseTest {
  private static final class Counting implements FamilyTree {
    private final FamilyTree rule;
    private int mark;
    private long operations;

    Counting(FamilyTree rule) {
      this.rule = rule;
      this.mark = rule.trail().mark();
    }

    /** Charges one operation, and one for each change or undoing since the last charge. */
    <T> T charge(T result) {
      operations += 1 + Math.abs(trail().mark() - mark);
      mark = trail().mark();
      return result;
    }

    @Override
    public Trail trail() {
      return rule.trail();
    }

    @Override
    public int nextBranch(int branch) {
      return charge(rule.nextBranch(branch));
    }

    @Override
    public Move enter(int branch) {
      return charge(rule.enter(branch));
    }

    @Override
    public Move nextRoot() {
      return charge(rule.nextRoot());
    }
  }

  /** The most work for one step, in stretches that begin at random places. */
  private static long mostWork(GrayCode code, int stretches, int steps) {
    Plan plan = code.plan();
    Random random = new Random(5);
    List<Place> roots = Traversal.roots(plan);
    long most = 0;
    for (int stretch = 0; stretch < stretches; stretch++) {
      Place start = roots.get(random.nextInt(roots.size()));
      for (int depth = random.nextInt(200); depth > 0; depth--) {
        List<Place> children = new Traversal(plan, start).children();
        if (children.isEmpty()) {
          break;
        }
        start = children.get(Math.max(0, children.size() - 1 - random.nextInt(4)));
      }
      Counting rule = new Counting(plan.familyTree().get());
      Traversal traversal =
          new Traversal(
              new Plan(
                  "",
                  plan.equivalence(),
                  plan.firstLevels(),
                  () -> rule,
                  plan.roots(),
                  plan.count()),
              start);
      for (int step = 0; step < steps; step++) {
        long before = rule.operations;
        if (rule.charge(traversal.next()) == null) {
          break;
        }
        most = Math.max(most, rule.operations - before);
      }
    }
    return most;
  }

  @Test
  void theMostWorkPerStepDoesNotGrowWithTheSize() {
    for (IntFunction<GrayCode> code :
        List.<IntFunction<GrayCode>>of(GrayCodes::free, GrayCodes::rooted)) {
      long small = mostWork(code.apply(20), 300, 5000);
      assertThat(small).isBetween(10L, 100L);
      assertThat(mostWork(code.apply(1000), 25, 20_000)).isBetween(10L, small);
    }
  }
}
