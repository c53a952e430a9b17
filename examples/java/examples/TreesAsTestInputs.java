package examples;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;

/**
 * A jqwik arbitrary made from ranks. It shrinks as its numbers do: to fewer nodes and lower ranks.
 */
public final class TreesAsTestInputs {
  private TreesAsTestInputs() {}

  /** Return this from a {@code @Provide} method. */
  public static Arbitrary<LevelSequence> freeTrees(int maxNodes) {
    return Arbitraries.integers().between(1, maxNodes).flatMap(n -> memberOf(Trees.free(n)));
  }

  private static Arbitrary<LevelSequence> memberOf(TreeFamily family) {
    return Arbitraries.bigIntegers()
        .between(BigInteger.ZERO, family.count().subtract(BigInteger.ONE))
        .withDistribution(RandomDistribution.uniform())
        .map(family::get);
  }

  public static void main(String[] args) {
    int maxNodes = new Usage("TreesAsTestInputs MAX_NODES", args, 1).number(0, 1, 100);
    freeTrees(maxNodes).sampleStream().limit(5).forEach(System.out::println);
  }
}
