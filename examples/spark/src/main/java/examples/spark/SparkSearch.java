package examples.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;

/** Looks at every free tree with n nodes, on Spark, for those with 4 leaves and diameter n/2. */
public final class SparkSearch {
  private static final int DEFAULT_PARTS = 64;

  /** A predicate that can travel to the executors. */
  interface TreePredicate extends Predicate<LevelSequence>, Serializable {}

  private SparkSearch() {}

  public static void main(String[] args) {
    if (args.length < 1 || args.length > 2) {
      throw usage("expected 1 or 2 arguments");
    }
    int n = number(args[0], 5, 40);
    int parts = args.length == 2 ? number(args[1], 1, 1_000_000) : DEFAULT_PARTS;
    TreeFamily trees = Trees.free(n);
    int diameter = n / 2;
    System.out.printf(
        Locale.ROOT, "Searching the %,d free trees with %d nodes%n", trees.count(), n);

    try (JavaSparkContext spark = new JavaSparkContext(configure(new SparkConf()))) {
      List<LevelSequence> found =
          findAll(
              spark,
              trees,
              parts,
              tree -> tree.getLeafCount() == 4 && tree.getDiameter() == diameter);
      System.out.printf(
          Locale.ROOT, "Found %,d with 4 leaves and diameter %d%n", found.size(), diameter);
      found.stream().limit(5).forEach(tree -> System.out.println("  " + tree));
    }
  }

  /**
   * The matches in rank order. A shard travels as a family's name and two ranks, and its task
   * generates the trees, so nothing is shuffled and only matches cross the network.
   */
  static List<LevelSequence> findAll(
      JavaSparkContext spark, TreeFamily family, int parts, TreePredicate predicate) {
    return spark
        .parallelize(family.split(parts), parts)
        .flatMap(shard -> shard.stream().filter(predicate).toList().iterator())
        .collect();
  }

  /** Fills in what spark-submit has not set. A master on this machine stays private to it. */
  static SparkConf configure(SparkConf conf) {
    conf.setIfMissing("spark.app.name", "treestreams")
        .setIfMissing("spark.master", "local[*]")
        .setIfMissing("spark.ui.enabled", "false");
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    return conf;
  }

  private static int number(String text, int min, int max) {
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
      throw usage("'" + text + "' is not a whole number from " + min + " to " + max);
    }
    return Integer.parseInt(text);
  }

  private static AssertionError usage(String problem) {
    System.err.println(problem);
    System.err.println("usage: examples/spark/run NODES [PARTS]");
    System.exit(2);
    return new AssertionError("the program has ended");
  }
}
