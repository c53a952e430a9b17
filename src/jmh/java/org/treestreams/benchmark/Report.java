package org.treestreams.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the comparisons of the given groups and labels, or all, and prints a Markdown table. */
public final class Report {
  private Report() {}

  public static void main(String[] args) throws Exception {
    if (List.of(args).equals(List.of(CensusReach.LABEL))) {
      CensusReach.print();
      return;
    }
    List<String> names = List.of(args);
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<String, List<Row>> group : Comparisons.groups().entrySet()) {
      boolean takesAll = names.isEmpty() || names.contains(group.getKey());
      group.getValue().stream()
          .filter(row -> takesAll || names.contains(row.ours().label()))
          .forEachOrdered(rows::add);
    }
    if (rows.isEmpty()) {
      System.err.println(
          "usage: src/jmh/run [GROUP|LABEL]...; no group or row is named in " + names);
      System.exit(2);
    }
    System.out.printf(
        "JDK %s, %d processors%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    System.out.println("| Work | Million a second | G, the same | In G | Peer | Ratio |");
    System.out.println("|---|--:|--:|--:|---|--:|");
    // A shared machine changes speed by the minute, so only neighbouring rows share a peer's rate.
    Job lastPeer = null;
    double peerRate = Double.NaN;
    for (Row row : rows) {
      double g = Row.G.measure();
      double ours = row.ours().measure();
      Job peer = row.peer();
      if (peer != null && !peer.equals(lastPeer)) {
        peerRate = peer.measure();
      }
      lastPeer = peer;
      print(row, g, ours, peerRate);
    }
  }

  private static void print(Row row, double g, double ours, double peerRate) {
    Job peer = row.peer();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.4g | %.0f | %.3g | %s | %s |%n",
        row.ours().label(),
        ours / 1e6,
        g / 1e6,
        ours / g,
        peer == null ? "" : peer.label().replace("|", "\\|"),
        peer == null ? "" : String.format(Locale.ROOT, "%.3g", ours / peerRate));
  }
}
