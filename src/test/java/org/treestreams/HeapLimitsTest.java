package org.treestreams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.treestreams.draw.Drawings;
import org.treestreams.draw.Layout;
import org.treestreams.format.TreeFormat;
import org.treestreams.search.Search;
import org.treestreams.testing.Jvm;
import org.treestreams.testing.Samples;

/** Within the stated limits the work fits 256 MB, and past them it is refused. */
class HeapLimitsTest {
  /** What the tests run under that heap. It prints a size, or the refusal. */
  public static final class Child {
    private Child() {}

    public static void main(String[] args) throws IOException {
      Path file = Path.of(args[0], "file");
      for (String job : args[1].split(" ", -1)) {
        try {
          System.out.println(run(job, file));
        } catch (IllegalArgumentException e) {
          System.out.println(e.getMessage().contains("limit") ? "refused" : e.getMessage());
        }
      }
    }

    private static Object run(String job, Path file) throws IOException {
      List<LevelSequence> many = Collections.nCopies(10_000, Samples.path(200));
      switch (job) {
        case "numbers", "names", "more" -> {
          String prefix = job.equals("names") ? "the node with the number " : "";
          Stream<String> edges =
              IntStream.range(1, job.equals("more") ? 3_000_000 : 2_000_000)
                  .mapToObj(node -> prefix + node / 2 + "," + prefix + node);
          try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            edges.forEach(out::println);
          }
          try (Stream<LevelSequence> trees = TreeFormat.EDGE_LIST.read(file)) {
            return trees.toList().get(0).getSize();
          }
        }
        case "svg" -> {
          return Drawings.svg(Samples.star(1_000_000), Layout.LAYERED).length();
        }
        case "sheet" -> {
          return Drawings.sheet(many, Layout.RADIAL, 100, tree -> "").length();
        }
        case "wide" -> {
          return Drawings.svg(Samples.path(550_000), Layout.LAYERED, "\u6728").endsWith("</svg>\n");
        }
        case "cospectral" -> {
          return Search.over(Trees.free(20).evaluate(Invariants.characteristicPolynomial()))
              .withMatchLimit(1_000_000)
              .collisions(Folded::getValue)
              .stream()
              .mapToInt(List::size)
              .sum();
        }
        default -> {
          Drawings.writeSheet(
              job.equals("writeSheet") ? many : List.of(Samples.star(1_000_000)),
              Layout.LAYERED,
              100,
              file,
              tree -> "");
          try (Stream<String> lines = Files.lines(file)) {
            return lines.filter(line -> line.startsWith("<circle")).count();
          }
        }
      }
    }
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "numbers names more, 2000000 2000000 refused",
    "svg sheet wide, refused refused true",
    "writeSheet writeStar, 2000000 1000000"
  })
  void largeFilesAndDrawings(String jobs, String results, @TempDir Path folder) {
    assertThat(under256Megabytes(jobs, folder)).containsExactly(results.split(" "));
  }

  @Tag("long")
  @Test
  void theCospectralTreesOfTwentyNodesAreFound(@TempDir Path folder) {
    Map<Polynomial, Long> counts =
        Trees.free(20).evaluate(Invariants.characteristicPolynomial()).stream()
            .collect(Collectors.groupingBy(Folded::getValue, Collectors.counting()));
    long cospectral =
        counts.values().stream().filter(count -> count > 1).mapToLong(count -> count).sum();

    assertThat(under256Megabytes("cospectral", folder)).containsExactly(Long.toString(cospectral));
  }

  private static List<String> under256Megabytes(String jobs, Path folder) {
    ProcessBuilder command = Jvm.command(Child.class.getName(), folder.toString(), jobs);
    command.command().replaceAll(word -> word.equals("-Xmx64m") ? "-Xmx256m" : word);

    return Jvm.run(command).output().lines().toList();
  }
}
