package org.treestreams;

import static java.util.Objects.requireNonNull;

import io.vavr.Lazy;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.treestreams.internal.bulk.BulkSource;
import org.treestreams.internal.census.Budget;
import org.treestreams.internal.census.ClassifiedFamily;
import org.treestreams.internal.census.RankedCensus;
import org.treestreams.internal.census.Selection;
import org.treestreams.internal.census.SelectionSource;
import org.treestreams.internal.census.StateCheck;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.compose.Transformed;
import org.treestreams.internal.description.Description;
import org.treestreams.internal.description.Kind;
import org.treestreams.internal.fold.Agreement;
import org.treestreams.internal.fold.TrialTrees;
import org.treestreams.internal.fold.Verdict;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.source.Window;
import org.treestreams.internal.support.SortedKeys;
import org.treestreams.internal.support.Tolerance;

/**
 * How many trees of a family have each value of an invariant, found without listing any. If the
 * invariant has few states, a census reaches far larger trees than a listing can.
 *
 * <pre>{@code
 * Census<Integer> census = Census.of(Trees.free(100), Invariants.independenceNumber());
 * BigInteger perfectlyMatched = census.count(50);
 * LevelSequence tree = census.members(alpha -> alpha == 60).random(new Random());
 * }</pre>
 *
 * <p>The rooted trees of each size are grouped by their state, and one graft serves a whole group.
 * So the time grows with about the square of the number of states, and not with the number of
 * trees.
 *
 * <p>A census is immutable and thread-safe. The first call of {@link #getCounts} or {@link #count}
 * does the work, on the calling thread. The first call of {@link #members} or {@link
 * #evaluateMembers} does it once more. These calls may throw:
 *
 * <ul>
 *   <li>{@link IllegalStateException} with the size reached, if the states exceed their {@linkplain
 *       #withStateLimit limit} or the heap; or with a tree, if a spot check finds that the
 *       invariant breaks its law;
 *   <li>{@link java.util.concurrent.CancellationException} if the thread is interrupted; its
 *       interrupt flag stays set.
 * </ul>
 *
 * @param <V> the type of the value
 */
public final class Census<V> {
  private final TreeFamily trees;
  private final Invariant<V> invariant;
  private final Tolerance tolerance;

  /** Whether the values were seen to depend on the order of rounding. */
  private final boolean isRounded;

  private final long stateLimit;
  private final Consumer<? super Progress> listener;
  private final Lazy<Map<V, BigInteger>> exactCounts;
  private final Lazy<Map<V, BigInteger>> counts;
  private final Lazy<RankedCensus<V>> ranked;

  private Census(
      TreeFamily trees,
      Invariant<V> invariant,
      Tolerance tolerance,
      boolean isRounded,
      long stateLimit,
      Consumer<? super Progress> listener) {
    this.trees = trees;
    this.invariant = invariant;
    this.tolerance = tolerance;
    this.isRounded = isRounded;
    this.stateLimit = stateLimit;
    this.listener = listener;
    Description family = trees.description();
    ClassifiedFamily<?, V> classified =
        ClassifiedFamily.of(
            invariant.folding(),
            tolerance.isExact() ? Agreement.EQUAL : Agreement.NEAR_ZERO,
            family.kind().sameness(),
            family.sizes(),
            family.constraints());
    this.exactCounts = Lazy.of(() -> classified.count(budget()));
    this.counts =
        Lazy.of(
            () ->
                tolerance.isExact()
                    ? SortedKeys.ascending(exactCounts.get())
                    : tolerance.joinChains(exactCounts.get()));
    this.ranked = Lazy.of(() -> classified.ranked(budget()));
  }

  /**
   * The census of a family of free, rooted or ordered trees, with any restrictions and any range of
   * sizes. This call only tries the invariant on some members.
   *
   * @param invariant an invariant whose states and values have {@code equals} and {@code hashCode}
   * @throws IllegalArgumentException if the family is of another kind or a slice; or if the
   *     invariant breaks its {@linkplain Invariant law}, if only by rounding, or if its states or
   *     values lack {@code equals} or {@code hashCode}
   */
  public static <V> Census<V> of(TreeFamily trees, Invariant<V> invariant) {
    return of(trees, invariant, Tolerance.NONE);
  }

  /**
   * As {@code of(trees, invariant).withTolerance(tolerance)}, but it also takes an invariant whose
   * last bits depend on the order of its grafts, such as a plain sum of reals.
   */
  public static Census<Double> of(TreeFamily trees, Invariant<Double> invariant, double tolerance) {
    return of(trees, invariant, new Tolerance(tolerance));
  }

  private static <V> Census<V> of(TreeFamily trees, Invariant<V> invariant, Tolerance tolerance) {
    Kind kind = requireNonNull(trees, "trees").description().kind();
    requireNonNull(invariant, "invariant");
    if (!kind.hasCensus() || !trees.asSlice().window().isWhole()) {
      throw new IllegalArgumentException(
          "trees must be a whole family of free, rooted or ordered trees, but is "
              + trees
              + "; Search.over(trees.evaluate(invariant)).histogram takes any family");
    }
    Verdict verdict = trees.checkLaw(invariant);
    StateCheck.run(invariant.folding(), "the invariant " + invariant);
    boolean isRounded = verdict.requireAlike().agreement() != Agreement.EQUAL;
    return new Census<>(
            trees, invariant, tolerance, isRounded, Budget.DEFAULT_STATE_LIMIT, progress -> {})
        .requireToleranceIfRounded();
  }

  private Census<V> requireToleranceIfRounded() {
    if (isRounded && tolerance.isExact()) {
      throw new IllegalArgumentException(
          "the invariant "
              + invariant
              + " gives one tree values that differ by rounding, so a census would not be exact; use"
              + " whole numbers, Invariants.edgeSum, or Census.of(trees, invariant, tolerance) with"
              + " a Double value");
    }
    return this;
  }

  /**
   * Lets {@code Double} values count as equal if they differ by at most the tolerance, as the
   * histogram of a search does: sorted values form chains, in which each is within the tolerance of
   * the next. {@link #getCounts} and the predicate of {@link #members} see only the least value of
   * each chain. Values of other types stay exact.
   *
   * @throws IllegalArgumentException unless the tolerance is finite and at least 0
   */
  public Census<V> withTolerance(double tolerance) {
    return new Census<>(trees, invariant, new Tolerance(tolerance), isRounded, stateLimit, listener)
        .requireToleranceIfRounded();
  }

  /** Lets the census hold {@code limit} states and values at once, in place of 1,000,000. */
  public Census<V> withStateLimit(long limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("limit must be at least 1, but is " + limit);
    }
    return new Census<>(trees, invariant, tolerance, isRounded, limit, listener);
  }

  /**
   * Reports at each size, and a few times a second. An exception from the listener ends the work.
   */
  public Census<V> withProgress(Consumer<? super Progress> listener) {
    return new Census<>(
        trees, invariant, tolerance, isRounded, stateLimit, requireNonNull(listener, "listener"));
  }

  /**
   * How many members have each value that occurs, as an unmodifiable map. It ascends if the values
   * are comparable. To look up one value, use {@link #count}.
   */
  public Map<V, BigInteger> getCounts() {
    return counts.get();
  }

  /**
   * How many members have a value; 0 if none has. Prefer this to {@code getCounts().get(81)}, which
   * compiles and is null when the values are {@code Long}: there {@code count(81)} does not
   * compile.
   *
   * <p>With a {@linkplain #withTolerance tolerance}, this counts the chain of the value nearest to
   * the argument, or gives 0 if no value is within the tolerance.
   */
  public BigInteger count(V value) {
    requireNonNull(value, "value");
    V key =
        tolerance.isExact() ? value : tolerance.leastOfChainNear(value, exactCounts.get().keySet());
    return getCounts().getOrDefault(key, BigInteger.ZERO);
  }

  /**
   * The members whose value passes, as canonical sequences in a fixed order that is not the order
   * of the family. The first call takes once or twice as long as {@link #getCounts}, and more
   * memory, as it records how the trees are built.
   *
   * @param predicate a pure test
   */
  public Family<LevelSequence> members(Predicate<? super V> predicate) {
    Slice<int[]> levels = new Slice<>(new SelectionSource(select(predicate)), Window.ALL);
    return new Family<>(
        new Composition(Composition.Call.MEMBERS, List.of(trees), arguments(predicate)),
        new Transformed<int[], LevelSequence>(levels, LevelSequence::trusted));
  }

  /**
   * The trees of {@link #members}, each with its value under a second invariant, as {@link
   * TreeFamily#evaluateInBulk} gives them. Their order differs from the order of {@code members},
   * and depends only on this census and the predicate. A census with few states gives the greatest
   * speed.
   *
   * <pre>{@code
   * Census.of(Trees.free(38), Invariants.independenceNumber())
   *     .evaluateMembers(alpha -> alpha == 19, Invariants.independencePolynomial())
   * }</pre>
   *
   * @param predicate a pure test
   * @throws IllegalArgumentException if the invariant breaks its {@linkplain Invariant law}
   */
  public <W> Family<Folded<W>> evaluateMembers(
      Predicate<? super V> predicate, Invariant<W> invariant) {
    requireNonNull(invariant, "invariant");
    Selection<?, V> selection = select(predicate);
    invariant
        .checkLaw(
            trees.description().kind().sameness(),
            List.of(trees.toString(), arguments(predicate)),
            () -> trialTrees(selection, predicate))
        .requireAlike();
    return new Family<>(
        new Composition(
            Composition.Call.EVALUATE_MEMBERS, List.of(trees, invariant), arguments(predicate)),
        new BulkSource<>(selection, invariant.folding(), Folded.<W>maker()));
  }

  private Selection<?, V> select(Predicate<? super V> predicate) {
    Predicate<? super V> passes = onChains(requireNonNull(predicate, "predicate"));
    return ranked.get().select(passes, budget());
  }

  /** The test of a value by the least value of its chain. */
  private Predicate<? super V> onChains(Predicate<? super V> predicate) {
    if (tolerance.isExact()) {
      return predicate;
    }
    Map<V, V> least = tolerance.leastOfChains(exactCounts.get().keySet());
    Predicate<V> passes = value -> predicate.test(least.getOrDefault(value, value));
    return passes;
  }

  /** The family's trial trees that pass, and some members of the selection by rank. */
  private List<int[]> trialTrees(Selection<?, V> selection, Predicate<? super V> predicate) {
    Predicate<? super V> passes = onChains(predicate);
    return Stream.concat(
            trees.trialTrees().stream()
                .filter(tree -> passes.test(invariant.folding().apply(tree))),
            TrialTrees.byRank(selection.count(), new SelectionSource(selection)::get).stream())
        .toList();
  }

  private List<Object> arguments(Predicate<? super V> predicate) {
    return tolerance.isExact()
        ? List.of(invariant, predicate, stateLimit)
        : List.of(invariant, predicate, stateLimit, tolerance.width());
  }

  /** The call that makes this census, such as {@code census(free(100),diameter())}. */
  @Override
  public String toString() {
    return "census("
        + trees
        + ","
        + invariant
        + ")"
        + (tolerance.isExact() ? "" : ".withTolerance(" + tolerance.width() + ")");
  }

  private Budget budget() {
    return new Budget(
        this,
        stateLimit,
        (size, lastSize, states) -> listener.accept(new Progress(size, lastSize, states)));
  }

  /** How far a census has come. It takes the subtrees of one size after another. */
  public static final class Progress {
    private final int size;
    private final int lastSize;
    private final long states;

    private Progress(int size, int lastSize, long states) {
      this.size = size;
      this.lastSize = lastSize;
      this.states = states;
    }

    /** The number of nodes of the subtrees that the census is now grouping. */
    public int getSize() {
      return size;
    }

    /** The number of nodes of the largest subtrees that the census needs. */
    public int getLastSize() {
      return lastSize;
    }

    /** The number of states and values that the census holds. */
    public long getStates() {
      return states;
    }

    /** One line for people, such as {@code size 12 of 50, 3,100 states}. */
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "size %d of %d, %,d states", size, lastSize, states);
    }
  }
}
