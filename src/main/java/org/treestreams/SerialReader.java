package org.treestreams;

import java.io.InvalidObjectException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.description.Token;
import org.treestreams.internal.source.CappedCounts;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.support.Excerpts;

/**
 * Makes the object that each of the {@link SerialForms} stands for, by the public factories and
 * their checks. It uses all of this package, and no class names it but by reflection.
 */
final class SerialReader implements SerialForms.Reader {
  @Override
  public Object read(Object form) throws InvalidObjectException {
    try {
      return resolve(form);
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | ClassCastException
        | NullPointerException e) {
      InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
      invalid.initCause(e);
      throw invalid;
    }
  }

  private static Object resolve(Object form) {
    if (form instanceof SerialForms.Tree tree) {
      return LevelSequence.of(tree.levels);
    } else if (form instanceof SerialForms.Position at) {
      return at.family ? Trees.remaining(Token.parse(at.token)) : Trees.resume(at.token);
    } else if (form instanceof SerialForms.Composed composed) {
      return compose(composed);
    } else if (form instanceof SerialForms.Part part) {
      return cut((Family<?>) part.whole, part);
    } else if (form instanceof SerialForms.Rank at) {
      return at.family.cursorAt(checkRank(at.family, at.rank));
    } else if (form instanceof SerialForms.Pair pair) {
      return new Folded<>(pair.tree, pair.value);
    } else if (form instanceof SerialForms.Terms terms) {
      return Polynomial.of(Arrays.asList(terms.coefficients));
    }
    return make((SerialForms.Question) form);
  }

  @SuppressWarnings("unchecked") // a function is given the members that it was written with
  private static Family<?> compose(SerialForms.Composed form) {
    return switch (Composition.Call.valueOf(form.call)) {
      case OF -> Families.of((List<?>) form.argument);
      case TRANSFORM -> part(form, 0).transform((Function<Object, ?>) form.argument);
      case EVALUATE -> ((TreeFamily) part(form, 0)).evaluate((Invariant<?>) form.argument);
      case EVALUATE_IN_BULK ->
          ((TreeFamily) part(form, 0)).evaluateInBulk((Invariant<?>) form.argument);
      case MEMBERS -> census(form).members(predicate(form));
      case EVALUATE_MEMBERS ->
          census(form).evaluateMembers(predicate(form), (Invariant<?>) form.parts[1]);
      case CONCAT ->
          Families.concat(
              IntStream.range(0, form.parts.length)
                  .<Family<?>>mapToObj(index -> part(form, index))
                  .toList());
      case PRODUCT ->
          Families.product(
              part(form, 0), part(form, 1), (BiFunction<Object, Object, ?>) form.argument);
      case SUBSETS -> Families.subsets(part(form, 0), (Integer) form.argument);
      case MULTISETS -> Families.multisets(part(form, 0), (Integer) form.argument);
      case NODE_COLOURINGS -> Colourings.ofNodes(tree(form), equivalence(form), colours(form));
      case EDGE_COLOURINGS -> Colourings.ofEdges(tree(form), equivalence(form), colours(form));
      case ORIENTATIONS -> Colourings.orientations(tree(form), equivalence(form));
    };
  }

  private static LevelSequence tree(SerialForms.Composed form) {
    return (LevelSequence) ((List<?>) form.argument).get(0);
  }

  private static Equivalence equivalence(SerialForms.Composed form) {
    return Equivalence.valueOf((String) ((List<?>) form.argument).get(1));
  }

  private static int colours(SerialForms.Composed form) {
    return (Integer) ((List<?>) form.argument).get(2);
  }

  @SuppressWarnings("unchecked") // a tolerance leaves values of other types as they are
  private static Census<?> census(SerialForms.Composed form) {
    List<?> arguments = (List<?>) form.argument;
    TreeFamily trees = (TreeFamily) part(form, 0);
    Census<?> census =
        arguments.size() > 3
            ? Census.of(trees, (Invariant<Double>) arguments.get(0), (Double) arguments.get(3))
            : Census.of(trees, (Invariant<?>) arguments.get(0));
    return census.withStateLimit((Long) arguments.get(2));
  }

  @SuppressWarnings("unchecked") // as above
  private static Predicate<Object> predicate(SerialForms.Composed form) {
    return (Predicate<Object>) ((List<?>) form.argument).get(1);
  }

  private static Family<?> part(SerialForms.Composed form, int index) {
    return (Family<?>) form.parts[index];
  }

  private static <T> Family<T> cut(Family<T> forwards, SerialForms.Part form) {
    Family<T> family = form.reversed ? forwards.reversed() : forwards;
    if (form.to != null) {
      return family.slice(form.from, form.to);
    }
    return form.from.signum() == 0
        ? family
        : family.with(family.asSlice().startingAt(checkRank(family, form.from)));
  }

  @SuppressWarnings("unchecked") // a function is given the values that it was written with
  private static Invariant<?> make(SerialForms.Question form) {
    return switch (form.method) {
      case "of" ->
          Invariant.of(
              form.arguments[0],
              (BinaryOperator<Object>) form.arguments[1],
              (Function<Object, ?>) form.arguments[2]);
      case "ofPolynomials" ->
          Invariant.ofPolynomials(
              (List<Polynomial>) form.arguments[0],
              (BinaryOperator<List<Polynomial>>) form.arguments[1],
              (Function<List<Polynomial>, Polynomial>) form.arguments[2]);
      case "andThen" ->
          ((Invariant<?>) form.parts[0]).andThen((Function<Object, ?>) form.arguments[0]);
      case "with" ->
          ((Invariant<?>) form.parts[0])
              .with(
                  (Invariant<?>) form.parts[1], (BiFunction<Object, Object, ?>) form.arguments[0]);
      case "diameter" -> Invariants.diameter();
      case "independenceNumber" -> Invariants.independenceNumber();
      case "matchingNumber" -> Invariants.matchingNumber();
      case "dominationNumber" -> Invariants.dominationNumber();
      case "wienerIndex" -> Invariants.wienerIndex();
      case "degreeSum" -> Invariants.degreeSum((IntToLongFunction) form.arguments[0]);
      case "edgeSum" ->
          Invariants.edgeSum((ToDoubleBiFunction<Integer, Integer>) form.arguments[0]);
      case "degreeSequence" -> Invariants.degreeSequence();
      case "independencePolynomial" -> Invariants.independencePolynomial();
      case "subtreePolynomial" -> Invariants.subtreePolynomial();
      case "characteristicPolynomial" -> Invariants.characteristicPolynomial();
      case "laplacianPolynomial" -> Invariants.laplacianPolynomial();
      case "inertia" ->
          Invariants.inertia(
              (TreeMatrix) form.arguments[0], (Long) form.arguments[1], (Long) form.arguments[2]);
      case "height" -> Invariants.height();
      case "sackinIndex" -> Invariants.sackinIndex();
      case "collessIndex" -> Invariants.collessIndex();
      case "density" -> Invariants.density();
      default ->
          throw new IllegalArgumentException(
              "this release has no invariant " + Excerpts.of(form.method));
    };
  }

  private static BigInteger checkRank(Family<?> family, BigInteger rank) {
    Slice<?> slice = family.asSlice();
    boolean isReachable = slice.isRanked() || CappedCounts.of(rank) < CappedCounts.HUGE;
    if (rank.signum() < 0 || !isReachable || slice.compareCountTo(rank) < 0) {
      throw new IllegalArgumentException(family + " has no place at rank " + Excerpts.of(rank));
    }
    return rank;
  }
}
