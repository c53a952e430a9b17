package org.treestreams.benchmark;

import java.util.List;
import java.util.stream.Stream;
import org.treestreams.Trees;

/** The least that a program can do with the library, and without it. */
public final class ColdStart {
  private ColdStart() {}

  public static void main(String[] args) {
    List<?> list =
        args[0].equals("trees") ? Trees.free(8).stream().toList() : Stream.of(1).toList();
    System.out.println(list.size());
  }
}
