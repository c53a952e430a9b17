package org.treestreams.internal.format;

import java.util.regex.Pattern;
import org.treestreams.internal.shape.AcyclicEdges;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.text.Line;

/** graph6, from nauty's {@code formats.txt}: the size, then the upper triangle column by column. */
public final class Graph6Codec extends LineCodec {

  /** Letters are data here, so only a line that opens with two plain words is a title. */
  private static final Pattern TITLE = Pattern.compile("\\p{L}\\p{Ll}++[:,]? [\\p{L}\\d]");

  @Override
  public int maxNodes() {
    return 10_000;
  }

  @Override
  public void write(int[] levels, Output out) {
    int[] parents = Levels.parents(levels);
    SixBitWriter bits = new SixBitWriter(out);
    bits.putSize(levels.length);
    for (int column = 1; column < levels.length; column++) {
      for (int row = 0; row < column; row++) {
        bits.put(row == parents[column] ? 1 : 0, 1);
      }
    }
    bits.padWith(0);
  }

  @Override
  public boolean isTitle(Line line) {
    String text = line.content();
    if (!TITLE.matcher(text).lookingAt()) {
      return false;
    }
    // A graph with a label after it, or with a blank inside it, must not be dropped as a title.
    int size = text.charAt(0) - SixBitWriter.BIAS;
    int length = 1 + (triangle(size) + 5) / 6;
    int blank = text.indexOf(' ');
    boolean oneBlank = blank == text.lastIndexOf(' ');
    return blank != length && !(oneBlank && text.length() == length + 1);
  }

  @Override
  public String header() {
    return ">>graph6<<";
  }

  @Override
  public int[] decode(Line line) {
    if (line.first() == ':') {
      throw line.fault("a line that starts with ':' is sparse6, not graph6");
    }
    SixBitReader bits = new SixBitReader(line, line.start());
    int size = bits.takeSize(maxNodes());
    bits.require(triangle(size));
    AcyclicEdges graph = new AcyclicEdges(size);
    for (int column = 1; column < size; column++) {
      for (int row = 0; row < column; row++) {
        if (bits.take(1) == 1) {
          bits.join(graph, row, column);
        }
      }
    }
    if (bits.take(bits.remaining() % 6) != 0) {
      throw bits.fault("the padding bits must be 0");
    }
    return bits.finish(graph);
  }

  private static int triangle(int size) {
    return size * (size - 1) / 2;
  }
}
