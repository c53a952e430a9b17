package org.treestreams.internal.fold;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.polynomial.Coefficients;
import org.treestreams.internal.polynomial.LinearForm;
import org.treestreams.internal.polynomial.Terms;

/**
 * Makes the fold whose states are lists of polynomials. It finds the {@link Linearity} by grafting
 * a child whose polynomials are unknowns.
 *
 * @param <P> the public type of polynomials
 */
public final class PolynomialFolding<P> {
  /** Parents with no child, with one and with two: a graft seldom tells more kinds apart. */
  private static final int PARENTS_TRIED = 3;

  private final List<P> single;
  private final BinaryOperator<List<P>> graft;
  private final Function<? super List<P>, ? extends P> finish;
  private final Function<Terms, P> ofTerms;
  private final Function<P, Terms> toTerms;
  private final List<P> unknowns;

  public PolynomialFolding(
      List<P> single,
      BinaryOperator<List<P>> graft,
      Function<? super List<P>, ? extends P> finish,
      Function<Terms, P> ofTerms,
      Function<P, Terms> toTerms) {
    if (single.isEmpty()) {
      throw new IllegalArgumentException("single must hold at least one polynomial, but is empty");
    }
    this.single = single;
    this.graft = graft;
    this.finish = finish;
    this.ofTerms = ofTerms;
    this.toTerms = toTerms;
    this.unknowns =
        List.copyOf(
            IntStream.range(0, single.size()).mapToObj(LinearForm::unknown).map(ofTerms).toList());
  }

  /**
   * The fold.
   *
   * @throws IllegalArgumentException if the graft is not linear in the child of a small parent, or
   *     changes the length of a state
   */
  public Folding<List<P>, P> folding() {
    requireLinearGraft();
    Linearity<List<P>, P> linearity =
        form(single) == null ? null : new Linearity<>(this::polynomials, this::form, ofTerms);
    return new Folding<>(single, this::graft, finish, linearity);
  }

  private void requireLinearGraft() {
    List<P> parent = single;
    for (int children = 0; children < PARENTS_TRIED; children++) {
      try {
        graft(parent, unknowns);
        parent = graft(parent, single);
      } catch (RuntimeException e) {
        if (children == 0 || e instanceof LinearForm.NotLinearException) {
          throw e;
        }
        return; // the trees of its family may have no more children
      }
    }
  }

  private List<P> graft(List<P> parent, List<P> child) {
    List<P> state = Folding.checkedState(graft.apply(parent, child));
    if (state.size() != single.size()) {
      throw new IllegalArgumentException(
          "graft must return as many polynomials as single has, %s, but returned %s"
              .formatted(single.size(), state.size()));
    }
    return List.copyOf(state);
  }

  /** If the functions throw for another reason, they will again on the plain path. */
  private @Nullable LinearForm form(List<P> parent) {
    try {
      return LinearForm.of(toTerms.apply(finish.apply(graft(parent, unknowns))));
    } catch (RuntimeException e) {
      return null;
    }
  }

  private Coefficients[] polynomials(List<P> state) {
    Coefficients[] polynomials = new Coefficients[state.size()];
    Arrays.setAll(polynomials, index -> toTerms.apply(state.get(index)).coefficients());
    return polynomials;
  }
}
