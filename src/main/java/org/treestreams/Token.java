package org.treestreams;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.support.Checksums;

/**
 * A place in a family, as the stored text {@code treestreams:1:family:rank[:tree]:checksum}.
 *
 * @param tree the tree at that place, if the family is too large to find it by its rank
 */
record Token(TreeFamily family, BigInteger rank, @Nullable LevelSequence tree) {
  private static final String VERSION = "1";
  private static final int MAX_LENGTH = 10_000;
  private static final Pattern START = Pattern.compile("treestreams:(\\d+):.*", Pattern.DOTALL);
  private static final Pattern WHOLE =
      Pattern.compile("(treestreams:\\d+:([^:]+):(\\d+)(?::([\\dx.]+))?):([0-9a-f]{8})");

  static Token parse(String token) {
    String text = token.strip();
    Matcher start = START.matcher(text);
    if (text.length() > MAX_LENGTH || !start.matches()) {
      throw damaged("it must be a short line that begins with treestreams:" + VERSION + ":");
    }
    if (!start.group(1).equals(VERSION)) {
      throw new IllegalArgumentException(
          "the token has the unknown version %s; this release reads version %s"
              .formatted(start.group(1), VERSION));
    }
    Matcher parts = WHOLE.matcher(text);
    if (!parts.matches() || !parts.group(5).equals(Checksums.of(parts.group(1)))) {
      throw damaged("its checksum is missing or does not match");
    }
    try {
      String tree = parts.group(4);
      return new Token(
              Descriptions.parse(parts.group(2)),
              new BigInteger(parts.group(3)),
              tree == null ? null : decode(tree))
          .checked();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("the token is damaged: " + e.getMessage(), e);
    }
  }

  TreeCursor cursor() {
    return TreeCursor.at(family, rank, tree);
  }

  TreeFamily remaining() {
    return family.from(rank, tree);
  }

  @Override
  public String toString() {
    String body =
        "treestreams:"
            + VERSION
            + ":"
            + family
            + ":"
            + rank
            + (tree == null ? "" : ":" + encode(tree));
    return body + ":" + Checksums.of(body);
  }

  private Token checked() {
    if (family.isRanked() && rank.compareTo(family.count()) > 0) {
      throw new IllegalArgumentException("rank " + rank + " lies past the end of " + family);
    }
    boolean fits =
        tree == null
            ? remaining().asSlice().isWalkable() || remaining().count().signum() == 0
            : !family.isRanked() && family.asSlice().listing().contains(tree.toArray());
    if (!fits) {
      throw new IllegalArgumentException("it does not hold a tree that fits " + family);
    }
    return this;
  }

  private static IllegalArgumentException damaged(String cause) {
    return new IllegalArgumentException("the token is damaged: " + cause);
  }

  /**
   * For each node after the root, how many steps lead back from the node before it to its parent;
   * {@code 1x3} stands for {@code 1.1.1}. Trees that steps can reach are regular, so this is short.
   */
  private static String encode(LevelSequence tree) {
    StringJoiner text = new StringJoiner(".");
    for (int from = 1, to = 1; from < tree.getSize(); from = to) {
      while (to < tree.getSize() && stepsBack(tree, to) == stepsBack(tree, from)) {
        to++;
      }
      text.add(stepsBack(tree, from) + (to - from > 1 ? "x" + (to - from) : ""));
    }
    return text.toString();
  }

  private static int stepsBack(LevelSequence tree, int node) {
    return tree.get(node - 1) + 1 - tree.get(node);
  }

  private static LevelSequence decode(String text) {
    int[] levels = new int[Listing.MAX_SIZE];
    int size = 1;
    for (String item : text.split("\\.", -1)) {
      String[] parts = item.split("x", 2);
      for (int i = parts.length == 1 ? 1 : Integer.parseInt(parts[1]); i > 0; i--, size++) {
        levels[size] = levels[size - 1] + 1 - Integer.parseInt(parts[0]);
      }
    }
    return LevelSequence.of(Arrays.copyOf(levels, size));
  }
}
