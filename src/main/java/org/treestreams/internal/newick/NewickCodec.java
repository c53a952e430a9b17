package org.treestreams.internal.newick;

import org.treestreams.internal.format.Codec;
import org.treestreams.internal.format.Output;
import org.treestreams.internal.format.RecordReader;
import org.treestreams.internal.text.Lines;

/** Newick trees. They are written with no names, or with the leaves named t1, t2 and so on. */
public record NewickCodec(boolean namesLeaves) implements Codec {
  @Override
  public void write(int[] levels, Output out) {
    int leaves = 0;
    for (int node = 0; node < levels.length; node++) {
      boolean isLast = node + 1 == levels.length;
      int nextLevel = isLast ? 0 : levels[node + 1];
      if (nextLevel > levels[node]) {
        out.put('(');
        continue;
      }
      if (namesLeaves) {
        out.put('t');
        out.putNumber(++leaves);
      }
      for (int level = levels[node]; level > nextLevel; level--) {
        out.put(')');
      }
      out.put(isLast ? ';' : ',');
    }
  }

  @Override
  public RecordReader reader(Lines lines) {
    return new NewickReader(lines);
  }
}
