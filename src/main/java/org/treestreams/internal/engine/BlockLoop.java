package org.treestreams.internal.engine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.jit.FilteringConsumer;
import org.treestreams.internal.shape.LeadingNodes;

/**
 * The loop that every tree of a stream passes. It is small, and each consumer has {@linkplain
 * ClassCopies a copy} of it. So the JIT compiler can inline the consumer, and then need not
 * allocate a value that does not escape. A listing takes 2.5 times as long without this loop.
 */
final class BlockLoop<T> implements BlockConsumer {
  private final TreeMaker<T> maker;
  private final Consumer<? super T> action;

  /** The action again, if it begins with a filter. */
  private final @Nullable FilteringConsumer<? super T> filter;

  BlockLoop(TreeMaker<T> maker, Consumer<? super T> action) {
    this.maker = maker;
    this.action = action;
    this.filter = action instanceof FilteringConsumer<? super T> first ? first : null;
  }

  @Override
  public void accept(TreeBlock block, int from, int to) {
    // HotSpot reads a field again after any call that it does not inline, however rare that call
    // is. With fields in place of these locals, a selective filter takes twice as long.
    TreeMaker<T> maker = this.maker;
    FilteringConsumer<? super T> filter = this.filter;
    LeadingNodes leading = block.leading();
    long base = block.base();
    int[] endings = block.endings();
    for (int i = block.from() + from, end = block.from() + to; i < end; i++) {
      long packed = base | endings[i];
      if (filter == null) {
        action.accept(maker.make(leading, packed));
      } else if (filter.passes(maker.make(leading, packed))) {
        filter.acceptPassed(maker.make(leading, packed));
      }
    }
  }
}
