package org.treestreams.internal.fold;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.polynomial.Coefficients;
import org.treestreams.internal.polynomial.LinearForm;
import org.treestreams.internal.polynomial.Terms;

/**
 * How the value of a fold comes from a polynomial that is linear in the root's last child.
 *
 * @param polynomials the polynomials of a state
 * @param form for the state of a tree, the polynomial of that tree with one more child, whose
 *     polynomials are the unknowns; null if it is not linear for this tree
 * @param value the value of a tree that has this polynomial
 */
public record Linearity<S, V>(
    Function<S, Coefficients[]> polynomials,
    Function<S, @Nullable LinearForm> form,
    Function<Terms, V> value) {
  <W> Linearity<S, W> andThen(Function<? super V, ? extends W> after) {
    return new Linearity<>(
        polynomials, form, terms -> after.apply(Folding.checkedValue(value.apply(terms))));
  }
}
