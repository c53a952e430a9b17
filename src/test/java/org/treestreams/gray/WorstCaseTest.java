package org.treestreams.gray;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.internal.gray.ChildRule;
import org.treestreams.internal.gray.Definition;
import org.treestreams.internal.gray.Lineage;
import org.treestreams.internal.gray.Traversal;

/** Counts the calls of a paper's rule between two steps. No method of a rule has a loop. */
class WorstCaseTest {
  /** A step goes along three edges. Down one takes four calls; the rule is asked once more. */
  private static final int MOST_CALLS = 3 * 4 + 1;

  private long calls;

  private ChildRule counting(ChildRule rule) {
    return (ChildRule)
        java.lang.reflect.Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {ChildRule.class},
            (proxy, method, arguments) -> {
              calls++;
              return method.invoke(rule, arguments);
            });
  }

  private static Lineage randomTree(Definition code, Random random) {
    List<Lineage> roots = Traversal.rootTrees(code);
    Lineage tree = roots.get(random.nextInt(roots.size()));
    for (int depth = random.nextInt(200); depth > 0; depth--) {
      List<Lineage> children = Traversal.children(code, tree);
      if (!children.isEmpty()) {
        tree = children.get(Math.max(0, children.size() - 1 - random.nextInt(4)));
      }
    }
    return tree;
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 1000})
  void noStepTakesMoreThanAFewCalls(int n) {
    Random random = new Random(5);
    for (Definition code :
        List.of(GrayCodes.free(n).definition(), GrayCodes.rooted(n).definition())) {
      Definition counted =
          new Definition(
              "",
              code.equivalence(),
              code.firstLevels(),
              () -> counting(code.childRule().get()),
              code.roots(),
              code.count());
      long most = 0;
      for (int stretch = 0; stretch < 25; stretch++) {
        Lineage tree = randomTree(code, random);
        Traversal traversal = new Traversal(counted, tree);
        for (int step = 0; step < 10_000 && tree != null; step++) {
          calls = 0;
          tree = traversal.after(tree);
          most = Math.max(most, calls);
        }
      }
      assertThat(most).as(code.name()).isBetween(4L, (long) MOST_CALLS);
    }
  }
}
