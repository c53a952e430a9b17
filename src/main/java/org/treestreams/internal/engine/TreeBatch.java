package org.treestreams.internal.engine;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.source.Batch;

/**
 * A {@link TreeBlock} as a persistent batch, though the {@link ListingWalk} that makes blocks is
 * mutable.
 *
 * <p>The first caller to step past the batch takes the walk along; any other builds a walk of its
 * own by replaying the batch's last tree, so none can tell the difference.
 */
final class TreeBatch<T> implements Batch<T> {
  private final TreeSource<T> source;

  /** The maker of a walk, which only the thread that made this batch may use. */
  private final TreeMaker<T> ownersMaker;

  private final Thread owner = Thread.currentThread();
  private final boolean descending;
  private final TreeBlock block;
  private final AtomicReference<@Nullable ListingWalk> unusedWalk;

  /** Takes the next block from the walk. */
  TreeBatch(TreeSource<T> source, TreeMaker<T> ownersMaker, boolean descending, ListingWalk walk) {
    this.source = source;
    this.ownersMaker = ownersMaker;
    this.descending = descending;
    this.block = nextBlock(walk);
    this.unusedWalk = new AtomicReference<>(walk);
  }

  @Override
  public int length() {
    return block.length();
  }

  @Override
  public T get(int index) {
    TreeMaker<T> maker = owner == Thread.currentThread() ? ownersMaker : source.maker();
    return maker.make(block.leading(), block.packed(index));
  }

  @Override
  public Batch<T> next() {
    TreeMaker<T> maker = owner == Thread.currentThread() ? ownersMaker : source.maker().forWalk();
    return new TreeBatch<>(source, maker, descending, takeWalk());
  }

  /** The packed fast path: it takes the walk once, and makes no further batch. */
  @Override
  public void forEach(int from, long members, Consumer<? super T> action) {
    BlockConsumer loop = source.maker().loop(action, members);
    int first = (int) Math.min(members, block.length() - from);
    loop.accept(block, from, from + first);
    if (first == members) {
      return;
    }
    ListingWalk walk = takeWalk();
    for (long wanted = members - first; wanted > 0; ) {
      TreeBlock later = nextBlock(walk);
      int taken = (int) Math.min(wanted, later.length());
      loop.accept(later, 0, taken);
      wanted -= taken;
    }
  }

  /** A walk that stands just after this batch. */
  private ListingWalk takeWalk() {
    ListingWalk walk = unusedWalk.getAndSet(null);
    if (walk == null) {
      walk =
          source
              .listing()
              .walk(block.leading().unpack(block.packed(block.length() - 1)), descending);
      walk.next(); // the rest of this block, which is that tree alone
    }
    return walk;
  }

  private static TreeBlock nextBlock(ListingWalk walk) {
    TreeBlock block = walk.next();
    if (block.length() == 0) {
      throw new IllegalStateException("a bug in treestreams: a listing fell short of its count");
    }
    return block;
  }
}
