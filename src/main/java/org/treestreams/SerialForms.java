package org.treestreams;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.description.Token;
import org.treestreams.internal.fold.Recipe;
import org.treestreams.internal.source.CappedCounts;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.source.Window;
import org.treestreams.internal.support.Excerpts;

/**
 * What is written in place of each serialisable type. These forms are a stored format, names and
 * all: they say nothing of internals, and reading one goes through the same checks as the public
 * factories.
 */
final class SerialForms {
  private SerialForms() {}

  static Object of(Family<?> family) {
    Window window = family.asSlice().window();
    if (family instanceof TreeFamily trees) {
      boolean needsTree = !window.isWhole() && !trees.asSlice().isRanked();
      String token =
          needsTree
              ? trees.cursor().toToken()
              : new Token(trees.identity(), BigInteger.ZERO, null).toString();
      return new Position(token, true);
    }
    // Any other origin, as of words, is a serial form itself.
    Object whole =
        family.origin() instanceof Composition composition
            ? new Composed(composition)
            : family.origin();
    return new Part(whole, window);
  }

  static Object of(Cursor<?> cursor) {
    return cursor instanceof TreeCursor trees
        ? new Position(trees.toToken(), false)
        : new Rank(cursor.family(), cursor.getRank());
  }

  static final class Tree implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final int[] levels;

    Tree(int[] levels) {
      this.levels = levels;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> LevelSequence.of(levels));
    }
  }

  /** A cursor among trees, or the family that remains from it. */
  static final class Position implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final String token;
    private final boolean family;

    Position(String token, boolean family) {
      this.token = token;
      this.family = family;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> family ? Trees.remaining(Token.parse(token)) : Trees.resume(token));
    }
  }

  /** A whole composed family, as the call that makes it. */
  @SuppressWarnings("serial") // what the user gave decides whether this is serialisable
  static final class Composed implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final String call;
    private final Object[] parts;
    private final Object argument;

    Composed(Composition composition) {
      this.call = composition.call().name();
      this.parts = composition.parts().toArray();
      this.argument = composition.argument();
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(this::compose);
    }

    @SuppressWarnings("unchecked") // a function is given the members that it was written with
    private Family<?> compose() {
      return switch (Composition.Call.valueOf(call)) {
        case OF -> Families.of((List<?>) argument);
        case TRANSFORM -> part(0).transform((Function<Object, ?>) argument);
        case EVALUATE -> ((TreeFamily) part(0)).evaluate((Invariant<?>) argument);
        case EVALUATE_IN_BULK -> ((TreeFamily) part(0)).evaluateInBulk((Invariant<?>) argument);
        case MEMBERS -> census().members(predicate());
        case EVALUATE_MEMBERS -> census().evaluateMembers(predicate(), (Invariant<?>) parts[1]);
        case CONCAT ->
            Families.concat(
                IntStream.range(0, parts.length).<Family<?>>mapToObj(this::part).toList());
        case PRODUCT ->
            Families.product(part(0), part(1), (BiFunction<Object, Object, ?>) argument);
        case SUBSETS -> Families.subsets(part(0), (Integer) argument);
        case MULTISETS -> Families.multisets(part(0), (Integer) argument);
        case NODE_COLOURINGS -> Colourings.ofNodes(tree(), equivalence(), colours());
        case EDGE_COLOURINGS -> Colourings.ofEdges(tree(), equivalence(), colours());
        case ORIENTATIONS -> Colourings.orientations(tree(), equivalence());
      };
    }

    private LevelSequence tree() {
      return (LevelSequence) ((List<?>) argument).get(0);
    }

    private Equivalence equivalence() {
      return Equivalence.valueOf((String) ((List<?>) argument).get(1));
    }

    private int colours() {
      return (Integer) ((List<?>) argument).get(2);
    }

    @SuppressWarnings("unchecked") // a tolerance leaves values of other types as they are
    private Census<?> census() {
      List<?> arguments = (List<?>) argument;
      TreeFamily trees = (TreeFamily) part(0);
      Census<?> census =
          arguments.size() > 3
              ? Census.of(trees, (Invariant<Double>) arguments.get(0), (Double) arguments.get(3))
              : Census.of(trees, (Invariant<?>) arguments.get(0));
      return census.withStateLimit((Long) arguments.get(2));
    }

    @SuppressWarnings("unchecked") // as above
    private Predicate<Object> predicate() {
      return (Predicate<Object>) ((List<?>) argument).get(1);
    }

    private Family<?> part(int index) {
      return (Family<?>) parts[index];
    }
  }

  /** Any family but one of trees: a whole one, perhaps reversed, and then sliced. */
  @SuppressWarnings("serial") // the whole is a serial form, and is read as a family
  static final class Part implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final Object whole;
    private final boolean reversed;
    private final BigInteger from;
    private final @Nullable BigInteger to;

    Part(Object whole, Window window) {
      this.whole = whole;
      this.reversed = window.descending();
      this.from = window.from();
      this.to = window.to();
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> cut((Family<?>) whole));
    }

    private <T> Family<T> cut(Family<T> forwards) {
      Family<T> family = reversed ? forwards.reversed() : forwards;
      if (to != null) {
        return family.slice(from, to);
      }
      return from.signum() == 0
          ? family
          : family.with(family.asSlice().startingAt(checkRank(family, from)));
    }
  }

  /** A cursor in any family but one of trees. Without ranks, reading it steps to its place. */
  static final class Rank implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final Family<?> family;
    private final BigInteger rank;

    Rank(Family<?> family, BigInteger rank) {
      this.family = family;
      this.rank = rank;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> family.cursorAt(checkRank(family, rank)));
    }
  }

  /** A tree with its value. */
  @SuppressWarnings("serial") // the value decides whether this is serialisable
  static final class Pair implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final LevelSequence tree;
    private final Object value;

    Pair(LevelSequence tree, Object value) {
      this.tree = tree;
      this.value = value;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> new Folded<>(tree, value));
    }
  }

  /** A polynomial, from its constant term on. */
  static final class Terms implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final BigInteger[] coefficients;

    Terms(BigInteger[] coefficients) {
      this.coefficients = coefficients;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(() -> Polynomial.of(Arrays.asList(coefficients)));
    }
  }

  /** An invariant, as the call that makes it. */
  @SuppressWarnings("serial") // what the user gave decides whether this is serialisable
  static final class Question implements Serializable {
    @Serial private static final long serialVersionUID = 1L;

    private final String method;
    private final Object[] parts;
    private final Object[] arguments;

    Question(Recipe recipe) {
      this.method = recipe.method();
      this.parts = recipe.parts().toArray();
      this.arguments = recipe.arguments().toArray();
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      return checked(this::make);
    }

    @SuppressWarnings("unchecked") // a function is given the values that it was written with
    private Invariant<?> make() {
      return switch (method) {
        case "of" ->
            Invariant.of(
                arguments[0],
                (BinaryOperator<Object>) arguments[1],
                (Function<Object, ?>) arguments[2]);
        case "ofPolynomials" ->
            Invariant.ofPolynomials(
                (List<Polynomial>) arguments[0],
                (BinaryOperator<List<Polynomial>>) arguments[1],
                (Function<List<Polynomial>, Polynomial>) arguments[2]);
        case "andThen" -> ((Invariant<?>) parts[0]).andThen((Function<Object, ?>) arguments[0]);
        case "with" ->
            ((Invariant<?>) parts[0])
                .with((Invariant<?>) parts[1], (BiFunction<Object, Object, ?>) arguments[0]);
        case "diameter" -> Invariants.diameter();
        case "independenceNumber" -> Invariants.independenceNumber();
        case "matchingNumber" -> Invariants.matchingNumber();
        case "dominationNumber" -> Invariants.dominationNumber();
        case "wienerIndex" -> Invariants.wienerIndex();
        case "degreeSum" -> Invariants.degreeSum((IntToLongFunction) arguments[0]);
        case "edgeSum" -> Invariants.edgeSum((ToDoubleBiFunction<Integer, Integer>) arguments[0]);
        case "degreeSequence" -> Invariants.degreeSequence();
        case "independencePolynomial" -> Invariants.independencePolynomial();
        case "subtreePolynomial" -> Invariants.subtreePolynomial();
        case "characteristicPolynomial" -> Invariants.characteristicPolynomial();
        case "laplacianPolynomial" -> Invariants.laplacianPolynomial();
        case "inertia" ->
            Invariants.inertia((TreeMatrix) arguments[0], (Long) arguments[1], (Long) arguments[2]);
        case "height" -> Invariants.height();
        case "sackinIndex" -> Invariants.sackinIndex();
        case "collessIndex" -> Invariants.collessIndex();
        case "density" -> Invariants.density();
        default ->
            throw new IllegalArgumentException(
                "this release has no invariant " + Excerpts.of(method));
      };
    }
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("the stream does not hold the serial form of this class");
  }

  private static BigInteger checkRank(Family<?> family, BigInteger rank) {
    Slice<?> slice = family.asSlice();
    boolean isReachable = slice.isRanked() || CappedCounts.of(rank) < CappedCounts.HUGE;
    if (rank.signum() < 0 || !isReachable || slice.compareCountTo(rank) < 0) {
      throw new IllegalArgumentException(family + " has no place at rank " + Excerpts.of(rank));
    }
    return rank;
  }

  private static Object checked(Supplier<Object> factory) throws InvalidObjectException {
    try {
      return factory.get();
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | ClassCastException
        | NullPointerException e) {
      InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
      invalid.initCause(e);
      throw invalid;
    }
  }
}
