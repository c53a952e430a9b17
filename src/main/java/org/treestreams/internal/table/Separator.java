package org.treestreams.internal.table;

import org.treestreams.internal.text.Line;

/** What stands between the cells of a row. Of those that a line holds, the earliest here counts. */
public enum Separator {
  TAB('\t', 1),
  SEMICOLON(';', 2),
  COMMA(',', 4),
  /** A run of blanks, with at most one comma or semicolon among them. */
  BLANKS(' ', 8),
  /** As in Markdown. A name may hold a bar, so only {@link Rows} chooses this. */
  BAR('|', 16);

  private final char sign;

  private final int bit;

  Separator(char sign, int bit) {
    this.sign = sign;
    this.bit = bit;
  }

  /** Stands for this separator in a set that is held as an {@code int}. */
  int bit() {
    return bit;
  }

  /** The separator that counts among those of a set; blanks if the set is empty. */
  static Separator earliest(int set) {
    if ((set & TAB.bit) != 0) {
      return TAB;
    } else if ((set & SEMICOLON.bit) != 0) {
      return SEMICOLON;
    }
    return (set & COMMA.bit) != 0 ? COMMA : BLANKS;
  }

  /** The set of the separator that is this character. It is empty for a plain blank. */
  static int setOf(char c) {
    return c == TAB.sign
        ? TAB.bit
        : c == SEMICOLON.sign ? SEMICOLON.bit : c == COMMA.sign ? COMMA.bit : 0;
  }

  public boolean matches(char c) {
    return this == BLANKS ? isPunctuation(c) || Line.isBlank(c) : c == sign;
  }

  static boolean isPunctuation(char c) {
    return c == ',' || c == ';';
  }
}
