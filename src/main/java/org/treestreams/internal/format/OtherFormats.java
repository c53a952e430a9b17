package org.treestreams.internal.format;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/** Stands before a reader, and names the format of a text that begins as another format does. */
public final class OtherFormats implements RecordReader {
  /**
   * How the texts of a format begin.
   *
   * @param readers those of our formats whose own texts may begin so
   * @param isSure whether the text is refused even if the reader has made a tree of it
   */
  private record Sign(String verdict, Set<String> readers, boolean isSure, Pattern start) {}

  private static final String END = "\\h*+(\\R|\\z)";
  private static final String NEWICK = "NEWICK NAMED_NEWICK";
  private static final String NUMBERS = "LEVELS PARENTS PRUFER ";

  private static final List<Sign> SIGNS =
      List.of(
          packed("gzip", "\\x1F\\uFFFD"),
          packed("bzip2", "BZh\\d1AY&SY"),
          packed("xz", "\\uFFFD7zXZ"),
          packed("Zstandard", "\\(\\uFFFD/\\uFFFD"),
          foreign("an xlsx workbook; save it as CSV", "(?s)PK\\x03\\x04.*?(Content_Types|xl/)"),
          packed("zip", "PK\\x03\\x04"),
          foreign("Parquet", "PAR1\\x15"),
          foreign("GraphML", "(?s)(?=<).*?<graphml"),
          foreign("GEXF", "(?s)(?=<).*?<gexf"),
          foreign("phyloXML", "(?s)(?=<).*?<(\\w++:)?phyloxml"),
          foreign("NeXML", "(?s)(?=<).*?<(\\w++:)?nexml"),
          foreign("XML or HTML", "(?i)<(\\?xml|!doctype|html|table>)"),
          foreign("Matrix Market", "%%MatrixMarket"),
          foreign("DIMACS", "(c(\\h.*+)?\\R++)*+p\\h++[a-z]++\\h++\\d++\\h++\\d++" + END),
          foreign("GML", "((Creator|Version).*+\\s++)*+graph\\s*+\\[\\s++\\w++\\s"),
          foreign(
              "DOT",
              "(//.*+\\s++|/\\*(?s:.*?)\\*/\\s*+)*+(strict\\s++)?(di)?graph"
                  + "(\\h++(\\w++|\".*?\"))?(\\s++\\{|\\{\\s|\\{\\w++\\h*+-[->])"),
          sign("JSON", NEWICK, true, "(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:"),
          sign("JSON", "", false, "(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:"),
          sign("Pajek", "", false, "(?i)(%.*+\\s++)*+\\*(vertices|network)\\h"),
          foreign("an adjacency list", "\\{\\s*+(\\d++|'[^']*+')\\s*+:\\s*+[\\[{(]"),
          sign(
              "an adjacency list",
              "",
              false,
              "(\\w++\\h*+:(\\h*+[\\w,;\\[\\]]++)*+" + END + "){2}"),
          sign(
              "an adjacency matrix",
              "",
              false,
              "(\\d++\\R)?\\[*+0(\\.0*+)?([\\h,;]++[01](\\.0*+)?){2,}+[\\],]*+\\R"
                  + "(\\h*+\\[?[01](\\.0*+)?[\\h,;]++0(\\.0*+)?([\\h,;]++[01](\\.0*+)?)++[\\],]*+\\R)"
                  + "\\h*+\\[?[01](\\.0*+)?[\\h,;]++[01](\\.0*+)?[\\h,;]++0"),
          ours("NEWICK", NEWICK, true, "(?i)#NEXUS\\s++(?s:.*?)begin\\s"),
          ours(
              "NEWICK",
              NEWICK,
              true,
              "\\([^'\"\\s]*?(:\\d|\\w,\\w++,\\p{L})[^'\"\\s]*?\\);\\s*+\\z"),
          ours("NEWICK", NEWICK, true, "\\((?=[()]*+,)[(),]*+;"),
          ours("NEWICK", NEWICK, false, "\\(.*\\)[^()\\r\\n]*;" + END),
          ours("BRACKETS", NEWICK + " BRACKETS", true, "\\(\\(++\\)[()]*+" + END),
          ours("SPARSE6", "SPARSE6", false, ">>sparse6<<|:[?-~]++" + END),
          ours("SMILES", "SMILES GRAPH6", false, "C[C(][C()]*+(\\s|,|\\z)"),
          ours(
              "GRAPH6",
              "GRAPH6",
              false,
              ">>graph6<<|(?=\\S*?[?@_`])(?!.*?[a-z]{3})[A-Z][?-~]++" + END),
          ours("PARENTS", "PARENTS", false, "-1([ ,]0)([ ,]\\d++)++" + END),
          ours("LEVELS", NUMBERS, false, "0[ ,]1([ ,][1-9]\\d*+){3,}+" + END),
          ours("EDGE_LIST", "EDGE_LIST", false, "(\\d++[ ,\\t]\\d++" + END + "){3}"));

  private static final Pattern PREAMBLE =
      Pattern.compile("([ \\t\\r\\n\\uFEFF]|#(?!(?i)NEXUS).*+)*+");

  /** The first row of a matrix or an edge list may pass for a tree, but hardly the second too. */
  private static final int FIRST_RECORDS = 2;

  private final String format;
  private final Lines lines;
  private final RecordReader reader;
  private int records;
  private boolean isAbandoned;

  /** The format is the name of the constant that the reader belongs to. */
  public OtherFormats(String format, Lines lines, RecordReader reader) {
    this.format = format;
    this.lines = lines;
    this.reader = reader;
  }

  @Override
  public @Nullable Found next() {
    if (isAbandoned || records == FIRST_RECORDS) {
      return isAbandoned ? null : reader.next();
    }
    boolean isFirst = records++ == 0;
    Found found;
    try {
      found = reader.next();
    } catch (IllegalArgumentException refusal) {
      records = FIRST_RECORDS;
      throw explained(refusal);
    }
    Sign sign =
        isFirst && (found == null || mayBeMisread()) ? find(/* onlySure= */ found != null) : null;
    if (sign != null) {
      throw abandon(sign);
    }
    return found;
  }

  @Override
  public void skipRefused() {
    if (!isAbandoned) {
      reader.skipRefused();
    }
  }

  /** No sure sign begins with a digit, and only these formats take nearly any word or bracket. */
  private boolean mayBeMisread() {
    return !lines.head().isEmpty()
        && !Line.isDigit(lines.head().charAt(0))
        && switch (format) {
          case "EDGE_LIST", "PRUFER" -> true;
          case "NEWICK", "NAMED_NEWICK" -> lines.head().charAt(0) != '(';
          default -> false;
        };
  }

  /** The reader's advice would mislead, so only its place and cause are kept. */
  private IllegalArgumentException explained(IllegalArgumentException refusal) {
    Sign sign = find(/* onlySure= */ false);
    if (sign == null) {
      return refusal;
    }
    String cause = String.valueOf(refusal.getMessage()).replaceFirst("; .*", "");
    return sign.isSure()
        ? abandon(sign)
        : new IllegalArgumentException(cause + "; " + sign.verdict(), refusal);
  }

  private IllegalArgumentException abandon(Sign sign) {
    isAbandoned = true;
    return Line.fault(1, 0, sign.verdict());
  }

  private @Nullable Sign find(boolean onlySure) {
    String head = lines.head();
    Matcher matcher = PREAMBLE.matcher(head);
    int start = matcher.lookingAt() ? matcher.end() : 0;
    for (Sign sign : SIGNS) {
      if ((sign.isSure() || !onlySure)
          && !sign.readers().contains(format)
          && matcher.usePattern(sign.start()).region(start, head.length()).lookingAt()) {
        return sign;
      }
    }
    return null;
  }

  private static Sign packed(String name, String start) {
    String verdict = "the input is packed with " + name + "; unpack it first";
    return new Sign(verdict, Set.of(), true, Pattern.compile(start));
  }

  private static Sign foreign(String name, String start) {
    return sign(name, "", true, start);
  }

  private static Sign sign(String name, String readers, boolean isSure, String start) {
    String verdict = "the input is in a format that is not read: it looks like " + name;
    return new Sign(verdict, Set.of(readers.split(" ")), isSure, Pattern.compile(start));
  }

  private static Sign ours(String name, String readers, boolean isSure, String start) {
    String verdict = "the text looks like " + name + ", which TreeFormat." + name + " reads";
    return new Sign(verdict, Set.of(readers.split(" ")), isSure, Pattern.compile(start));
  }
}
