package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import examples.Forests;
import examples.RootedTreeStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.treestreams.search.Search;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.Samples;

class ExamplesTest {
  @Test
  void filterFreeTreesReportsItsFinds() {
    Jvm.Result result = Jvm.run("examples.FilterFreeTrees", "7");
    assertThat(result.exitCode()).isZero();
    // With 7 nodes, 4 leaves and diameter 3 there is no tree: a double star has 5 leaves.
    assertThat(result.output()).contains("the 11 free trees", "Found 0 with", "trees a second");
    // With 6 nodes, both double stars qualify.
    assertThat(Jvm.run("examples.FilterFreeTrees", "6").output())
        .contains("Found 2 with", "0 1 2 2 1 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Balance",
        "RungeKutta",
        "RootedTreeStream",
        "FilterFreeTrees",
        "ZagrebIndex",
        "LogConcavity",
        "EndlessTrees",
        "Forests",
        "ListTrees",
        "TreesAsTestInputs"
      })
  void badArgumentsGetAUsageLine(String example) {
    Jvm.Result result = Jvm.run("examples." + example, "many");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.output())
        .contains("usage: examples/run " + example)
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8, 12})
  void theUntunedStreamEqualsTheLibrarys(int n) {
    assertThat(RootedTreeStream.of(n).map(levels -> levels.mkString(" ")).toJavaList())
        .isEqualTo(Trees.rooted(n).stream().map(LevelSequence::toString).toList());
  }

  @Test
  void theUntunedStreamIsLazy() {
    assertThat(RootedTreeStream.of(100).get(500).mkString(" "))
        .isEqualTo(Trees.rooted(100).stream().skip(500).findFirst().orElseThrow().toString());
  }

  @Test
  void zagrebIndexFindsThePathAndTheStar() {
    // A path of n nodes has 4n - 6, and a star n(n - 1).
    assertThat(Jvm.run("examples.ZagrebIndex", "10").output())
        .contains("106 trees", "from 34 to 90");
  }

  @Test
  void logConcavityFindsNothingInSmallTrees(@TempDir Path folder) {
    Path checkpoint = folder.resolve("run");

    assertThat(logConcavity(checkpoint)).contains("100.0% of 3,159 trees", "0 trees with 14 nodes");
    assertThat(checkpoint).content().contains("family: free(14).evaluateInBulk(");
    assertThat(logConcavity(checkpoint)).contains("0 trees with 14 nodes");
  }

  @Test
  void logConcavityResumesACheckpointOf020(@TempDir Path folder) {
    Path checkpoint = folder.resolve("run");
    String jar = "treestreams-0.2.0.jar";
    String classPath =
        Path.of("src/test/resources/released", jar)
            + File.pathSeparator
            + System.getProperty("java.class.path");
    assertThat(
            Jvm.run(
                    Jvm.commandOn(
                        classPath, BrokenOffSearch.class.getName(), checkpoint.toString()))
                .output())
        .contains(jar, "broken off");
    assertThat(checkpoint).content().contains("done: " + BrokenOffSearch.END);

    assertThat(logConcavity(checkpoint)).contains("0 trees with 14 nodes");
    assertThat(checkpoint).content().contains("family: free(14).evaluate(", "done: 3159");
  }

  private static String logConcavity(Path checkpoint) {
    return Jvm.run("examples.LogConcavity", "14", checkpoint.toString()).output();
  }

  /** The search of the example in 0.2.0, which ends early. */
  static final class BrokenOffSearch {
    static final long END = 2500;

    private BrokenOffSearch() {}

    public static void main(String[] args) {
      System.out.println(Search.class.getProtectionDomain().getCodeSource().getLocation());
      LevelSequence end = Trees.free(14).get(END);
      Search.over(Trees.free(14).evaluate(Invariants.independencePolynomial()))
          .withThreads(1)
          .withCheckpoint(Path.of(args[0]), "not log-concave")
          .findAll(
              folded -> {
                if (folded.getTree().equals(end)) {
                  throw new IllegalStateException("broken off");
                }
                return !folded.getValue().isLogConcave();
              });
    }
  }

  /**
   * Kadrawi and Levit's two trees with 26 nodes. Each has three branches that carry paths of two
   * nodes: 3, 4 and 4 of them; or 3, 3 and 4, where one path of a first branch has four nodes.
   */
  @ParameterizedTest
  @ValueSource(strings = {"0 1232323 123232323 123232323", "0 123452323 1232323 123232323"})
  void theKnownCounterexamplesAreFoundAmongTheirNeighbours(String levels) {
    LevelSequence known = Equivalence.FREE.canonical(Samples.tree(levels.replace(" ", "")));
    long rank = Trees.free(26).rankOf(known).longValueExact();
    TreeFamily neighbours = Trees.free(26).slice(rank - 10_000, rank + 10_000);

    assertThat(
            Search.over(neighbours.evaluate(Invariants.independencePolynomial()))
                .findAll(x -> !x.getValue().isLogConcave()))
        .extracting(Folded::getTree)
        .containsExactly(known);
  }

  @Test
  void endlessTreesBeginsWithTheSmallestAsymmetricTrees() {
    assertThat(Jvm.run("examples.EndlessTrees", "2").output().lines())
        .containsSubsequence("0", "0 1 2 3 2 1 2"); // legs of 1, 2 and 3
  }

  /** OEIS A307689; the caterpillar of k leaves has the index (k - 1)(k - 2) / 2. */
  @Test
  void balanceDrawsTheExtremeShapes() {
    assertThat(Jvm.run("examples.Balance", "12").output())
        .contains("index 4: 4 of 451 shapes", "index 55: 1 of 451 shapes");
  }

  /** The error of order 5 is that which RootedTrees.jl gives. */
  @Test
  void theClassicalRungeKuttaMethodHasOrderFour() {
    assertThat(Jvm.run("examples.RungeKutta", "5").output())
        .contains(
            "order 4, 4 trees: holds", "order 5, 9 trees: fails, with an error of 0.0145045823");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "1000"})
  void treesAsTestInputsPrintsSamples(String maxNodes) {
    assertThat(
            Jvm.run("examples.TreesAsTestInputs", maxNodes)
                .output()
                .lines()
                .filter(line -> line.matches("0[ \\d]*")))
        .hasSize(5);
  }

  /** OEIS A005195. */
  @Test
  void forestsHaveThePublishedCounts() {
    assertThat(IntStream.rangeClosed(0, 12).map(n -> Forests.of(n).count().intValueExact()))
        .containsExactly(1, 1, 2, 3, 6, 10, 20, 37, 76, 153, 329, 710, 1601);
    assertThat(Forests.of(9).stream().map(forest -> forest.sorted()).toList())
        .hasSize(153)
        .doesNotHaveDuplicates()
        .allMatch(forest -> forest.map(LevelSequence::getSize).sum().intValue() == 9);
    assertThat(Jvm.run("examples.Forests", "3").output().lines())
        .containsExactly("3 forests with 3 nodes", "0 | 0 | 0", "0 1 | 0", "0 1 1");
    assertThat(Jvm.run("examples.Forests", "60").exitCode()).isZero();
  }

  @Test
  void listTreesPrintsAFormat() {
    assertThat(Jvm.run("examples.ListTrees", "free(4)", "sparse6"))
        .isEqualTo(new Jvm.Result(0, ":Ccf\n:Cdf\n"));
  }

  @Test
  void listTreesEndsQuietlyWhenThePipeCloses() throws Exception {
    Process endless =
        Jvm.command("examples.ListTrees", "free(1,1000)").redirectErrorStream(false).start();
    try {
      assertThat(endless.getInputStream().readNBytes(6))
          .asString(StandardCharsets.UTF_8)
          .isEqualTo("0\n0 1\n");
      endless.getInputStream().close();

      assertThat(endless.waitFor()).isZero();
      assertThat(endless.getErrorStream()).isEmpty();
    } finally {
      endless.destroyForcibly();
    }
  }

  /** OEIS A339829. */
  @Test
  void distributionChartsACensusAndWritesIt(@TempDir Path folder) {
    Path csv = folder.resolve("counts.csv");

    assertThat(
            Jvm.run("examples.Distribution", "free(12)", "independence", csv.toString()).output())
        .contains(" 7 242 " + "#".repeat(50), "551 trees");
    assertThat(csv).hasContent("value,trees\n6,49\n7,242\n8,192\n9,58\n10,9\n11,1");
  }
}
