package examples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.Polynomial;
import org.treestreams.Trees;
import org.treestreams.draw.Drawings;
import org.treestreams.search.ProgressListener;
import org.treestreams.search.Search;

/**
 * Finds the free trees whose independence polynomial is not log-concave. The smallest have 26
 * nodes. Kill the program at any moment and run it again: it goes on from its checkpoint.
 */
public final class LogConcavity {
  private LogConcavity() {}

  public static void main(String[] args) throws IOException {
    Usage usage = new Usage("LogConcavity NODES CHECKPOINT", args, 2);
    int n = usage.number(0, 1, 60);
    Path checkpoint = Path.of(usage.text(1));
    List<Folded<Polynomial>> found =
        Search.over(polynomials(n, checkpoint))
            .withProgress(ProgressListener.console())
            .withCheckpoint(checkpoint, "not log-concave")
            .findAll(folded -> !folded.getValue().isLogConcave());
    System.out.println(found.size() + " trees with " + n + " nodes are not log-concave");
    found.forEach(x -> System.out.printf("%n%s%n%s%n", x, Drawings.text(x.getTree())));
  }

  /** In bulk, unless the checkpoint holds ranks of {@code evaluate}, as checkpoints of 0.2.0 do. */
  private static Family<Folded<Polynomial>> polynomials(int n, Path checkpoint) throws IOException {
    Invariant<Polynomial> independence = Invariants.independencePolynomial();
    Family<Folded<Polynomial>> evaluated = Trees.free(n).evaluate(independence);
    return isOf(checkpoint, evaluated) ? evaluated : Trees.free(n).evaluateInBulk(independence);
  }

  /** A checkpoint names its family in the second line. */
  private static boolean isOf(Path checkpoint, Family<?> family) throws IOException {
    if (!Files.isRegularFile(checkpoint)) {
      return false;
    }
    // This charset decodes any bytes, so a damaged file reaches the search, which explains it.
    try (Stream<String> lines = Files.lines(checkpoint, StandardCharsets.ISO_8859_1)) {
      return lines.limit(2).anyMatch(("family: " + family)::equals);
    }
  }
}
