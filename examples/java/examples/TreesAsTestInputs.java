package examples;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;

/** Arbitraries for jqwik: small trees that shrink, and large ones that are quick to draw. */
public final class TreesAsTestInputs {
  /** Past this many nodes, a look-up by rank is too slow for the thousand tries of a property. */
  private static final int MAX_SHRINKING = 60;

  private TreesAsTestInputs() {}

  /** Made from ranks, so it shrinks as its numbers do: to fewer nodes and lower ranks. */
  public static Arbitrary<LevelSequence> freeTrees(int maxNodes) {
    return Arbitraries.integers().between(1, maxNodes).flatMap(n -> memberOf(Trees.free(n)));
  }

  /** Made from samples, which reach 1,000 nodes. It shrinks to fewer nodes, but no further. */
  public static Arbitrary<LevelSequence> largeFreeTrees(int maxNodes) {
    return Arbitraries.integers().between(1, maxNodes).flatMap(n -> sampleOf(Trees.free(n)));
  }

  private static Arbitrary<LevelSequence> sampleOf(TreeFamily family) {
    return Arbitraries.randomValue(random -> family.samples(random).findFirst().orElseThrow());
  }

  private static Arbitrary<LevelSequence> memberOf(TreeFamily family) {
    return Arbitraries.bigIntegers()
        .between(BigInteger.ZERO, family.count().subtract(BigInteger.ONE))
        .withDistribution(RandomDistribution.uniform())
        .map(family::get);
  }

  public static void main(String[] args) {
    int maxNodes = new Usage("TreesAsTestInputs MAX_NODES", args, 1).number(0, 1, 1000);
    Arbitrary<LevelSequence> trees =
        maxNodes <= MAX_SHRINKING ? freeTrees(maxNodes) : largeFreeTrees(maxNodes);
    trees.sampleStream().limit(5).forEach(System.out::println);
  }
}
