package org.treestreams.internal.draw;

/**
 * The sizes of drawings that fit this JVM's heap, so that a larger one is refused and not fatal.
 */
public final class HeapLimits {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** A layout takes about 110 bytes a node while it is made. */
  private static final long MAX_TREE_NODES = HEAP / 200;

  /** A finished figure keeps 20 bytes a node. */
  private static final long MAX_SHEET_NODES = HEAP / 100;

  /** A string is joined from pieces, and may take two bytes a character. */
  private static final long MAX_CHARACTERS = Math.min(HEAP / 4, Integer.MAX_VALUE / 2);

  private HeapLimits() {}

  public static void checkTree(int nodes) {
    check(nodes, MAX_TREE_NODES, "nodes in a drawn tree", "raise -Xmx");
  }

  public static void checkSheet(long nodes) {
    check(nodes, MAX_SHEET_NODES, "nodes on a sheet", "make several sheets, or raise -Xmx");
  }

  static void checkCharacters(long characters) {
    check(
        characters,
        MAX_CHARACTERS,
        "characters in a drawing as a string",
        "write SVG to a file with Drawings.writeSheet, or raise -Xmx");
  }

  private static void check(long amount, long limit, String what, String advice) {
    if (amount > limit) {
      throw new IllegalArgumentException(
          "with this heap the limit is " + limit + " " + what + ", but there are more; " + advice);
    }
  }
}
