import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import org.treestreams.*;
import org.treestreams.format.TreeFormat;
import org.treestreams.search.Search;
import org.treestreams.search.SearchException;
import org.treestreams.stored.Searches020;
import org.treestreams.stored.Values020;

/**
 * Wrote {@code stored/0.2.0}, on the jar of 0.2.0 and with {@code Functions}, {@code Values020} and
 * {@code Searches020} from the tests. Its argument is a folder that does not exist yet.
 */
public class StoredFormsWriter020 {
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectory(Path.of(args[0]));
    tokens(folder.resolve("tokens.txt"));
    Files.write(
        folder.resolve("members.txt"),
        Values020.members().stream().map(tree -> tree.toString().replace(" ", "")).toList());
    serialForms(Files.createDirectory(folder.resolve("serial")));
    checkpoints(Files.createDirectory(folder.resolve("checkpoints")));
    Path trees = Files.createDirectory(folder.resolve("trees"));
    for (TreeFormat format : TreeFormat.values()) {
      format.write(Trees.ordered(1, 5), trees.resolve(format + ".txt"));
    }
  }

  static void tokens(Path file) throws IOException {
    List<String> tokens = new ArrayList<>();
    for (TreeFamily trees :
        List.of(
            Trees.freeShapes(6),
            Trees.rootedShapes(5).withMaxChildren(3),
            Trees.orderedShapes(4),
            Trees.free(3, 7),
            Trees.rooted(2, 5).reversed().slice(1, 9),
            Trees.ordered(1, 4),
            Trees.rootedPlane(3, 6),
            Trees.freePlane(3, 7),
            Trees.ordered(8).withHeight(2, 3).withMaxChildren(3).seriesReduced(),
            Trees.free(1, 300),
            Trees.orderedShapes(70))) {
      tokens.add(trees.cursor().next().next().toToken());
    }
    tokens.add(Trees.free(8).withLeaves(2).withLeaves(3).cursor().toToken());
    Files.write(file, tokens);
  }

  static void serialForms(Path folder) throws IOException {
    Map<String, Object> values = Values020.all();
    try {
      Search.over(Trees.rootedShapes(4)).withThreads(1).count(tree -> 1 / (tree.getSize() - 6) > 0);
    } catch (SearchException e) {
      values.put("search-exception", e);
    }
    for (Map.Entry<String, Object> value : values.entrySet()) {
      Path file = folder.resolve(value.getKey() + ".ser");
      try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
        out.writeObject(value.getValue());
      }
    }
  }

  /** Each search fails at its middle member, and keeps its checkpoint. */
  static void checkpoints(Path folder) throws IOException {
    for (Searches020.Case search : Searches020.all()) {
      Path file = folder.resolve(search.fileName());
      Set<LevelSequence> seen = new LinkedHashSet<>();
      search.run(file, List.of(), seen::add);
      Files.delete(file);
      LevelSequence middle = new ArrayList<>(seen).get(seen.size() / 2);
      try {
        search.run(
            file,
            List.of(),
            tree -> {
              if (tree.equals(middle)) {
                throw new ArithmeticException("half way");
              }
            });
        throw new AssertionError(search + " did not stop");
      } catch (SearchException expected) {
        Files.delete(folder.resolve(search.fileName() + ".lock"));
      }
    }
  }
}
