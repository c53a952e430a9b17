package org.treestreams.internal.bulk;

import org.treestreams.internal.shape.LinkedTree;

/** Takes the trees of one run after another, on one thread. */
interface RunConsumer<S> {
  /** Takes the rest with each of the branches {@code from..to-1}. */
  void accept(S restState, LinkedTree rest, Table<S> branches, int from, int to);
}
