package org.treestreams.internal.bulk;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.treestreams.internal.census.Product;
import org.treestreams.internal.census.RangeFold;
import org.treestreams.internal.census.Ranking;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.Linearity;
import org.treestreams.internal.fold.SpotChecks;
import org.treestreams.internal.fold.ValueMaker;
import org.treestreams.internal.jit.ClassCopies;
import org.treestreams.internal.shape.LeadingNodes;
import org.treestreams.internal.shape.LinkedTree;
import org.treestreams.internal.source.Batch;

/**
 * One walk of a {@link BulkSource}, as a lazy persistent stream of runs. A <i>rest</i> is a tree
 * without the branch of its last digit, and a <i>run</i> is all the trees with one rest.
 *
 * <p>Three loops nest, each as an immutable continuation: a {@link Part} for each product of the
 * order, {@link Rests} for some consecutive rests of that, and a {@link Run} for each of those.
 */
final class BulkWalk<S, V, T> {
  /** Tables of rests double up to this length, at which their grafts outweigh finding them. */
  private static final int MAX_RESTS = 512;

  private final Ranking order;
  private final Folding<S, V> folding;
  private final ValueMaker<V, T> results;
  private final RangeFold<S> states;
  private final RangeFold<LinkedTree> trees;
  private final SpotChecks<V> checks;
  private final boolean descending;

  BulkWalk(BulkSource<S, V, T> source, boolean descending) {
    this.order = new BulkOrder(source.trees());
    this.folding = source.folding();
    this.results = source.results();
    this.states = new RangeFold<>(folding.single(), folding::graft);
    this.trees = source.trees().linkedTrees();
    this.checks = new SpotChecks<>(folding);
    this.descending = descending;
  }

  /** One member, with no table. */
  T memberAt(BigInteger rank) {
    V value = folding.value(states.states(order, rank, 1).get(0));
    int[] levels = trees.states(order, rank, 1).get(0).canonical();
    checks.check(levels, () -> value);
    LeadingNodes leading = LeadingNodes.of(levels, levels.length, levels.length);
    return results.make(leading, leading.pack(levels, levels.length), value);
  }

  /** The batch that begins with the member of a rank. */
  Batch<T> startingAt(BigInteger rank) {
    return startingAt(rank, 1);
  }

  private BulkBatch startingAt(BigInteger rank, int maxRests) {
    Ranking.Address address = order.locate(rank);
    if (address.product().factors().isEmpty()) {
      return new SingleNode(rank);
    }
    Part part = new Part(address.product(), rank.subtract(address.rank()));
    List<BigInteger> digits = address.product().digits(address.rank());
    int branch = digits.get(digits.size() - 1).intValueExact();
    Rests rests = new Rests(part, part.rests.rank(digits), maxRests);
    return new Run(rests, 0, descending ? part.branches.size() - 1 - branch : branch);
  }

  private BigInteger step(BigInteger rank, int steps) {
    return rank.add(BigInteger.valueOf(descending ? -steps : steps));
  }

  /** The loop that hands about so many members to the action. */
  private RunConsumer<S> loop(Consumer<? super T> action, long members) {
    RunConsumer<S> plain =
        ClassCopies.specialised(
            (RunConsumer<S>)
                new GraftLoop<S, V, T>(folding.graft(), folding.finish(), results, action),
            members,
            folding.graft(),
            folding.finish(),
            results,
            action);
    Linearity<S, V> linearity = folding.linearity();
    if (linearity == null) {
      return plain;
    }
    RunConsumer<S> loop = new LaneLoop<>(linearity, linearity.value(), results, action, plain);
    return ClassCopies.specialised(
        loop, members, linearity, linearity.value(), results, action, plain);
  }

  /** One product of the order, with the table of its last factor. */
  private final class Part {
    final Product product;

    /** The rank of the first tree of the product in the whole order. */
    final BigInteger start;

    final Product rests;
    final Table<S> branches;

    Part(Product product, BigInteger start) {
      Product.Factor last = product.last();
      int width = last.width().intValueExact();
      this.product = product;
      this.start = start;
      this.rests = product.withLast(last.withCopies(last.copies() - 1));
      this.branches =
          new Table<>(
              states.states(last, BigInteger.ZERO, width),
              trees.states(last, BigInteger.ZERO, width),
              descending);
    }

    /**
     * How many branches each of some consecutive rests takes, in ascending order: all, or those up
     * to the least that it already has from the same factor.
     */
    int[] runLengths(BigInteger from, int count) {
      int[] lengths = new int[count];
      int held = product.last().copies() - 1;
      if (held == 0) {
        Arrays.fill(lengths, branches.size());
        return lengths;
      }
      List<BigInteger> all = rests.digits(from);
      int[] digits =
          all.subList(all.size() - held, all.size()).stream()
              .mapToInt(BigInteger::intValueExact)
              .toArray();
      for (int i = 0; i < count; i++) {
        lengths[i] = digits[held - 1] + 1;
        increment(digits);
      }
      return lengths;
    }

    /** Makes descending digits those of the next multiset, or of the first after the last. */
    private void increment(int[] digits) {
      for (int position = digits.length - 1; position >= 0; position--) {
        int greatest = position == 0 ? branches.size() - 1 : digits[position - 1];
        if (digits[position] < greatest) {
          digits[position]++;
          return;
        }
        digits[position] = 0;
      }
    }

    BulkBatch next(int maxRests) {
      return startingAt(descending ? step(start, 1) : start.add(product.count()), maxRests);
    }
  }

  /** Consecutive rests of a part. */
  private final class Rests {
    final Part part;
    final Table<S> table;

    /** The rank among the part's rests of the one that the walk comes to first. */
    private final BigInteger first;

    private final int maxCount;
    private final int[] ascendingRunLengths;

    Rests(Part part, BigInteger first, int maxCount) {
      BigInteger ahead =
          descending ? first.add(BigInteger.ONE) : part.rests.count().subtract(first);
      int count = ahead.min(BigInteger.valueOf(maxCount)).intValueExact();
      BigInteger least = descending ? step(first, count - 1) : first;
      this.part = part;
      this.first = first;
      this.maxCount = maxCount;
      this.table =
          new Table<>(
              states.states(part.rests, least, count),
              trees.states(part.rests, least, count),
              descending);
      this.ascendingRunLengths = part.runLengths(least, count);
    }

    /** Where the run of a rest begins in the table of branches. */
    int from(int rest) {
      return descending ? part.branches.size() - ascendingRunLengths[table.size() - 1 - rest] : 0;
    }

    /** Where it ends. */
    int to(int rest) {
      return descending ? part.branches.size() : ascendingRunLengths[rest];
    }

    BulkBatch next() {
      BigInteger following = step(first, table.size());
      int doubled = Math.min(MAX_RESTS, 2 * maxCount);
      if (following.signum() < 0 || following.equals(part.rests.count())) {
        return part.next(doubled);
      }
      Rests later = new Rests(part, following, doubled);
      return new Run(later, 0, later.from(0));
    }
  }

  private abstract class BulkBatch implements Batch<T> {
    @Override
    public abstract BulkBatch next();

    /** Hands at least one member to the action, by way of its loop if that can make them. */
    abstract void handTo(RunConsumer<S> loop, Consumer<? super T> action, int skipped, int taken);

    @Override
    public void forEach(int from, long members, Consumer<? super T> action) {
      RunConsumer<S> loop = loop(action, members);
      BulkBatch batch = this;
      int skipped = from;
      for (long wanted = members; wanted > 0; ) {
        if (skipped == batch.length()) {
          batch = batch.next();
          skipped = 0;
        }
        int taken = (int) Math.min(wanted, batch.length() - skipped);
        batch.handTo(loop, action, skipped, taken);
        skipped += taken;
        wanted -= taken;
      }
    }
  }

  /** One rest with the branches of its run, from an index of their table on. */
  private final class Run extends BulkBatch {
    private final Rests rests;
    private final int rest;
    private final int first;

    Run(Rests rests, int rest, int first) {
      this.rests = rests;
      this.rest = rest;
      this.first = first;
    }

    @Override
    public int length() {
      return rests.to(rest) - first;
    }

    @Override
    public T get(int index) {
      spotCheck(index, 1);
      return results.make(
          rests.table.tree(rest), rests.part.branches.tree(first + index), value(index));
    }

    private V value(int index) {
      S branch = rests.part.branches.state(first + index);
      return folding.value(folding.graft(rests.table.state(rest), branch));
    }

    /** Checks one of some members that are about to be handed out, if that is due. */
    private void spotCheck(int from, int members) {
      if (checks.isDue(members)) {
        int index = from + checks.choose(members);
        LinkedTree tree = rests.table.tree(rest).graft(rests.part.branches.tree(first + index));
        checks.check(tree.canonical(), () -> value(index));
      }
    }

    @Override
    public BulkBatch next() {
      return rest + 1 < rests.table.size()
          ? new Run(rests, rest + 1, rests.from(rest + 1))
          : rests.next();
    }

    @Override
    void handTo(RunConsumer<S> loop, Consumer<? super T> action, int skipped, int taken) {
      spotCheck(skipped, taken);
      int from = first + skipped;
      loop.accept(
          rests.table.state(rest), rests.table.tree(rest), rests.part.branches, from, from + taken);
    }
  }

  /** The only tree that no graft makes. */
  private final class SingleNode extends BulkBatch {
    private final BigInteger rank;

    SingleNode(BigInteger rank) {
      this.rank = rank;
    }

    @Override
    public int length() {
      return 1;
    }

    @Override
    public T get(int index) {
      return memberAt(rank);
    }

    @Override
    public BulkBatch next() {
      return startingAt(step(rank, 1), 1);
    }

    @Override
    void handTo(RunConsumer<S> loop, Consumer<? super T> action, int skipped, int taken) {
      action.accept(get(0));
    }
  }
}
