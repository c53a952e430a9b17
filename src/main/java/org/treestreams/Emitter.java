package org.treestreams;

import java.util.function.Consumer;
import org.treestreams.internal.engine.Run;

/** Hands trees of a run to a consumer, as values. */
interface Emitter {
  void emit(Run run, int from, int to, Consumer<? super LevelSequence> action);
}
