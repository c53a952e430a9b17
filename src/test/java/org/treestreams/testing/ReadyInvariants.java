package org.treestreams.testing;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.treestreams.Invariant;
import org.treestreams.Invariants;
import org.treestreams.TreeMatrix;

/** Every ready invariant. */
public final class ReadyInvariants {
  private ReadyInvariants() {}

  public static List<Invariant<?>> ofFreeTrees() {
    return List.of(
        Invariants.diameter(),
        Invariants.independenceNumber(),
        Invariants.matchingNumber(),
        Invariants.dominationNumber(),
        Invariants.wienerIndex(),
        Invariants.degreeSum((IntToLongFunction & Serializable) d -> (long) d * d),
        Invariants.edgeSum(
            (ToDoubleBiFunction<Integer, Integer> & Serializable) (a, b) -> 1 / Math.sqrt(a * b)),
        Invariants.degreeSequence(),
        Invariants.inertia(TreeMatrix.LAPLACIAN, 1, 1),
        Invariants.independencePolynomial(),
        Invariants.subtreePolynomial(),
        Invariants.characteristicPolynomial(),
        Invariants.laplacianPolynomial());
  }

  public static List<Invariant<?>> ofRootedTreesOnly() {
    return List.of(
        Invariants.height(),
        Invariants.sackinIndex(),
        Invariants.collessIndex(),
        Invariants.density());
  }

  public static List<Invariant<?>> all() {
    return Stream.concat(ofFreeTrees().stream(), ofRootedTreesOnly().stream()).toList();
  }
}
