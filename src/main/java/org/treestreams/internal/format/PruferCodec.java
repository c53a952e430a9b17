package org.treestreams.internal.format;

import java.util.Arrays;
import org.treestreams.internal.shape.AcyclicEdges;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.table.ReadOptions;

/**
 * The codes of Prüfer (1918): the least leaf is plucked again and again, and its neighbour noted,
 * until two nodes are left. Nodes are numbered in preorder, and node 0 is the root.
 */
public final class PruferCodec extends NumbersCodec {
  /** A code has n - 2 numbers, so a single node has none of its own. */
  private static final int SINGLE_NODE = -1;

  public PruferCodec(ReadOptions options) {
    super(options);
  }

  @Override
  public void write(int[] levels, Output out) {
    switch (levels.length) {
      case 1 -> out.putNumber(SINGLE_NODE);
      case 2 -> out.putText("[]"); // an empty line would be lost
      default -> out.putNumbers(encode(levels));
    }
  }

  @Override
  public boolean hasDifferentLoneNumbers() {
    return true;
  }

  @Override
  boolean acceptsMatrixRows() {
    return true;
  }

  /** Only a code from 0 can hold 0, and only one from 1 can hold n. */
  @Override
  int markedBase(NumberRow numbers) {
    if (numbers.holds(numbers.size() + 2)) {
      return 1;
    }
    return numbers.holds(0) ? 0 : ReadOptions.UNKNOWN;
  }

  @Override
  int baseOfLoneRow(NumberRow numbers) {
    return 0;
  }

  /** That is so if the nodes are numbered in preorder. */
  @Override
  boolean isAsWritten(NumberRow numbers) {
    int[] levels = decode(numbers, 0);
    return levels.length <= 2
        || Arrays.equals(
            encode(levels), numbers.toArray(numbers.size(), /* mayBeMissing= */ false));
  }

  @Override
  int[] decode(NumberRow numbers, int base) {
    boolean isEmptyCode = numbers.size() == 0 && numbers.row().isEmpty(numbers.first());
    int[] code =
        numbers.toArray(isEmptyCode ? 0 : Math.max(1, numbers.size()), /* mayBeMissing= */ false);
    if (code.length == 1 && code[0] == SINGLE_NODE) {
      return new int[] {0};
    }
    int size = code.length + 2;
    if (size > MAX_NODES) {
      throw numbers.fault(0, Codec.tooLarge(MAX_NODES));
    }
    int[] degrees = new int[size];
    Arrays.fill(degrees, 1);
    for (int i = 0; i < code.length; i++) {
      code[i] -= base;
      if (code[i] < 0 || code[i] >= size) {
        throw numbers.fault(
            i,
            "there is no node " + (code[i] + base) + " among " + size + ", counting from " + base);
      }
      degrees[code[i]]++;
    }
    AcyclicEdges graph = new AcyclicEdges(size);
    Plucking plucking = new Plucking(degrees);
    for (int neighbour : code) {
      graph.join(plucking.leaf, neighbour);
      plucking.pluckFrom(neighbour);
    }
    graph.join(plucking.leaf, size - 1); // the greatest node is never the least of two leaves
    return graph.toLevels(0);
  }

  private static int[] encode(int[] levels) {
    // Each node holds the exclusive or of its neighbours, which for a leaf is the only one.
    int[] parents = Levels.parents(levels);
    int[] neighbours = new int[levels.length];
    for (int node = 1; node < levels.length; node++) {
      neighbours[node] ^= parents[node];
      neighbours[parents[node]] ^= node;
    }
    int[] code = new int[levels.length - 2];
    Plucking plucking = new Plucking(Levels.degrees(levels));
    for (int i = 0; i < code.length; i++) {
      code[i] = neighbours[plucking.leaf];
      neighbours[code[i]] ^= plucking.leaf;
      plucking.pluckFrom(code[i]);
    }
    return code;
  }

  /** Finds the least leaves in linear time: a new leaf behind the scan is the least at once. */
  private static final class Plucking {
    private final int[] degrees;
    private int scanned = -1;
    int leaf;

    Plucking(int[] degrees) {
      this.degrees = degrees;
      this.leaf = scan();
    }

    void pluckFrom(int neighbour) {
      leaf = --degrees[neighbour] == 1 && neighbour < scanned ? neighbour : scan();
    }

    private int scan() {
      do {
        scanned++;
      } while (degrees[scanned] != 1);
      return scanned;
    }
  }
}
