package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleBiFunction;
import org.treestreams.internal.spectrum.ExactPivots;
import org.treestreams.internal.states.Degrees;
import org.treestreams.internal.states.Numbers;

/**
 * Ready invariants. The height, the Sackin and Colless indices and the density are of rooted trees;
 * the others suit every family.
 *
 * <p>All values are exact. A value that would overflow a {@code Long} throws {@link
 * ArithmeticException}.
 */
public final class Invariants {
  private static final Polynomial ZERO = Polynomial.of();
  private static final Polynomial ONE = Polynomial.of(1);
  private static final Polynomial X = Polynomial.of(0, 1);

  private Invariants() {}

  /** The number of edges on a longest path. */
  public static Invariant<Integer> diameter() {
    return Invariant.of(
            Numbers.Diameter.SINGLE, Numbers.Diameter::graft, Numbers.Diameter::diameter)
        .named("diameter");
  }

  /** The most nodes of which no two are neighbours. */
  public static Invariant<Integer> independenceNumber() {
    return Invariant.of(
            Numbers.Independence.SINGLE, Numbers.Independence::graft, Numbers.Independence::nodes)
        .named("independenceNumber");
  }

  /** The most edges of which no two meet. */
  public static Invariant<Integer> matchingNumber() {
    return Invariant.of(Numbers.Matching.SINGLE, Numbers.Matching::graft, Numbers.Matching::edges)
        .named("matchingNumber");
  }

  /** The fewest nodes such that every other node is a neighbour of one of them. */
  public static Invariant<Integer> dominationNumber() {
    return Invariant.of(
            Numbers.Domination.SINGLE, Numbers.Domination::graft, Numbers.Domination::number)
        .named("dominationNumber");
  }

  /** The sum of the distances over all unordered pairs of nodes. */
  public static Invariant<Long> wienerIndex() {
    return Invariant.of(Numbers.Wiener.SINGLE, Numbers.Wiener::graft, Numbers.Wiener::index)
        .named("wienerIndex");
  }

  /**
   * The sum of {@code f(degree)} over the nodes. With {@code d -> d * d} it is the first Zagreb
   * index.
   */
  public static Invariant<Long> degreeSum(IntToLongFunction f) {
    requireNonNull(f, "f");
    return Invariant.of(Degrees.NodeSum.SINGLE, (a, b) -> a.graft(b, f), state -> state.sum(f))
        .named("degreeSum", f);
  }

  /**
   * The sum of {@code f(degree, degree)} over the edges. With {@code (a, b) -> 1 / Math.sqrt(a *
   * b)} it is the Randić index. The terms are added exactly and rounded once, so trees with the
   * same terms get the very same double.
   *
   * @param f a function with finite values; an infinity or NaN throws {@link ArithmeticException}.
   *     If f is symmetric but for rounding, an edge gets {@code f(lesser, greater)} from either
   *     end. Only rooted trees allow an asymmetric f, and an edge then gets {@code f(parent,
   *     child)}.
   */
  public static Invariant<Double> edgeSum(ToDoubleBiFunction<Integer, Integer> f) {
    requireNonNull(f, "f");
    return Invariant.of(Degrees.EdgeSum.SINGLE, (a, b) -> a.graft(b, f), state -> state.sum(f))
        .named("edgeSum", f)
        .ofRootedTrees();
  }

  /** The degrees of the nodes, as an unmodifiable list in descending order. */
  public static Invariant<List<Integer>> degreeSequence() {
    return Invariant.of(
            Degrees.Sequence.SINGLE, Degrees.Sequence::graft, Degrees.Sequence::descending)
        .named("degreeSequence");
  }

  /** The coefficient of x^k counts the sets of k nodes of which no two are neighbours. */
  public static Invariant<Polynomial> independencePolynomial() {
    return Invariant.ofPolynomials(
            List.of(ONE, X), Invariants::graftIndependentSets, Invariants::sum)
        .named("independencePolynomial");
  }

  /** A state has the independent sets without the root, and those with it. */
  private static List<Polynomial> graftIndependentSets(List<Polynomial> a, List<Polynomial> b) {
    return List.of(a.get(0).times(sum(b)), a.get(1).times(b.get(0)));
  }

  /** The coefficient of x^k counts the connected sets of k nodes, for k from 1. */
  public static Invariant<Polynomial> subtreePolynomial() {
    return Invariant.ofPolynomials(List.of(ZERO, X), Invariants::graftSubtrees, Invariants::sum)
        .named("subtreePolynomial");
  }

  /**
   * A state has the subtrees without the root, and those with it. A subtree with the root takes one
   * with the child, or none.
   */
  private static List<Polynomial> graftSubtrees(List<Polynomial> a, List<Polynomial> b) {
    return List.of(a.get(0).plus(sum(b)), a.get(1).times(b.get(1).plus(ONE)));
  }

  private static Polynomial sum(List<Polynomial> withoutAndWithRoot) {
    return withoutAndWithRoot.get(0).plus(withoutAndWithRoot.get(1));
  }

  /** The determinant of {@code xI - A}, for the adjacency matrix A. */
  public static Invariant<Polynomial> characteristicPolynomial() {
    return Invariant.ofPolynomials(List.of(X, ONE), Invariants::graftAdjacent, a -> a.get(0))
        .named("characteristicPolynomial");
  }

  /**
   * A state has the determinant, and its minor without the root's row and column. The graft expands
   * the determinant along the new edge, which adds two entries to the matrix.
   */
  private static List<Polynomial> graftAdjacent(List<Polynomial> a, List<Polynomial> b) {
    return List.of(
        a.get(0).times(b.get(0)).minus(a.get(1).times(b.get(1))), a.get(1).times(b.get(0)));
  }

  /** The determinant of {@code xI - L}, for the Laplacian matrix L. */
  public static Invariant<Polynomial> laplacianPolynomial() {
    return Invariant.ofPolynomials(List.of(X, ONE), Invariants::graftLaplacian, a -> a.get(0))
        .named("laplacianPolynomial");
  }

  /** As {@link #graftAdjacent}, where the edge also raises the degree at both its ends. */
  private static List<Polynomial> graftLaplacian(List<Polynomial> a, List<Polynomial> b) {
    Polynomial raised = b.get(0).minus(b.get(1));
    return List.of(a.get(0).times(raised).minus(a.get(1).times(b.get(0))), a.get(1).times(raised));
  }

  /**
   * Exactly how many eigenvalues of a matrix lie below, at and above a fraction. Nothing is
   * rounded. It computes in {@code long}s until they would overflow, so a small numerator and
   * denominator are the fastest.
   *
   * @throws IllegalArgumentException if the denominator is 0
   */
  public static Invariant<Inertia> inertia(TreeMatrix matrix, long numerator, long denominator) {
    ExactPivots pivots =
        new ExactPivots(requireNonNull(matrix, "matrix").pencil(), numerator, denominator);
    return Invariant.of(pivots.single(), pivots::graft, tree -> pivots.finish(tree, Inertia::new))
        .named("inertia", matrix, numerator, denominator);
  }

  /** Of a rooted tree: the greatest level. */
  public static Invariant<Integer> height() {
    return Invariant.<Integer, Integer>of(0, (a, b) -> Math.max(a, b + 1), height -> height)
        .named("height")
        .ofRootedTrees();
  }

  /** Of a rooted tree: the sum of the levels of the leaves. */
  public static Invariant<Long> sackinIndex() {
    return Invariant.of(Numbers.Sackin.SINGLE, Numbers.Sackin::graft, Numbers.Sackin::index)
        .named("sackinIndex")
        .ofRootedTrees();
  }

  /**
   * Of a rooted binary tree: the sum over the nodes of the difference between the leaves under
   * their two children. In any other tree a node adds the most leaves under a child less the
   * fewest.
   */
  public static Invariant<Long> collessIndex() {
    return Invariant.of(Numbers.Colless.SINGLE, Numbers.Colless::graft, Numbers.Colless::index)
        .named("collessIndex")
        .ofRootedTrees();
  }

  /** Of a rooted tree: Butcher's density, the product of the sizes of the subtrees at all nodes. */
  public static Invariant<BigInteger> density() {
    return Invariant.of(Numbers.Density.SINGLE, Numbers.Density::graft, Numbers.Density::density)
        .named("density")
        .ofRootedTrees();
  }
}
