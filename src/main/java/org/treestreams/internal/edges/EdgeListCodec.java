package org.treestreams.internal.edges;

import org.treestreams.internal.format.Codec;
import org.treestreams.internal.format.Output;
import org.treestreams.internal.format.RecordReader;
import org.treestreams.internal.shape.Levels;
import org.treestreams.internal.table.ReadOptions;
import org.treestreams.internal.table.Rows;
import org.treestreams.internal.text.Lines;

/** Edge lists. Blank lines mean nothing, so a line of three dashes stands between trees. */
public final class EdgeListCodec implements Codec {
  public static final String DIVIDER = "---";

  private final ReadOptions options;

  public EdgeListCodec(ReadOptions options) {
    this.options = options;
  }

  @Override
  public String separator() {
    return DIVIDER + "\n";
  }

  @Override
  public void write(int[] levels, Output out) {
    int[] parents = Levels.parents(levels);
    if (parents.length == 1) {
      out.putNumber(0);
    }
    for (int node = 1; node < parents.length; node++) {
      if (node > 1) {
        out.put('\n');
      }
      out.putNumber(parents[node]);
      out.put(' ');
      out.putNumber(node);
    }
  }

  @Override
  public RecordReader reader(Lines lines) {
    return new EdgeListReader(new Rows(lines, Rows.Content.NAMES, options), options);
  }
}
