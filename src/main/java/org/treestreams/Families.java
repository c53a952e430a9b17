package org.treestreams;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.treestreams.internal.compose.CartesianProduct;
import org.treestreams.internal.compose.Choices;
import org.treestreams.internal.compose.Composition;
import org.treestreams.internal.compose.Concatenation;
import org.treestreams.internal.compose.Elements;
import org.treestreams.internal.source.Slice;
import org.treestreams.internal.support.Checks;

/**
 * Families made of other families. With {@link Family#transform} these say "every pair of trees",
 * "a tree with each of its roots" or "the forests of n nodes".
 *
 * <p>Each call lists and counts nothing. Its result is a full family: it has an exact count, goes
 * to a rank by going to a rank in its parts, splits evenly and reverses. Compositions may nest 200
 * deep; deeper nesting throws {@link IllegalArgumentException}.
 */
public final class Families {
  private Families() {}

  /** The elements of a list, none of which may be null. The list is copied. */
  public static <T> Family<T> of(List<? extends T> elements) {
    List<T> copy = Checks.copyWithoutNull("elements", elements);
    return new Family<>(
        new Composition(Composition.Call.OF, List.of(), copy), new Elements<>(copy));
  }

  /** The members of one family after those of another. With no family, the result is empty. */
  public static <T> Family<T> concat(List<? extends Family<? extends T>> families) {
    List<Family<? extends T>> parts = Checks.copyWithoutNull("families", families);
    List<Slice<? extends T>> slices = new ArrayList<>();
    for (Family<? extends T> part : parts) {
      slices.add(part.asSlice());
    }
    return new Family<>(
        new Composition(Composition.Call.CONCAT, parts, List.of()), new Concatenation<>(slices));
  }

  /**
   * {@code combine(x, y)} for each x of {@code a} and each y of {@code b}, with y running fastest.
   *
   * <pre>product(of(1, 2), of(a, b, c), ...)   1a 1b 1c 2a 2b 2c</pre>
   *
   * @param combine a pure function that never returns null. It runs whenever a member is made, as
   *     the function of {@link Family#transform} does.
   */
  public static <A, B, R> Family<R> product(
      Family<A> a, Family<B> b, BiFunction<? super A, ? super B, ? extends R> combine) {
    List<Family<?>> parts = List.of(requireNonNull(a, "a"), requireNonNull(b, "b"));
    return new Family<>(
        new Composition(Composition.Call.PRODUCT, parts, requireNonNull(combine, "combine")),
        new CartesianProduct<A, B, R>(a.asSlice(), b.asSlice(), combine));
  }

  /**
   * Each choice of k members of different ranks, as an unmodifiable list by ascending rank. The
   * choices are in lexicographic order of those ranks. For k = 0 the only choice is the empty list.
   *
   * <pre>subsets(of(a, b, c), 2)   ab ac bc</pre>
   *
   * @throws IllegalArgumentException unless k is between 0 and 1,000
   */
  public static <T> Family<List<T>> subsets(Family<T> family, int k) {
    return new Family<>(
        new Composition(Composition.Call.SUBSETS, List.of(requireNonNull(family, "family")), k),
        Choices.subsets(family.asSlice(), k));
  }

  /**
   * As {@link #subsets}, but a member may be chosen several times.
   *
   * <pre>multisets(of(a, b, c), 2)   aa ab ac bb bc cc</pre>
   *
   * @throws IllegalArgumentException unless k is between 0 and 1,000
   */
  public static <T> Family<List<T>> multisets(Family<T> family, int k) {
    return new Family<>(
        new Composition(Composition.Call.MULTISETS, List.of(requireNonNull(family, "family")), k),
        Choices.multisets(family.asSlice(), k));
  }
}
