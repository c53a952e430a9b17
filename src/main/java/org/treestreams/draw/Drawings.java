package org.treestreams.draw;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.treestreams.LevelSequence;
import org.treestreams.internal.draw.BoxText;
import org.treestreams.internal.draw.Caption;
import org.treestreams.internal.draw.Document;
import org.treestreams.internal.draw.Dot;
import org.treestreams.internal.draw.Figure;
import org.treestreams.internal.draw.HeapLimits;
import org.treestreams.internal.draw.LayeredLayout;
import org.treestreams.internal.draw.RadialLayout;
import org.treestreams.internal.draw.Sheet;
import org.treestreams.internal.support.Checks;

/**
 * Draws trees as text for a terminal, as Graphviz DOT and as SVG.
 *
 * <p>No method recurses on depth, and each takes time and space linear in its result. The lines of
 * a result end in {@code \n} on every platform. Save it as UTF-8.
 *
 * <p>A drawing that would not fit the heap is refused with an {@link IllegalArgumentException}. A
 * string may have a quarter as many characters as the heap has bytes; {@link #writeSheet} has no
 * such limit.
 *
 * <p>A caption may be any string, and is never read as markup. A line end in it starts a new line,
 * and a tab becomes a space. Other control characters, lone surrogates, U+FFFE and U+FFFF become
 * the replacement character U+FFFD.
 */
public final class Drawings {
  private static final int MAX_SHEET_TREES = 10_000;

  private Drawings() {}

  /**
   * The tree in box-drawing characters, with a line for each leaf and the nodes shown by their
   * numbers. For {@code 0 1 2 2 1} it is:
   *
   * <pre>
   * 0─┬─1─┬─2
   *   │   └─3
   *   └─4
   * </pre>
   *
   * @throws IllegalArgumentException if the text would exceed 50,000,000 characters, which takes
   *     many deep leaves or millions of nodes; this is checked before any text is made
   */
  public static String text(LevelSequence tree) {
    return Document.toText(text -> BoxText.write(tree.toArray(), text));
  }

  /** The tree in Graphviz's DOT language, with the nodes named by their numbers. */
  public static String dot(LevelSequence tree, Layout layout) {
    return dot(tree, layout, "");
  }

  /**
   * The tree in Graphviz's DOT language, above a caption. A layered drawing is a directed graph,
   * and a radial one is undirected. The nodes are pinned where the layout puts them.
   */
  public static String dot(LevelSequence tree, Layout layout, String caption) {
    return Document.toText(
        dot ->
            Dot.write(figure(tree, layout), layout == Layout.LAYERED, new Caption(caption), dot));
  }

  /** The tree as a self-contained SVG document, legible on light and dark pages. */
  public static String svg(LevelSequence tree, Layout layout) {
    return svg(tree, layout, "");
  }

  /** The tree as a self-contained SVG document, above a caption that is wrapped to fit. */
  public static String svg(LevelSequence tree, Layout layout, String caption) {
    return sheet(List.of(tree), layout, 1, unused -> caption);
  }

  /**
   * Many trees as one self-contained SVG document, row by row and all at one scale. No trees give a
   * blank sheet.
   *
   * @param trees a family, a list or any other source; it is read once
   * @param columns the most trees in a row
   * @param caption gives the text under a tree, which is wrapped to fit and may be empty; it is
   *     called once for each tree, in order
   * @throws IllegalArgumentException if {@code columns} is not positive, or there are more than
   *     10,000 trees
   */
  public static String sheet(
      Iterable<LevelSequence> trees,
      Layout layout,
      int columns,
      Function<? super LevelSequence, String> caption) {
    return Document.toText(svg -> drawSheet(trees, layout, columns, caption, svg));
  }

  /**
   * Writes a {@link #sheet} to a file, without holding its text. An existing file is replaced only
   * on success.
   *
   * @throws UncheckedIOException if the file cannot be written
   */
  public static void writeSheet(
      Iterable<LevelSequence> trees,
      Layout layout,
      int columns,
      Path file,
      Function<? super LevelSequence, String> caption) {
    Document.toFile(svg -> drawSheet(trees, layout, columns, caption, svg), file);
  }

  private static void drawSheet(
      Iterable<LevelSequence> trees,
      Layout layout,
      int columns,
      Function<? super LevelSequence, String> caption,
      Document svg) {
    Objects.requireNonNull(layout, "layout");
    Objects.requireNonNull(caption, "caption");
    Checks.within("columns", columns, 1, Integer.MAX_VALUE);
    List<Sheet.Cell> cells = new ArrayList<>();
    for (LevelSequence tree : fewEnough(trees)) {
      cells.add(
          new Sheet.Cell(
              figure(tree, layout), layout == Layout.RADIAL, new Caption(caption.apply(tree))));
    }
    Sheet.write(cells, columns, svg);
  }

  private static Figure figure(LevelSequence tree, Layout layout) {
    HeapLimits.checkTree(tree.getSize());
    return switch (layout) {
      case LAYERED -> LayeredLayout.of(tree.toArray());
      case RADIAL -> RadialLayout.of(tree.toArray(), tree.getCentres()[0]);
    };
  }

  private static List<LevelSequence> fewEnough(Iterable<LevelSequence> trees) {
    List<LevelSequence> list = new ArrayList<>();
    long nodes = 0;
    for (LevelSequence tree : trees) {
      nodes += tree.getSize();
      HeapLimits.checkSheet(nodes);
      if (list.size() == MAX_SHEET_TREES) {
        throw new IllegalArgumentException(
            "a sheet holds at most " + MAX_SHEET_TREES + " trees, but there are more");
      }
      list.add(tree);
    }
    return list;
  }
}
