package org.treestreams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.treestreams.format.TreeFormat;
import org.treestreams.format.TreeReader;
import org.treestreams.internal.description.Token;
import org.treestreams.internal.support.Checksums;
import org.treestreams.search.Search;

/**
 * Jazzer's targets, one for each parser. A parser refuses an input with its own exception, or gives
 * a value that survives a round trip. The name of this class keeps it out of the build's tests.
 */
@Timeout(10) // Jazzer applies it to each input; JUnit must be told not to apply it to the run.
class ParserFuzzer {
  private static final String DURATION = "2m";
  private static final Pattern THIRTY_OR_MORE = Pattern.compile("[3-9]\\d|\\d{3}");
  private static final Pattern REFUSAL =
      Pattern.compile("line [1-9]\\d*, column [1-9]\\d*: [^\n]{1,400}");

  private static final List<UnaryOperator<TreeReader>> NUMBERS =
      List.of(
          reader -> reader.withFirstNode(0),
          reader -> reader.withFirstNode(1),
          reader -> reader.withHeader(true),
          reader -> reader.withHeader(false).withFirstNode(1),
          reader -> reader.withColumnsAt(2, 0, 1),
          reader -> reader.withColumns("V1", "V2"));
  private static final List<UnaryOperator<TreeReader>> EDGES =
      List.of(
          reader -> reader.withFirstNode(0),
          reader -> reader.withFirstNode(1),
          reader -> reader.withHeader(true),
          reader -> reader.withHeader(false),
          reader -> reader.withColumnsAt(1, 0).withFirstNode(1),
          reader -> reader.withColumnsAt(0, 2).withHeader(true),
          reader -> reader.withColumns("parent_id", "id"));
  private static final List<UnaryOperator<TreeReader>> MOLECULES =
      List.of(
          reader -> reader.withHeader(true),
          reader -> reader.withHeader(false),
          reader -> reader.withColumnsAt(1),
          reader -> reader.withColumns("smiles"));

  /** Each is named as in a checkpoint. */
  static final Map<String, Consumer<Search<LevelSequence>>> OPERATIONS =
      Map.of(
          "count", search -> search.count(tree -> tree.getHeight() == 2),
          "findAll", search -> search.findAll(tree -> tree.getHeight() == 2),
          "findFirst", search -> search.findFirst(tree -> tree.getHeight() == 2),
          "histogram", search -> search.histogram(LevelSequence::getHeight),
          "minima", search -> search.minima(LevelSequence::getLeafCount),
          "sum", search -> search.sum(LevelSequence::getHeight),
          "collisions", search -> search.collisions(LevelSequence::getHeight));

  @FuzzTest(maxDuration = DURATION)
  void levels(byte[] input) {
    checkTable(TreeFormat.LEVELS, NUMBERS, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void parents(byte[] input) {
    checkTable(TreeFormat.PARENTS, NUMBERS, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void prufer(byte[] input) {
    checkTable(TreeFormat.PRUFER, NUMBERS, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void edgeList(byte[] input) {
    checkTable(TreeFormat.EDGE_LIST, EDGES, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void smiles(byte[] input) {
    checkTable(TreeFormat.SMILES, MOLECULES, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void newick(byte[] input) {
    check(TreeFormat.NEWICK, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void brackets(byte[] input) {
    check(TreeFormat.BRACKETS, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void graph6(byte[] input) {
    check(TreeFormat.GRAPH6, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void sparse6(byte[] input) {
    check(TreeFormat.SPARSE6, input);
  }

  @FuzzTest(maxDuration = DURATION)
  void description(byte[] input) {
    TreeFamily family;
    try {
      family = Trees.parse(new String(input, UTF_8));
    } catch (IllegalArgumentException refusal) {
      assertTrue(refusal.getMessage().contains("at column"), refusal::toString);
      return;
    }
    assertEquals(family, Trees.parse(family.toString()));
  }

  /** The input lacks the checksum, which would stop nearly every one. */
  @FuzzTest(maxDuration = DURATION)
  void token(byte[] input) {
    String body = new String(input, UTF_8);
    String text = body + ":" + Checksums.of(body);
    Token token;
    try {
      token = Token.parse(text);
    } catch (IllegalArgumentException refusal) {
      assertTrue(refusal.getMessage().startsWith("the token"), refusal::toString);
      return;
    }
    assertEquals(token.toString(), Token.parse(token.toString()).toString());
    // To find the tree at a rank is no part of parsing, and takes seconds in a large family.
    if (!THIRTY_OR_MORE.matcher(token.family().toString()).find()) {
      TreeCursor cursor = Trees.resume(text);
      assertEquals(cursor, Trees.resume(cursor.toToken()));
    }
  }

  /** The input lacks the checksum. What a search accepts and saves, it must accept again. */
  @FuzzTest(maxDuration = DURATION)
  void checkpoint(byte[] input) throws IOException {
    String body = new String(input, UTF_8);
    String text = body + "checksum: " + Checksums.of(body) + "\n";
    Consumer<Search<LevelSequence>> operation =
        OPERATIONS.get(
            OPERATIONS.keySet().stream()
                .filter(name -> body.contains("operation: " + name))
                .min(Comparator.naturalOrder())
                .orElse("count"));
    Path folder = Files.createTempDirectory("fuzz");
    Path file = Files.writeString(folder.resolve("run"), text);
    try {
      try {
        operation.accept(search(file));
      } catch (IllegalStateException refusal) {
        assertTrue(refusal.getMessage().contains("was left untouched"), refusal::toString);
        assertEquals(text, Files.readString(file));
        return;
      }
      operation.accept(search(file));
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path left : files.toList()) {
          Files.delete(left);
        }
      }
      Files.delete(folder);
    }
  }

  static Search<LevelSequence> search(Path checkpoint) {
    return Search.over(Trees.free(6)).withThreads(1).withCheckpoint(checkpoint, "fuzz");
  }

  /** The length of the input chooses the options, so that the input stays a plain file. */
  private static void checkTable(
      TreeFormat format, List<UnaryOperator<TreeReader>> options, byte[] input) {
    check(format, input);
    check(format, options.get(input.length % options.size()).apply(format.reader()), input);
  }

  private static void check(TreeFormat format, byte[] input) {
    check(format, format.reader(), input);
  }

  private static void check(TreeFormat format, TreeReader reader, byte[] input) {
    List<IllegalArgumentException> refusals = new ArrayList<>();
    Consumer<IllegalArgumentException> skipped =
        refusal -> {
          refusals.add(refusal);
          assertTrue(refusals.size() <= input.length, "refusals without end");
          assertTrue(REFUSAL.matcher(refusal.getMessage()).matches(), refusal::toString);
        };
    List<LevelSequence> trees =
        reader.read(new ByteArrayInputStream(input), skipped).limit(input.length + 1L).toList();
    assertTrue(trees.size() <= input.length, "trees without end");

    // Without a consumer, the first of the same refusals is thrown.
    Stream<LevelSequence> strict = reader.read(new ByteArrayInputStream(input));
    if (refusals.isEmpty()) {
      assertEquals(trees, strict.toList());
    } else {
      assertEquals(
          refusals.get(0).getMessage(),
          assertThrows(IllegalArgumentException.class, strict::toList).getMessage());
    }
    for (LevelSequence tree : trees) {
      assertEquals(tree, format.parse(format.format(tree)));
    }

    // Only text that is UTF-8 is the same to parse as to read.
    String text = new String(input, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      if (trees.size() == 1 && refusals.isEmpty()) {
        assertEquals(trees.get(0), reader.parse(text));
      } else {
        assertThrows(IllegalArgumentException.class, () -> reader.parse(text));
      }
    }
  }
}
