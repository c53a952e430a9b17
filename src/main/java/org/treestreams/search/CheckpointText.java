package org.treestreams.search;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.internal.support.Checksums;

/**
 * Version 1 of the stored form of a checkpoint. The checksum is the CRC-32 of all before its line.
 *
 * <pre>
 * treestreams checkpoint 1
 * family: free(8)
 * label: paths
 * operation: findAll
 * done: 23
 * matches: 1
 * match: 0 1 2 3 4 1 2 3
 * checksum: ........
 * </pre>
 */
record CheckpointText(TreeFamily family, String label, Operation operation) {
  static final String MAGIC = "treestreams checkpoint ";

  private static final String VERSION = "1";
  private static final String CHECKSUM = "checksum: ";
  private static final int FIRST_MATCH_LINE = 6;

  String format(Findings findings) {
    StringBuilder text = new StringBuilder(MAGIC + VERSION + "\n");
    identity().forEach(line -> text.append(line).append('\n'));
    text.append("done: ")
        .append(findings.to())
        .append("\nmatches: ")
        .append(findings.matches())
        .append('\n');
    findings.trees().forEach(tree -> text.append("match: ").append(tree).append('\n'));
    return text + CHECKSUM + Checksums.of(text.toString()) + "\n";
  }

  /**
   * The findings in a text that begins with {@link #MAGIC}. The exception's message gives the
   * reason.
   */
  Findings parse(String stored) {
    List<String> lines = stored.lines().toList();
    String version = lines.get(0).substring(MAGIC.length());
    if (version.matches("\\d+") && !version.equals(VERSION)) {
      throw new IllegalArgumentException(
          "it has the unknown version " + version + "; this release reads version " + VERSION);
    }
    List<String> body = lines.subList(0, lines.size() - 1);
    if (body.size() < FIRST_MATCH_LINE
        || !stored.endsWith("\n")
        || !lines
            .get(body.size())
            .equals(CHECKSUM + Checksums.of(String.join("\n", body) + "\n"))) {
      throw new IllegalArgumentException(
          "it is damaged or cut off: its checksum is missing or does not match");
    }
    for (int i = 0; i < identity().size(); i++) {
      if (!body.get(i + 1).equals(identity().get(i))) {
        throw new IllegalArgumentException(
            "it belongs to another search: it has '%s' where this one has '%s'"
                .formatted(body.get(i + 1), identity().get(i)));
      }
    }
    return findings(body);
  }

  private Findings findings(List<String> body) {
    BigInteger done = new BigInteger(value(body.get(4)));
    long matches = Long.parseLong(value(body.get(5)));
    List<LevelSequence> trees =
        body.subList(FIRST_MATCH_LINE, body.size()).stream()
            .map(
                line ->
                    LevelSequence.of(
                        Stream.of(value(line).split(" ")).mapToInt(Integer::parseInt).toArray()))
            .toList();
    if (matches < 0
        || BigInteger.valueOf(matches).compareTo(done) > 0
        || done.compareTo(family.count()) > 0
        || trees.size() != (operation == Operation.COUNT ? 0 : matches)) {
      throw new IllegalArgumentException("it is damaged: its numbers contradict each other");
    }
    return new Findings(BigInteger.ZERO, done, matches, trees);
  }

  private static String value(String line) {
    return line.substring(line.indexOf(' ') + 1);
  }

  private List<String> identity() {
    return List.of("family: " + family, "label: " + escaped(label), "operation: " + operation.word);
  }

  /** The label on one line, such that different labels stay different. */
  private static String escaped(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              boolean plain =
                  c != '\\'
                      && !Character.isISOControl(c)
                      && Character.getType(c) != Character.SURROGATE;
              line.append(
                  plain ? Character.toString(c) : "\\u" + HexFormat.of().toHexDigits((char) c));
            });
    return line.toString();
  }
}
