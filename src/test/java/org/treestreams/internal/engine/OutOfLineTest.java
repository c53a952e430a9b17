package org.treestreams.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandle;
import org.junit.jupiter.api.Test;
import org.treestreams.Trees;

class OutOfLineTest {
  @Test
  void treesAreListedThoughAShrinkerHasRenamedTheMethod() {
    MethodHandle before = OutOfLine.call;
    OutOfLine.call = OutOfLine.find("renamed");
    try {
      assertThat(before).isNotNull();
      assertThat(OutOfLine.call).isNull();
      assertThat(Trees.rooted(13).stream().distinct().toList()).hasSize(12_486); // OEIS A000081
    } finally {
      OutOfLine.call = before;
    }
  }
}
