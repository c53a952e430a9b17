package examples;

import java.util.LongSummaryStatistics;
import org.treestreams.gray.GrayCodes;
import org.treestreams.gray.Move;
import org.treestreams.gray.Step;

/** Keeps the sum of the squared degrees up to date from the moves alone, over all free trees. */
public final class ZagrebIndex {
  private final int[] degrees;
  private long index;

  /** Begins with the first tree of the code: the star around node 0. */
  private ZagrebIndex(int n) {
    degrees = new int[n];
    for (int node = 1; node < n; node++) {
      changeDegree(node, 1);
      changeDegree(0, 1);
    }
  }

  private void changeDegree(int node, int change) {
    index += 2L * degrees[node] * change + 1;
    degrees[node] += change;
  }

  public static void main(String[] args) {
    int n = new Usage("ZagrebIndex NODES", args, 1).number(0, 1, 40);
    ZagrebIndex zagreb = new ZagrebIndex(n);
    LongSummaryStatistics seen = new LongSummaryStatistics();
    for (Step step : GrayCodes.free(n)) {
      for (Move move : step.getMoves()) {
        zagreb.changeDegree(move.getOldParent(), -1);
        zagreb.changeDegree(move.getNewParent(), 1);
      }
      seen.accept(zagreb.index);
    }
    System.out.println(
        seen.getCount()
            + " trees, with Zagreb indices from "
            + seen.getMin()
            + " to "
            + seen.getMax());
  }
}
