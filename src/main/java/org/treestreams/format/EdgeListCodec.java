package org.treestreams.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treestreams.LevelSequence;
import org.treestreams.internal.shape.Levels;

/** Edge lists. Blank lines mean nothing, so a line of three dashes stands between trees. */
final class EdgeListCodec implements Codec {
  private static final String DIVIDER = "---";
  private static final int MAX_HEADING_ROWS = 2;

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
  public @Nullable LevelSequence read(Lines lines) {
    List<EdgeRow> rows = new ArrayList<>();
    for (Line next = lines.nextContent(); next != null; next = lines.nextContent()) {
      Line line = next.withoutComment();
      if (line.content().equals(DIVIDER)) {
        if (!rows.isEmpty()) {
          break;
        }
      } else if (!Fields.isEmptyRow(line)) {
        if (rows.size() == MAX_NODES + MAX_HEADING_ROWS) {
          throw line.fault(Codec.tooLarge(MAX_NODES));
        }
        rows.add(EdgeRow.of(line));
      }
    }
    return rows.isEmpty() ? null : EdgeTable.of(rows).toTree();
  }
}
