package org.treestreams.internal.search;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.treestreams.internal.support.Checksums;
import org.treestreams.internal.support.Excerpts;

/**
 * Version 2 of the stored form of a checkpoint. The question writes the lines between {@code done}
 * and {@code milliseconds}, which is how long the writing run had lasted. The checksum is the
 * CRC-32 of all before its line. Version 1 has no milliseconds and no {@linkplain Spot spots}.
 *
 * <pre>
 * treestreams checkpoint 2
 * family: free(8)
 * label: paths
 * operation: findAll
 * done: 23
 * matches: 1
 * match: 0 1 2 3 4 1 2 3
 * milliseconds: 40
 * spots: 1
 * spot: RANK ANSWER MEMBER
 * checksum: ........
 * </pre>
 */
record CheckpointText<T, R>(Members<T> members, Question.Savable<T, R> question, String label) {
  static final String MAGIC = "treestreams checkpoint ";
  private static final String VERSION = "2";
  private static final String VERSION_WITHOUT_SPOTS = "1";
  private static final String FAMILY = "family";
  private static final String DONE = "done";
  private static final String MILLISECONDS = "milliseconds";
  private static final String SPOTS = "spots";
  private static final String SPOT = "spot";
  private static final String CHECKSUM = "checksum";

  /** The lines of the version, the family, the label, the operation and the ranks done. */
  private static final int HEAD_LINES = 5;

  String format(Findings<R> findings, long runMillis) {
    StringJoiner text = new StringJoiner("\n", "", "\n").add(MAGIC + VERSION);
    identity().forEach(text::add);
    text.add(line(DONE, findings.to()));
    question.write(findings.result()).forEach(text::add);
    text.add(line(MILLISECONDS, runMillis)).add(line(SPOTS, findings.spots().size()));
    findings.spots().forEach(spot -> text.add(line(SPOT, spot)));
    String body = text.toString();
    return body + line(CHECKSUM, Checksums.of(body)) + "\n";
  }

  /**
   * The findings in a text that begins with {@link #MAGIC}. The exception's message gives the
   * reason.
   */
  Findings<R> parse(String stored) {
    List<String> lines = stored.lines().toList();
    String version = lines.get(0).substring(MAGIC.length());
    boolean hasSpots = !version.equals(VERSION_WITHOUT_SPOTS);
    if (hasSpots && version.matches("\\d+") && !version.equals(VERSION)) {
      throw new IllegalArgumentException(
          "it has the unknown version "
              + Excerpts.of(version)
              + "; this release reads versions up to "
              + VERSION);
    }
    List<String> body = lines.subList(0, lines.size() - 1);
    if (body.size() <= HEAD_LINES
        || !stored.endsWith("\n")
        || !lines
            .get(body.size())
            .equals(line(CHECKSUM, Checksums.of(String.join("\n", body) + "\n")))) {
      throw new IllegalArgumentException(
          "it is damaged or cut off: its checksum is missing or does not match");
    }
    checkIdentity(body.subList(1, HEAD_LINES - 1));
    try {
      BigInteger done =
          rank(value(DONE, body.get(HEAD_LINES - 1)), members.family().count().add(BigInteger.ONE));
      List<String> rest = body.subList(HEAD_LINES, body.size());
      return hasSpots
          ? readWithSpots(rest, done)
          : question.read(rest, done, new SpotCheck<>(members, done, List.of(), 0));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("it is damaged: it has a number that is none", e);
    }
  }

  private Findings<R> readWithSpots(List<String> lines, BigInteger done) {
    int end = (int) lines.stream().takeWhile(line -> !line.startsWith(MILLISECONDS)).count();
    require(0 < end && end < lines.size());
    long runMillis = Long.parseLong(value(MILLISECONDS, lines.get(end)));
    List<Spot> spots =
        counted(SPOTS, lines.subList(end + 1, lines.size())).stream()
            .map(line -> Spot.parse(value(SPOT, line), done))
            .toList();
    require(spots.size() <= Spot.MAX);
    SpotCheck<T> check = new SpotCheck<>(members, done, spots, runMillis);
    check.requireSpots(question::answer);
    return question.read(lines.subList(0, end), done, check).withSpots(spots);
  }

  private void checkIdentity(List<String> stored) {
    List<String> own = identity();
    for (int i = 0; i < own.size(); i++) {
      boolean agrees =
          i == 0
              ? members.isNamedBy(value(FAMILY, stored.get(0)))
              : stored.get(i).equals(own.get(i));
      if (!agrees) {
        throw new IllegalArgumentException(
            "it belongs to another search: it has '%s' where this one has '%s'"
                .formatted(Excerpts.of(stored.get(i)), Excerpts.of(own.get(i))));
      }
    }
  }

  private List<String> identity() {
    return List.of(
        line(FAMILY, escaped(members.family().toString())),
        line("label", escaped(label)),
        line("operation", question.operation()));
  }

  static String line(String name, Object value) {
    return name + ": " + value;
  }

  /** The value of a line, which must have this name. */
  static String value(String name, String line) {
    require(line.startsWith(line(name, "")));
    return line.substring(line(name, "").length());
  }

  /** The rank in a text, which must be less than the bound. */
  static BigInteger rank(String text, BigInteger bound) {
    require(text.length() <= bound.bitLength() + 1); // to convert a long text takes quadratic time
    BigInteger rank = new BigInteger(text);
    require(rank.signum() >= 0 && rank.compareTo(bound) < 0);
    return rank;
  }

  /** The lines after the first, which must have this name and give their number. */
  static List<String> counted(String name, List<String> lines) {
    require(!lines.isEmpty() && lines.get(0).equals(line(name, lines.size() - 1)));
    return lines.subList(1, lines.size());
  }

  /** Refuses a checkpoint whose checksum is right, unless it also meets this condition. */
  static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("it is damaged: its lines contradict each other");
    }
  }

  /** A user's text on one line, such that different texts stay different. */
  static String escaped(String text) {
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
