package org.treestreams.format;

import static java.util.Objects.requireNonNull;
import static org.treestreams.format.TreeFormat.EDGE_LIST;
import static org.treestreams.format.TreeFormat.LEVELS;
import static org.treestreams.format.TreeFormat.PARENTS;
import static org.treestreams.format.TreeFormat.PRUFER;
import static org.treestreams.format.TreeFormat.SMILES;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.treestreams.LevelSequence;
import org.treestreams.internal.format.AcceptedTrees;
import org.treestreams.internal.format.OtherFormats;
import org.treestreams.internal.format.RecordReader;
import org.treestreams.internal.support.SuppliedSpliterator;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.text.Lines;
import org.treestreams.internal.text.UnicodeReader;

/**
 * Reads one {@link TreeFormat}, and can be told how a table is laid out:
 *
 * <pre>{@code
 * TreeFormat.EDGE_LIST.reader().withColumns("boss", "clerk").read(file)
 * }</pre>
 *
 * <p>What a reader is told, it does not guess. What it guesses holds for the whole text, and a text
 * with two readings is refused with the option that settles it. An option that means nothing for
 * the format gets an {@link IllegalArgumentException} at once. Readers are immutable, and threads
 * may share them.
 */
public final class TreeReader {
  private static final Set<TreeFormat> NUMBERED = Set.of(LEVELS, PARENTS, PRUFER, EDGE_LIST);
  private static final Set<TreeFormat> TABLES = Set.of(LEVELS, PARENTS, PRUFER, EDGE_LIST, SMILES);

  private final TreeFormat format;
  private final ReadOptions options;

  TreeReader(TreeFormat format, ReadOptions options) {
    this.format = format;
    this.options = options;
  }

  /**
   * A reader for nodes, or levels, that count from 0 or from 1. In an edge list that counts from 1,
   * a parent 0 marks the root.
   *
   * @throws IllegalArgumentException for another number, or a format that numbers no nodes
   */
  public TreeReader withFirstNode(int number) {
    require(NUMBERED.contains(format), "withFirstNode means nothing for " + format);
    require(number == 0 || number == 1, "the first node must be 0 or 1, but is " + number);
    return with(new ReadOptions(number, options.header(), options.names(), options.indices()));
  }

  /**
   * A reader for tables whose first row is, or is not, a header. Comments and blank lines are no
   * rows.
   *
   * @throws IllegalArgumentException if the format is no table, or named columns need the header
   */
  public TreeReader withHeader(boolean present) {
    require(TABLES.contains(format), "withHeader means nothing for " + format);
    return with(new ReadOptions(options.firstNode(), present, options.names(), options.indices()));
  }

  /**
   * A reader of only the columns that the header names so, in this order. They replace any that
   * were chosen before. An edge list takes two, the parent's and the child's, and SMILES takes one.
   * Children are then in the order of their first mention. A text that lacks a column is refused
   * with the names that it has.
   *
   * @throws IllegalArgumentException if the format is no table or takes another number of columns,
   *     if a name is repeated, or after {@code withHeader(false)}
   */
  public TreeReader withColumns(String... names) {
    List<String> columns = checked("withColumns", List.of(names));
    return with(new ReadOptions(options.firstNode(), options.header(), columns, List.of()));
  }

  /**
   * As {@link #withColumns}, by indices that count from 0. The table need have no header.
   *
   * @throws IllegalArgumentException if the format is no table or takes another number of columns,
   *     or if an index is negative or repeated
   */
  public TreeReader withColumnsAt(int... indices) {
    List<Integer> columns = checked("withColumnsAt", Arrays.stream(indices).boxed().toList());
    require(columns.stream().allMatch(i -> i >= 0), "columns count from 0, but are " + columns);
    return with(new ReadOptions(options.firstNode(), options.header(), List.of(), columns));
  }

  /**
   * The tree in a text.
   *
   * @throws IllegalArgumentException unless the text holds exactly one tree
   */
  public LevelSequence parse(String text) {
    Lines lines = new Lines(new StringReader(text), Math.min(text.length() + 1, Lines.BUFFER));
    RecordReader reader = records(lines);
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
    return read(file, TreeReader::rethrow);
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
    return read(in, TreeReader::rethrow);
  }

  /**
   * The trees in some input that may hold other things too. Each record that is no tree is passed
   * over, and its exception goes to {@code skipped}. A record is a line; in Newick it ends at a
   * semicolon, and in an edge list where its tree would. A text in another format, or without a
   * named column, is one record. A failure of the input is still thrown.
   */
  public Stream<LevelSequence> read(
      InputStream in, Consumer<? super IllegalArgumentException> skipped) {
    requireNonNull(skipped, "skipped");
    Lines lines = new Lines(new UnicodeReader(requireNonNull(in, "in")), Lines.BUFFER);
    Spliterator<LevelSequence> trees =
        new SuppliedSpliterator<>(
            new AcceptedTrees(records(lines), skipped)::next,
            Spliterator.ORDERED | Spliterator.NONNULL);
    return StreamSupport.stream(trees, false).onClose(lines::close);
  }

  /** The calls that make this reader, such as {@code PRUFER.reader().withFirstNode(1)}. */
  @Override
  public String toString() {
    return format
        + ".reader()"
        + (options.firstNode() < 0 ? "" : ".withFirstNode(" + options.firstNode() + ")")
        + (options.header() == null ? "" : ".withHeader(" + options.header() + ")")
        + call("withColumns", options.names().stream().map(name -> '"' + name + '"').toList())
        + call("withColumnsAt", options.indices().stream().map(String::valueOf).toList());
  }

  private static String call(String method, List<String> arguments) {
    return arguments.isEmpty() ? "" : "." + method + "(" + String.join(", ", arguments) + ")";
  }

  private RecordReader records(Lines lines) {
    return new OtherFormats(format.name(), lines, format.codec(options).reader(lines));
  }

  private TreeReader with(ReadOptions changed) {
    require(
        changed.names().isEmpty() || !Boolean.FALSE.equals(changed.header()),
        "columns have no names without a header; use withColumnsAt");
    return new TreeReader(format, changed);
  }

  private <T> List<T> checked(String option, List<T> columns) {
    require(TABLES.contains(format), option + " means nothing for " + format);
    require(!columns.isEmpty(), option + " needs a column");
    require(Set.copyOf(columns).size() == columns.size(), "a column is repeated in " + columns);
    require(
        format != EDGE_LIST || columns.size() == 2,
        "an edge list has two columns, the parent's and the child's, but these are " + columns);
    require(
        format != SMILES || columns.size() == 1, "SMILES has one column, but these are " + columns);
    return columns;
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }

  private static void rethrow(IllegalArgumentException refusal) {
    throw refusal;
  }
}
