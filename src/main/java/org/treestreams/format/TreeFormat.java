package org.treestreams.format;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.treestreams.LevelSequence;
import org.treestreams.internal.edges.EdgeListCodec;
import org.treestreams.internal.file.WholeFile;
import org.treestreams.internal.format.BracketsCodec;
import org.treestreams.internal.format.Codec;
import org.treestreams.internal.format.Graph6Codec;
import org.treestreams.internal.format.LevelsCodec;
import org.treestreams.internal.format.Output;
import org.treestreams.internal.format.ParentsCodec;
import org.treestreams.internal.format.PruferCodec;
import org.treestreams.internal.format.SmilesCodec;
import org.treestreams.internal.format.Sparse6Codec;
import org.treestreams.internal.format.TreeWriter;
import org.treestreams.internal.newick.NewickCodec;
import org.treestreams.internal.table.ReadOptions;

/**
 * The ways to write trees as text. The example on each constant is this tree:
 *
 * <pre>
 *       o
 *      / \
 *     o   o
 *    / \
 *   o   o
 * </pre>
 *
 * <p>Every format gives back the tree it was given, with its root and the order of its children.
 * Output is ASCII with line feeds. Input is UTF-8, or UTF-16 with a byte-order mark, and may have
 * any line ends, blank lines, {@code #} comments and a title line. Text that is no tree gets an
 * {@link IllegalArgumentException} with the line, the column and the cause. A failure of input or
 * output is an {@link java.io.UncheckedIOException}. To give options, use {@link #reader}.
 *
 * <p>A tree may have 2,000,000 nodes, or 10,000 in graph6, and a line 20,000,000 characters. Time
 * is close to linear in the length of the text, and a heap of 256 MB is enough for any.
 */
public enum TreeFormat {
  /** The levels in preorder: {@code 0 1 2 2 1}. On input the root may also be at level 1. */
  LEVELS,

  /**
   * The parent of each node: {@code -1 0 1 1 0}. On input the nodes may also be numbered from 1,
   * with 0 for the root's parent. Children are in the order of their numbers.
   */
  PARENTS,

  /** A pair of brackets for each node, around those of its children: {@code ((()())())}. */
  BRACKETS,

  /**
   * One edge a line: {@code 0 1}, {@code 1 2}, {@code 1 3}, {@code 0 4}. A line {@code ---} stands
   * between trees, and a tree of one node is that node alone. On input the nodes may have names.
   * The root is the lowest number, unless a header row {@code parent child} says otherwise.
   */
  EDGE_LIST,

  /**
   * The format of phylogenetics: {@code ((,),);}. On input, names, lengths and comments are
   * skipped, and the text may be NEXUS. Other programs misread leaves with no names, so give them
   * {@link #NAMED_NEWICK}.
   */
  NEWICK,

  /** The adjacency matrix as nauty packs it: {@code Di_}. Its length is quadratic. */
  GRAPH6,

  /** The edges as nauty packs them: {@code :DaXb}. As in graph6, vertex 0 is the root. */
  SPARSE6,

  /**
   * The Prüfer code, with the nodes numbered from 0 in preorder: {@code 1 1 0}. If a code holds n,
   * all codes of its text are read as numbered from 1. The empty code of two nodes is {@code []},
   * and a single node is {@code -1}.
   */
  PRUFER,

  /**
   * Newick with the leaves named in order: {@code ((t1,t2),t3);}. It reads as {@link #NEWICK} does.
   */
  NAMED_NEWICK,

  /**
   * The carbon skeleton of an alkane: {@code C(C(C)C)C}. A node of degree above 4 is refused, and
   * so are rings, other atoms and other bonds.
   */
  SMILES;

  /**
   * The text of a tree, without a final line end.
   *
   * @throws IllegalArgumentException if the tree has more nodes than the limit, or in SMILES a
   *     degree above 4
   */
  public String format(LevelSequence tree) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output out = new Output(bytes, Output.SMALL);
    codec().writeChecked(tree, out);
    out.flush();
    return bytes.toString(StandardCharsets.US_ASCII);
  }

  /** A reader with no options, which can be told how a table is laid out. */
  public TreeReader reader() {
    return new TreeReader(this, ReadOptions.NONE);
  }

  /**
   * The tree in a text.
   *
   * @throws IllegalArgumentException unless the text holds exactly one tree
   */
  public LevelSequence parse(String text) {
    return reader().parse(text);
  }

  /**
   * The trees in a file, read as they are asked for. Close the stream to close the file. A fault in
   * the text is thrown when the stream reaches it.
   */
  public Stream<LevelSequence> read(Path file) {
    return reader().read(file);
  }

  /** As {@link #read(InputStream, Consumer)}, from a file. Close the stream to close the file. */
  public Stream<LevelSequence> read(Path file, Consumer<? super IllegalArgumentException> skipped) {
    return reader().read(file, skipped);
  }

  /**
   * The trees in some input, read as they are asked for. Closing the stream closes the input. A
   * fault in the text is thrown when the stream reaches it.
   */
  public Stream<LevelSequence> read(InputStream in) {
    return reader().read(in);
  }

  /**
   * The trees in some input that may hold other things too. Each record that is no tree is passed
   * over, and its exception goes to {@code skipped}. A record is a line; in Newick it ends at a
   * semicolon, and in an edge list where its tree would. A failure of the input is still thrown.
   */
  public Stream<LevelSequence> read(
      InputStream in, Consumer<? super IllegalArgumentException> skipped) {
    return reader().read(in, skipped);
  }

  /** Writes trees to a file. An existing file is replaced only when all have been written. */
  public void write(Iterable<LevelSequence> trees, Path file) {
    WholeFile.write(file, out -> write(trees, out));
  }

  /** Writes trees to a file, in order. An existing file is replaced only on success. */
  public void write(Stream<LevelSequence> trees, Path file) {
    WholeFile.write(file, out -> write(trees, out));
  }

  /** Writes trees to an output, which is flushed and left open. */
  public void write(Iterable<LevelSequence> trees, OutputStream out) {
    TreeWriter writer = new TreeWriter(codec(), out);
    trees.forEach(writer);
    writer.flush();
  }

  /** Writes trees, in order, to an output, which is flushed and left open. */
  public void write(Stream<LevelSequence> trees, OutputStream out) {
    TreeWriter writer = new TreeWriter(codec(), out);
    // To keep its order, a parallel stream would buffer without bound.
    trees.sequential().forEachOrdered(writer);
    writer.flush();
  }

  private Codec codec() {
    return codec(ReadOptions.NONE);
  }

  Codec codec(ReadOptions options) {
    return switch (this) {
      case LEVELS -> new LevelsCodec(options);
      case PARENTS -> new ParentsCodec(options);
      case BRACKETS -> new BracketsCodec();
      case EDGE_LIST -> new EdgeListCodec(options);
      case NEWICK -> new NewickCodec(/* namesLeaves= */ false);
      case NAMED_NEWICK -> new NewickCodec(/* namesLeaves= */ true);
      case PRUFER -> new PruferCodec(options);
      case SMILES -> new SmilesCodec(options);
      case GRAPH6 -> new Graph6Codec();
      case SPARSE6 -> new Sparse6Codec();
    };
  }
}
