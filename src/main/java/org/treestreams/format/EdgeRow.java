package org.treestreams.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** A line of an edge list. It keeps at most three names, enough to tell that it has too many. */
record EdgeRow(Line line, List<String> names) {
  private static final int MAX_DIGITS = 18;

  /** Names may hold spaces where commas, semicolons or tabs stand between them. */
  static EdgeRow of(Line line) {
    List<String> names = split(line, false);
    return new EdgeRow(line, names.size() > 1 ? names : split(line, true));
  }

  boolean isNumbered() {
    return names.stream().allMatch(EdgeRow::isNumber);
  }

  private static List<String> split(Line line, boolean spacesSeparate) {
    Fields fields = new Fields(line, spacesSeparate);
    List<String> names = new ArrayList<>(2);
    while (fields.hasNext() && names.size() < 3) {
      names.add(normalised(fields.next()));
    }
    return names;
  }

  /** One spelling for each node: no leading zeros, and accents composed. */
  private static String normalised(String name) {
    return isNumber(name)
        ? Long.toString(Long.parseLong(name))
        : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static boolean isNumber(String name) {
    return name.length() <= MAX_DIGITS && name.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
