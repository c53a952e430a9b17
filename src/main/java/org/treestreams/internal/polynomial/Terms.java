package org.treestreams.internal.polynomial;

/** What the public polynomial holds. An override gives the answer of the coefficients sooner. */
public sealed interface Terms permits Coefficients, DeferredTerms, LinearForm {
  Coefficients coefficients();

  /** Whether no coefficient has a square that is less than the product of its neighbours. */
  default boolean isLogConcave() {
    return coefficients().isLogConcave();
  }
}
