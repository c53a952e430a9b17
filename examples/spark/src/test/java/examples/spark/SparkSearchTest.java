package examples.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import examples.spark.SparkSearch.TreePredicate;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariants;
import org.treestreams.LevelSequence;
import org.treestreams.Polynomial;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.search.Search;

class SparkSearchTest {
  private static final int PARTS = 8;
  private static final int FAILING_PART = 3;

  @Test
  @Timeout(180)
  void executorsGiveTheSingleMachineAnswerThoughATaskFails() {
    TreeFamily family = Trees.free(16);
    TreePredicate wanted = tree -> tree.getWienerIndex() % 7 == 0;
    // The task fails at its last tree, so that its retry finds the same matches a second time.
    LevelSequence last = family.split(PARTS).get(FAILING_PART).reversed().get(0);
    long driver = ProcessHandle.current().pid();
    TreePredicate failingOnce =
        tree -> {
          if (ProcessHandle.current().pid() == driver) {
            throw new AssertionError("a tree was tested in the driver");
          }
          if (tree.equals(last) && TaskContext.get().attemptNumber() == 0) {
            throw new IllegalStateException("planned failure");
          }
          return wanted.test(tree);
        };

    Tasks tasks = new Tasks();
    List<LevelSequence> found;
    try (JavaSparkContext spark = new JavaSparkContext(twoExecutors())) {
      spark.sc().addSparkListener(tasks);
      found = SparkSearch.findAll(spark, family, PARTS, failingOnce);
    } // Closing delivers the listener's remaining events.

    assertThat(found).isNotEmpty().isEqualTo(family.stream().filter(wanted).toList());
    assertThat(tasks.ended)
        .hasSize(PARTS + 1)
        .allSatisfy(
            task -> {
              assertThat(task.taskInfo().executorId()).isNotEqualTo("driver");
              assertThat(task.taskInfo().host()).isEqualTo("127.0.0.1");
              assertThat(task.taskType()).as("a shuffle has map tasks").isEqualTo("ResultTask");
            });
    assertThat(tasks.ended)
        .filteredOn(task -> task.taskInfo().index() == FAILING_PART)
        .satisfiesExactly(
            first ->
                assertThat(first.reason())
                    .isInstanceOfSatisfying(
                        ExceptionFailure.class,
                        failure -> assertThat(failure.description()).isEqualTo("planned failure")),
            retry -> assertThat(retry.taskInfo().successful()).isTrue());
  }

  @Test
  @Timeout(180)
  void executorsGiveHistogramsAndExtremesWithNoShuffle() {
    Family<Folded<Integer>> numbers = Trees.free(12).evaluate(Invariants.independenceNumber());
    TreeFamily large = Trees.free(19);
    LevelSequence last = large.reversed().get(0);
    SparkAnswers.Key<LevelSequence, Boolean> plateau = tree -> tree.equals(last);

    Tasks tasks = new Tasks();
    try (JavaSparkContext spark = new JavaSparkContext(twoExecutors())) {
      spark.sc().addSparkListener(tasks);
      Map<Integer, BigInteger> histogram =
          SparkAnswers.histogram(spark, numbers, PARTS, Folded::getValue);
      assertThat(histogram).hasToString("{6=49, 7=242, 8=192, 9=58, 10=9, 11=1}"); // OEIS A339829
      assertThat(SparkAnswers.minima(spark, numbers, PARTS, Folded::getValue))
          .isEqualTo(numbers.stream().filter(x -> x.getValue() == 6).toList());
      // The first of two shards has more ties than the limit.
      assertThat(SparkAnswers.maxima(spark, large, 2, plateau)).containsExactly(last);
      assertThatIllegalStateException()
          .isThrownBy(() -> SparkAnswers.minima(spark, large, 2, plateau))
          .withMessageContaining("members tie");
    }
    assertThat(tasks.ended).extracting(SparkListenerTaskEnd::taskType).containsOnly("ResultTask");
  }

  @Test
  @Timeout(180)
  void kryoCarriesShardsTreesAndAnswers() {
    TreeFamily family = Trees.free(12);
    Family<Folded<Integer>> numbers = family.evaluate(Invariants.independenceNumber());
    SparkConf kryo =
        twoExecutors().set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");

    try (JavaSparkContext spark = new JavaSparkContext(kryo)) {
      assertThat(SparkSearch.findAll(spark, family, PARTS, tree -> true))
          .containsExactlyElementsOf(family);
      assertThat(SparkAnswers.histogram(spark, numbers, PARTS, x -> x.getValue()))
          .hasToString("{6=49, 7=242, 8=192, 9=58, 10=9, 11=1}");
      assertThat(SparkAnswers.minima(spark, numbers, PARTS, Folded::getValue))
          .isEqualTo(numbers.stream().filter(x -> x.getValue() == 6).toList());
    }
  }

  @Test
  @Timeout(180)
  void executorsEvaluateInBulk() {
    Family<Folded<Polynomial>> polynomials =
        Trees.free(12).evaluateInBulk(Invariants.independencePolynomial());
    SparkAnswers.Key<Folded<Polynomial>, Integer> degree = x -> x.getValue().getDegree();

    try (JavaSparkContext spark = new JavaSparkContext(twoExecutors())) {
      assertThat(SparkAnswers.histogram(spark, polynomials, PARTS, degree))
          .hasToString("{6=49, 7=242, 8=192, 9=58, 10=9, 11=1}"); // OEIS A339829
      assertThat(SparkAnswers.minima(spark, polynomials, PARTS, degree))
          .isEqualTo(polynomials.stream().filter(x -> x.getValue().getDegree() == 6).toList());
    }
  }

  @Test
  @Timeout(180)
  void executorsShuffleCollisionsByValue() {
    Family<Folded<Polynomial>> spectra =
        Trees.free(12).evaluateInBulk(Invariants.characteristicPolynomial());

    Tasks tasks = new Tasks();
    List<List<Folded<Polynomial>>> groups;
    try (JavaSparkContext spark = new JavaSparkContext(twoExecutors())) {
      spark.sc().addSparkListener(tasks);
      groups = SparkAnswers.collisions(spark, spectra, PARTS, Folded::getValue);
    }

    assertThat(groups.stream().flatMap(List::stream)).hasSize(119); // OEIS A006610
    assertThat(groups).isEqualTo(Search.over(spectra).collisions(Folded::getValue));
    assertThat(tasks.ended).extracting(SparkListenerTaskEnd::taskType).contains("ShuffleMapTask");
  }

  @Test
  void theDefaultMasterIsEmbeddedAndPrivate() {
    SparkConf conf = SparkSearch.configure(new SparkConf(false));
    assertThat(conf.get("spark.master")).isEqualTo("local[*]");
    assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
    assertThat(conf.get("spark.ui.enabled")).isEqualTo("false");
  }

  @Test
  void aClusterChoosesTheDriversAddress() {
    SparkConf conf = SparkSearch.configure(new SparkConf(false).setMaster("yarn"));
    assertThat(conf.get("spark.master")).isEqualTo("yarn");
    assertThat(conf.contains("spark.driver.host")).isFalse();
    assertThat(conf.contains("spark.driver.bindAddress")).isFalse();
  }

  /** Two JVMs that start with Spark alone, and get the library from the example's jar. */
  private static SparkConf twoExecutors() {
    return SparkSearch.configure(
        new SparkConf()
            .setMaster("local-cluster[2,1,1024]")
            .set("spark.jars", "target/spark-search.jar,target/spark-search-tests.jar")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.cores.max", "2"));
  }

  private static final class Tasks extends SparkListener {
    final List<SparkListenerTaskEnd> ended = new CopyOnWriteArrayList<>();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
      ended.add(task);
    }
  }
}
