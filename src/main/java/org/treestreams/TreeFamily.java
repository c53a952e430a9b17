package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.math.BigInteger;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.bulk.BulkSource;
import org.treestreams.internal.census.ClassifiedFamily;
import org.treestreams.internal.census.Selection;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.description.Description;
import org.treestreams.internal.description.Identity;
import org.treestreams.internal.description.Token;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.engine.PrunedSpliterator;
import org.treestreams.internal.engine.TreeMaker;
import org.treestreams.internal.engine.TreeSource;
import org.treestreams.internal.fold.Evaluation;
import org.treestreams.internal.fold.TrialTrees;
import org.treestreams.internal.fold.Verdict;
import org.treestreams.internal.shape.Sameness;
import org.treestreams.internal.source.Batch;
import org.treestreams.internal.source.Place;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.source.Window;

/**
 * A {@link Family} of trees: one canonical {@link LevelSequence} for each isomorphism class, in a
 * fixed order. {@link Trees} makes them.
 *
 * <p>A look-up by rank takes about a millisecond at 30 nodes, and seconds at 200 nodes or under the
 * costliest restrictions. Ranks stop at trees of 200 nodes.
 */
public class TreeFamily extends Family<LevelSequence> {
  @Serial private static final long serialVersionUID = 1L;

  TreeFamily(Description description) {
    super(description, new TreeSource<>(description.listing(), LevelSequence.MAKER, description));
  }

  private TreeFamily(Description description, Slice<LevelSequence> slice) {
    super(description, slice);
  }

  /**
   * The trees in order, each with its value, which equals {@code invariant.apply(tree)}, but
   * perhaps for the last bits of a real. Trees share the states of their subtrees, so that a free
   * tree of some 20 nodes costs little more than one graft. The result keeps the states of a
   * bounded number of small trees, which the garbage collector may reclaim.
   *
   * <p>This call tries the invariant on some members. A run compares a few of its values with
   * {@code apply}, and throws {@link IllegalStateException} if they differ by more than rounding.
   *
   * @throws IllegalArgumentException if the invariant is seen to break its {@linkplain Invariant
   *     law}; the message gives trees that show the fault
   */
  public final <V> Family<Folded<V>> evaluate(Invariant<V> invariant) {
    Sameness sameness = description().kind().sameness();
    boolean inAnyOrder =
        checkLaw(invariant).allowsAnyOrder()
            && (sameness == Sameness.ROOTED || sameness == Sameness.FREE);
    return values(invariant, inAnyOrder);
  }

  private <V> Family<Folded<V>> values(Invariant<V> invariant, boolean inAnyOrder) {
    TreeMaker<Folded<V>> maker =
        new Evaluation<>(invariant.folding(), inAnyOrder, Folded.<V>maker());
    TreeSource<Folded<V>> values = new TreeSource<>(description().listing(), maker, description());
    return new Family<>(
        new Composition(Composition.Call.EVALUATE, List.of(whole()), invariant),
        values.sliceLike(asSlice(), LevelSequence::toArray));
  }

  /**
   * The members of {@link #evaluate}, in an order in which a free tree costs one graft. This is the
   * fast way to a count, a sum, the extremes or the counterexamples. The order is fixed, and
   * depends on the family alone; in a range of sizes, small trees need not come first. A member
   * makes its tree only when {@link Folded#getTree} asks.
   *
   * <p>A real whose rounding depends on the order of grafts may differ from {@code apply} in its
   * last bits, but a tree gets the same value in every run and slice. A listing keeps a bounded
   * number of states, and a member keeps none.
   *
   * @throws IllegalArgumentException unless this is a whole family of free, rooted or ordered trees
   *     of at most 200 nodes; if its restrictions have too many cases for a {@link Census}; or if
   *     the invariant breaks its {@linkplain Invariant law}
   */
  public final <V> Family<Folded<V>> evaluateInBulk(Invariant<V> invariant) {
    Description family = description();
    if (!family.kind().hasCensus() || !asSlice().window().isWhole()) {
      throw notInBulk(
          "a whole family of free, rooted or ordered trees, whose result can be sliced", null);
    }
    if (family.sizes().max() > Listing.MAX_RANKED_SIZE) {
      throw notInBulk("trees of at most " + Listing.MAX_RANKED_SIZE + " nodes", null);
    }
    checkLaw(invariant).requireAlike();
    Selection<?, ?> trees;
    try {
      trees = ClassifiedFamily.all(family.kind().sameness(), family.sizes(), family.constraints());
    } catch (CancellationException e) {
      throw e;
    } catch (IllegalStateException e) {
      throw notInBulk("restrictions with few enough cases to fit a census and the heap", e);
    }
    return new Family<>(
        new Composition(Composition.Call.EVALUATE_IN_BULK, List.of(whole()), invariant),
        new Slice<>(
            new BulkSource<>(trees, invariant.folding(), Folded.<V>maker()), asSlice().window()));
  }

  private IllegalArgumentException notInBulk(String need, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        "evaluateInBulk needs %s, but the family is %s; evaluate takes any family"
            .formatted(need, this),
        cause);
  }

  /**
   * The trees in order, each with its {@linkplain LevelSequence#foldUp fold}. Unlike {@link
   * #evaluate}, this takes any fold, and always grafts in order. Trees share the values of their
   * subtrees, as they do in {@code evaluate}, which leaves a few grafts for each tree. The stream
   * keeps the values of the ordered trees of up to 11 nodes. The stream is sequential, and may be
   * made {@linkplain Stream#parallel parallel}.
   *
   * @param single the value of a tree with one node
   * @param graft a pure function, which changes neither argument and never returns null
   * @throws IllegalArgumentException if the graft is seen to change an argument
   */
  public final <R> Stream<Folded<R>> foldUp(R single, BinaryOperator<R> graft) {
    Invariant<R> fold = Invariant.of(single, graft, Function.identity());
    checkLaw(fold, Sameness.ORDERED);
    return values(fold, /* inAnyOrder= */ false).stream();
  }

  /**
   * The members that pass a test, in order, without a visit to most of the others. The test sees
   * the prefixes of level sequences, each as a tree of its own. If a prefix fails, all trees with
   * that prefix are skipped. The stream is sequential, and may be made {@linkplain Stream#parallel
   * parallel}.
   *
   * <pre>{@code Trees.free(40).pruned(tree -> tree.getPendantCount() <= 3)}</pre>
   *
   * @param predicate a pure test that survives the removal of a leaf: if a tree passes, so does
   *     that tree without its last node. With any other test, members that would pass are missed.
   */
  public final Stream<LevelSequence> pruned(Predicate<? super LevelSequence> predicate) {
    requireNonNull(predicate, "predicate");
    return StreamSupport.stream(
        new PrunedSpliterator<>(source(), LevelSequence::toArray, asSlice(), predicate), false);
  }

  /**
   * The rank of the member that is isomorphic to this tree, at no more cost than {@link #get}.
   *
   * @throws NoSuchElementException if no member is isomorphic to the tree
   */
  public final BigInteger rankOf(LevelSequence tree) {
    BigInteger rank = findRank(tree);
    if (rank == null) {
      String name =
          tree.getSize() <= 64 ? "the tree " + tree : "this tree of " + tree.getSize() + " nodes";
      throw new NoSuchElementException(name + " is not a member of " + this);
    }
    return rank;
  }

  /**
   * Whether a member is isomorphic to this tree. Takes O(n log n) time; in a slice, as long as
   * {@link #rankOf}.
   */
  public final boolean contains(LevelSequence tree) {
    return asSlice().window().isWhole()
        ? description().listing().contains(canonical(tree))
        : findRank(tree) != null;
  }

  /**
   * The slice that starts at the member isomorphic to this tree, and runs to the end.
   *
   * @throws NoSuchElementException if the tree is not a member
   */
  public final TreeFamily startingAt(LevelSequence tree) {
    return slice(rankOf(tree), count());
  }

  @Override
  public final TreeCursor cursor() {
    return (TreeCursor) super.cursor();
  }

  @Override
  public final LevelSequence get(long rank) {
    return super.get(rank);
  }

  @Override
  public final LevelSequence get(BigInteger rank) {
    return super.get(rank);
  }

  @Override
  public final TreeFamily slice(long from, long to) {
    return (TreeFamily) super.slice(from, to);
  }

  @Override
  public final TreeFamily slice(BigInteger from, BigInteger to) {
    return (TreeFamily) super.slice(from, to);
  }

  @Override
  public final TreeFamily reversed() {
    return (TreeFamily) super.reversed();
  }

  @Override
  public final List<TreeFamily> split(int parts) {
    requireRanks();
    return new Shards<>(this, parts);
  }

  @Override
  public final LevelSequence random(RandomGenerator random) {
    return super.random(random);
  }

  /** For the library's own use. */
  @Override
  protected final TreeCursor wrap(Cursor<LevelSequence> cursor) {
    return new TreeCursor(cursor);
  }

  @Override
  final TreeFamily with(Slice<LevelSequence> other) {
    return new TreeFamily(description(), other);
  }

  @Override
  final Object serialForm() {
    boolean needsTree = !asSlice().window().isWhole() && !asSlice().isRanked();
    String token =
        needsTree ? cursor().toToken() : new Token(identity(), BigInteger.ZERO, null).toString();
    return new SerialForms.Position(token, /* family= */ true);
  }

  /** The cursor at a rank in {@code 0..count()}, where the given tree stands, if it is known. */
  final TreeCursor cursorAt(BigInteger rank, int @Nullable [] tree) {
    if (tree == null) {
      return (TreeCursor) cursorAt(rank);
    }
    Batch<LevelSequence> batch = source().walkFrom(tree, asSlice().window().descending());
    return wrap(
        new Cursor<>(this, rank, Place.at(batch, asSlice().startingAt(rank).cappedCount())));
  }

  /** Throws if the invariant is seen to break its law on the whole family. */
  final Verdict checkLaw(Invariant<?> invariant) {
    return checkLaw(requireNonNull(invariant, "invariant"), description().kind().sameness());
  }

  private Verdict checkLaw(Invariant<?> invariant, Sameness sameness) {
    Description family = description();
    return invariant.checkLaw(
        sameness,
        List.of(family.kind(), family.sizes(), family.constraints()), // without its tables
        this::trialTrees);
  }

  final List<int[]> trialTrees() {
    return TrialTrees.of(description().listing(), description().kind().sameness());
  }

  final Description description() {
    return (Description) origin();
  }

  final Identity identity() {
    return new Identity(description(), asSlice().window());
  }

  private TreeFamily whole() {
    return with(new Slice<>(source(), Window.ALL));
  }

  private TreeSource<LevelSequence> source() {
    return (TreeSource<LevelSequence>) asSlice().source();
  }

  private int[] canonical(LevelSequence tree) {
    return description().kind().sameness().canonical(requireNonNull(tree, "tree").toArray());
  }

  private @Nullable BigInteger findRank(LevelSequence tree) {
    requireRanks();
    int[] levels = canonical(tree);
    Listing listing = description().listing();
    return listing.contains(levels)
        ? asSlice().window().fromWhole(listing.rankOf(levels), listing)
        : null;
  }
}
