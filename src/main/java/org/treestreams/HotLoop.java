package org.treestreams;

import java.util.function.Consumer;
import org.treestreams.internal.engine.Run;
import org.treestreams.internal.shape.Stem;

/**
 * The loop that every tree of a stream passes. It is small and has no state, so the JIT compiler
 * can inline the consumer into it, and then need not allocate a value that does not escape.
 */
final class HotLoop implements Emitter {
  @Override
  public void emit(Run run, int from, int to, Consumer<? super LevelSequence> action) {
    Stem stem = run.stem();
    long base = run.base();
    int[] endings = run.endings();
    for (int i = run.from() + from, end = run.from() + to; i < end; i++) {
      action.accept(new LevelSequence(stem, base | endings[i]));
    }
  }
}
