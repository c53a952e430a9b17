package org.treestreams.internal.format;

import org.treestreams.internal.shape.AcyclicEdges;
import org.treestreams.internal.text.Line;

/**
 * sparse6, from nauty's {@code formats.txt}: a colon, the size, then pairs of a bit b and a vertex
 * x. A current vertex v grows by b; then x either moves it on, if greater, or is its neighbour.
 */
public final class Sparse6Codec extends LineCodec {

  /**
   * In preorder the parent is a node's only earlier neighbour, so each node is the pair (1,
   * parent). That leaves v at n - 1, where a padding of ones can never look like an edge.
   */
  @Override
  public void write(int[] levels, Output out) {
    out.put(':');
    SixBitWriter bits = new SixBitWriter(out);
    bits.putSize(levels.length);
    int width = width(levels.length);
    // No level exceeds its node's number, so the part already read can hold this table.
    int[] lastAtLevel = levels;
    for (int node = 1; node < levels.length; node++) {
      int level = levels[node];
      bits.put((1 << width) | lastAtLevel[level - 1], width + 1);
      lastAtLevel[level] = node;
    }
    bits.padWith(1);
  }

  /** A line with no blank is more likely graph6, or sparse6 that lost its colon. */
  @Override
  public boolean isTitle(Line line) {
    return line.isProse() && line.withoutComment().content().contains(" ");
  }

  @Override
  public String header() {
    return ">>sparse6<<";
  }

  @Override
  public int[] decode(Line line) {
    if (line.first() != ':') {
      throw line.unexpected(line.start(), "the ':' that starts sparse6");
    }
    SixBitReader bits = new SixBitReader(line, line.start() + 1);
    int size = bits.takeSize(MAX_NODES);
    int width = width(size);
    bits.require((size - 1) * (width + 1));
    AcyclicEdges graph = new AcyclicEdges(size);
    int current = 0;
    while (bits.remaining() > width) {
      boolean mayBePadding = bits.remaining() < 6;
      current += (int) bits.take(1);
      int other = (int) bits.take(width);
      if (current >= size || other >= size) {
        if (!mayBePadding) {
          throw bits.fault("there is no vertex " + Math.max(current, other));
        }
      } else if (other > current) {
        current = other;
      } else {
        bits.join(graph, other, current);
      }
    }
    return bits.finish(graph);
  }

  /** The number of bits in n - 1. */
  private static int width(int size) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
  }
}
