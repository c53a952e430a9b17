package org.treestreams.internal.polynomial;

/** What the public polynomial holds. An override gives the answer of the coefficients sooner. */
public sealed interface Terms permits Coefficients, DeferredTerms, LinearForm {
  Coefficients coefficients();

  /** One more than the degree: 0 for the polynomial 0. */
  default int length() {
    return coefficients().length();
  }

  /**
   * The coefficient of x^k, for any k from 0.
   *
   * @throws ArithmeticException if it does not fit
   */
  default long getLong(int k) {
    return coefficients().getLong(k);
  }

  /** Whether no coefficient has a square that is less than the product of its neighbours. */
  default boolean isLogConcave() {
    return coefficients().isLogConcave();
  }
}
