package org.treestreams.internal.format;

import org.treestreams.internal.shape.AcyclicEdges;
import org.treestreams.internal.text.Line;

/** Unpacks what {@link SixBitWriter} packs, from the rest of a line. */
final class SixBitReader {
  private static final int LONGER_SIZE = 63;

  private final Line line;

  /** The next bit, counting six for each character of the line. */
  private int position;

  SixBitReader(Line line, int start) {
    for (int index = start; index < line.end(); index++) {
      if (line.charAt(index) < '?' || line.charAt(index) > '~') {
        throw line.unexpected(index, "a byte in the range 63 to 126");
      }
    }
    this.line = line;
    this.position = 6 * start;
  }

  /** Reads the number of vertices, and refuses one past the limit. */
  int takeSize(int limit) {
    int start = position / 6;
    long size = take(6);
    if (size == LONGER_SIZE) {
      long high = take(6);
      size = high == LONGER_SIZE ? take(36) : (high << 12) | take(12);
    }
    if (size == 0) {
      throw line.fault(start, "the graph is empty, but a tree has at least one node");
    }
    if (size > limit) {
      throw line.fault(start, Codec.tooLarge(limit));
    }
    return (int) size;
  }

  long take(int width) {
    require(width);
    long value = 0;
    for (int end = position + width; position < end; position++) {
      int six = line.charAt(position / 6) - SixBitWriter.BIAS;
      value = (value << 1) | ((six >> (5 - position % 6)) & 1);
    }
    return value;
  }

  void require(int bits) {
    if (remaining() < bits) {
      throw line.fault(line.end(), "the line is cut off, or has too few edges for a tree");
    }
  }

  int remaining() {
    return 6 * line.end() - position;
  }

  /** Adds the edge that was just read. */
  void join(AcyclicEdges graph, int a, int b) {
    if (!graph.join(a, b)) {
      throw fault(graph.refusal(a, b) + " (" + a + " to " + b + ")");
    }
  }

  /** The tree of all the edges, with vertex 0 as its root. */
  int[] finish(AcyclicEdges graph) {
    if (remaining() >= 6) {
      throw line.unexpected((position + 5) / 6, "the end of the line");
    }
    if (!graph.isTree()) {
      throw line.fault(line.end(), graph.disconnection());
    }
    return graph.toLevels(0);
  }

  /** A fault at the bit that was read last. */
  IllegalArgumentException fault(String cause) {
    return line.fault((position - 1) / 6, cause);
  }
}
