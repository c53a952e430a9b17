package org.treestreams.format;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.treestreams.LevelSequence;
import org.treestreams.internal.file.WholeFile;
import org.treestreams.internal.format.BracketsCodec;
import org.treestreams.internal.format.Codec;
import org.treestreams.internal.format.EdgeListCodec;
import org.treestreams.internal.format.Graph6Codec;
import org.treestreams.internal.format.LevelsCodec;
import org.treestreams.internal.format.NewickCodec;
import org.treestreams.internal.format.Output;
import org.treestreams.internal.format.ParentsCodec;
import org.treestreams.internal.format.PruferCodec;
import org.treestreams.internal.format.ReadingSpliterator;
import org.treestreams.internal.format.RecordReader;
import org.treestreams.internal.format.SmilesCodec;
import org.treestreams.internal.format.Sparse6Codec;
import org.treestreams.internal.format.TreeWriter;
import org.treestreams.internal.text.Lines;
import org.treestreams.internal.text.UnicodeReader;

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
 * output is an {@link UncheckedIOException}.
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
   * The Prüfer code, with the nodes numbered from 0 in preorder: {@code 1 1 0}. A code that holds n
   * is read as numbered from 1. The empty code of two nodes is {@code []}, and a single node is
   * {@code -1}.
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

  /**
   * The tree in a text.
   *
   * @throws IllegalArgumentException unless the text holds exactly one tree
   */
  public LevelSequence parse(String text) {
    Lines lines = new Lines(new StringReader(text), Math.min(text.length() + 1, Lines.BUFFER));
    RecordReader reader = codec().reader(lines);
    RecordReader.Found first = reader.next();
    if (first == null) {
      throw lines.faultAtEnd("the text holds no tree");
    }
    RecordReader.Found second = reader.next();
    if (second != null) {
      throw second.start().fault("a second tree follows; use read for several trees");
    }
    return first.tree();
  }

  /**
   * The trees in a file, read as they are asked for. Close the stream to close the file. A fault in
   * the text is thrown when the stream reaches it.
   */
  public Stream<LevelSequence> read(Path file) {
    return read(file, TreeFormat::rethrow);
  }

  /** As {@link #read(InputStream, Consumer)}, from a file. Close the stream to close the file. */
  public Stream<LevelSequence> read(Path file, Consumer<? super IllegalArgumentException> skipped) {
    requireNonNull(skipped, "skipped");
    try {
      if (Files.isDirectory(file)) {
        throw new FileSystemException(file.toString(), null, "it is a folder");
      }
      return read(Files.newInputStream(file), skipped);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The trees in some input, read as they are asked for. Closing the stream closes the input. A
   * fault in the text is thrown when the stream reaches it.
   */
  public Stream<LevelSequence> read(InputStream in) {
    return read(in, TreeFormat::rethrow);
  }

  /**
   * The trees in some input that may hold other things too. Each record that is no tree is passed
   * over, and its exception goes to {@code skipped}. A record is a line; in Newick it ends at a
   * semicolon, and in an edge list where its tree would. A failure of the input is still thrown.
   */
  public Stream<LevelSequence> read(
      InputStream in, Consumer<? super IllegalArgumentException> skipped) {
    requireNonNull(skipped, "skipped");
    Lines lines = new Lines(new UnicodeReader(requireNonNull(in, "in")), Lines.BUFFER);
    return StreamSupport.stream(new ReadingSpliterator(codec().reader(lines), skipped), false)
        .onClose(lines::close);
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

  private static void rethrow(IllegalArgumentException refusal) {
    throw refusal;
  }

  private Codec codec() {
    return switch (this) {
      case LEVELS -> new LevelsCodec();
      case PARENTS -> new ParentsCodec();
      case BRACKETS -> new BracketsCodec();
      case EDGE_LIST -> new EdgeListCodec();
      case NEWICK -> new NewickCodec(/* namesLeaves= */ false);
      case NAMED_NEWICK -> new NewickCodec(/* namesLeaves= */ true);
      case PRUFER -> new PruferCodec();
      case SMILES -> new SmilesCodec();
      case GRAPH6 -> new Graph6Codec();
      case SPARSE6 -> new Sparse6Codec();
    };
  }
}
