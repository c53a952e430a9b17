package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.fold.Folding;
import org.treestreams.internal.fold.Law;
import org.treestreams.internal.fold.PolynomialFolding;
import org.treestreams.internal.fold.Recipe;
import org.treestreams.internal.fold.Sides;
import org.treestreams.internal.fold.TrialTrees;
import org.treestreams.internal.fold.Verdict;
import org.treestreams.internal.shape.Sameness;
import org.treestreams.internal.support.Checks;
import org.treestreams.internal.support.Twin;
import org.treestreams.internal.support.Uncopied;

/**
 * A function of a tree that is a fold from the leaves up. Neighbouring trees are made of the same
 * few subtrees, so {@link TreeFamily#evaluate} shares the work between them. {@link Invariants} has
 * ready invariants, which are made in just the same way as yours:
 *
 * <pre>{@code
 * record Sets(long withRoot, long without) {}
 * Invariant<Long> independentSets = Invariant.of(
 *     new Sets(1, 1),
 *     (a, b) -> new Sets(a.withRoot() * b.without(), a.without() * (b.withRoot() + b.without())),
 *     sets -> sets.withRoot() + sets.without());
 * }</pre>
 *
 * <p><b>The law:</b> trees that are isomorphic in the sense of the family get the same value. So on
 * rooted trees the value must not depend on the order of the grafts, and on free trees not on the
 * root either. A family tries the law on some of its members, unless the invariant is a ready one
 * that keeps the law by proof. As it runs, it compares a few values with {@link #apply}. These
 * checks find most slips, but are no proof. They allow for rounding of about 1e-9 in a double and
 * 1e-4 in a float, relative to its size, but for none between small whole numbers. A greater
 * difference is refused even if rounding caused it.
 *
 * <p>An invariant is immutable and thread-safe. Two invariants are equal if the same calls made
 * them, with equal arguments. An invariant is serialisable if its arguments are.
 *
 * @param <V> the type of the value
 */
public final class Invariant<V> implements Function<LevelSequence, V>, Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private final transient Uncopied<Recipe> recipe;
  private final transient Uncopied<Folding<?, V>> folding;

  /** The widest sense of sameness in which the law is proven, as it is for the ready invariants. */
  private final transient @Nullable Sameness proven;

  /** The nodes of the last tree whose sides passed the law. A race only repeats a look-up. */
  private transient int sizeTried;

  /** All use of the final fields above goes through this, as Kryo leaves them null or empty. */
  private final Twin twin = new Twin(this);

  private Invariant(Recipe recipe, Folding<?, V> folding) {
    this(recipe, folding, null);
  }

  private Invariant(Recipe recipe, Folding<?, V> folding, @Nullable Sameness proven) {
    this.proven = proven;
    this.recipe = new Uncopied<>(recipe);
    this.folding = new Uncopied<>(folding);
  }

  /**
   * The invariant of a fold. Both functions must be pure, and never return null. States are shared
   * between trees and threads, so nothing may change a state once it is made.
   *
   * @param single the state of a tree with one node
   * @param graft from the states of trees a and b, the state of a with b hung under its root as the
   *     last child
   * @param finish the value of a state
   */
  public static <S, V> Invariant<V> of(
      S single, BinaryOperator<S> graft, Function<? super S, ? extends V> finish) {
    List<Object> arguments =
        List.of(
            requireNonNull(single, "single"),
            requireNonNull(graft, "graft"),
            requireNonNull(finish, "finish"));
    return new Invariant<>(
        new Recipe("of", List.of(), arguments), new Folding<S, V>(single, graft, finish));
  }

  /**
   * As {@link #of}, where a state is a list of polynomials and the value is a polynomial. {@link
   * TreeFamily#evaluateInBulk} then computes many values at once, with the processor's vector
   * instructions.
   *
   * <pre>{@code
   * // The independent sets without the root, and those with it.
   * Invariant<Polynomial> independence = Invariant.ofPolynomials(
   *     List.of(Polynomial.of(1), Polynomial.of(0, 1)),
   *     (a, b) -> List.of(a.get(0).times(b.get(0).plus(b.get(1))), a.get(1).times(b.get(0))),
   *     sets -> sets.get(0).plus(sets.get(1)));
   * }</pre>
   *
   * @param single at least one polynomial; every state has as many
   * @param graft linear in the child: it takes sums, differences and products of the child's
   *     polynomials, but no product has two factors that come from the child, and it reads nothing
   *     of the child's polynomials, not even a degree. The library also calls it with unknowns in
   *     the child's place.
   * @param finish any function, though vector instructions serve only a linear function
   * @throws IllegalArgumentException if the graft is not linear in the child, or changes the length
   *     of a state
   */
  public static Invariant<Polynomial> ofPolynomials(
      List<Polynomial> single,
      BinaryOperator<List<Polynomial>> graft,
      Function<? super List<Polynomial>, ? extends Polynomial> finish) {
    List<Polynomial> first = Checks.copyWithoutNull("single", single);
    List<Object> arguments =
        List.of(first, requireNonNull(graft, "graft"), requireNonNull(finish, "finish"));
    return new Invariant<>(
        new Recipe("ofPolynomials", List.of(), arguments),
        new PolynomialFolding<Polynomial>(first, graft, finish, Polynomial::new, Polynomial::terms)
            .folding());
  }

  /** The value of one tree, with one graft for each edge. */
  @Override
  public V apply(LevelSequence tree) {
    return folding().apply(tree.toArray());
  }

  /**
   * By node, the value of the tree {@linkplain LevelSequence#rerootedAt rooted there}, as an
   * unmodifiable list. It takes three to five grafts for each node, and d log d for a node of
   * degree d.
   *
   * @throws IllegalArgumentException if the value is seen to depend on the order of the children
   */
  public List<V> atEachRoot(LevelSequence tree) {
    return sides(tree).atEachRoot();
  }

  /**
   * For each edge in the order of {@link LevelSequence#getEdges}, {@code combine(above, below)} of
   * the values of the two trees that its deletion leaves, each rooted at its end of the edge. The
   * list is unmodifiable, and the call costs about as much as {@link #atEachRoot}.
   *
   * @param combine a function that never returns null
   * @throws IllegalArgumentException if the value is seen to depend on the order of the children
   */
  public <R> List<R> atEachEdge(
      LevelSequence tree, BiFunction<? super V, ? super V, ? extends R> combine) {
    requireNonNull(combine, "combine");
    return sides(tree).atEachEdge(combine);
  }

  /** The law is tried on the small trees, and on the first tree of each size. */
  private Sides<?, V> sides(LevelSequence tree) {
    int[] levels = requireNonNull(tree, "tree").toArray();
    if (levels.length != sizeTried) {
      checkLaw(Sameness.ROOTED, levels.length, () -> TrialTrees.smallAndRerooted(levels))
          .requireAlike();
      sizeTried = levels.length;
    }
    return new Sides<>(folding(), levels);
  }

  /** The invariant whose value is a function of this invariant's value. */
  @Override
  public <W> Invariant<W> andThen(Function<? super V, ? extends W> after) {
    return new Invariant<>(
        new Recipe("andThen", List.of(this), List.of(requireNonNull(after, "after"))),
        folding().andThen(after),
        proven());
  }

  /** The invariant that asks two questions in one pass, and combines the answers. */
  public <W, X> Invariant<X> with(
      Invariant<W> other, BiFunction<? super V, ? super W, ? extends X> combine) {
    return new Invariant<>(
        new Recipe(
            "with",
            List.of(this, requireNonNull(other, "other")),
            List.of(requireNonNull(combine, "combine"))),
        folding().with(other.folding(), combine),
        proven() == Sameness.FREE || other.proven() == null ? other.proven() : proven());
  }

  /** The calls that make this invariant, such as {@code wienerIndex().andThen(f)}. */
  @Override
  public String toString() {
    return recipe().toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Invariant<?> that && recipe().equals(that.recipe());
  }

  @Override
  public int hashCode() {
    return recipe().hashCode();
  }

  /** The same invariant as a ready one of free trees, which its method and arguments name. */
  Invariant<V> named(String method, Object... arguments) {
    return new Invariant<>(
        new Recipe(method, List.of(), List.of(arguments)), folding(), Sameness.FREE);
  }

  /** The same ready invariant, which may depend on the root. */
  Invariant<V> ofRootedTrees() {
    return new Invariant<>(recipe(), folding(), Sameness.ROOTED);
  }

  /**
   * Tries the law on some members of a family, unless it is proven or was tried before.
   *
   * @param family stands for the members, by its {@code equals}
   * @throws IllegalArgumentException if the law is seen to be broken
   */
  Verdict checkLaw(Sameness sameness, Object family, Supplier<List<int[]>> members) {
    boolean isRootIgnored = sameness == Sameness.FREE || sameness == Sameness.FREE_PLANE;
    if (proven() == Sameness.FREE || (proven() == Sameness.ROOTED && !isRootIgnored)) {
      return Verdict.KEPT;
    }
    return Verdict.remembered(
        List.of(recipe(), sameness, family),
        () -> Law.check(folding(), sameness, members.get(), "the invariant " + this));
  }

  private @Nullable Sameness proven() {
    return twin.of(this).proven;
  }

  Folding<?, V> folding() {
    return twin.of(this).folding.get();
  }

  private Recipe recipe() {
    return twin.of(this).recipe.get();
  }

  @Serial
  private Object writeReplace() {
    return new SerialForms.Question(recipe());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForms.bypassed();
  }
}
