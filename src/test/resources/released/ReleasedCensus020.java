import java.math.BigInteger;
import java.util.*;
import java.util.function.Predicate;
import org.treestreams.*;

/**
 * The orders of a census in 0.2.0, on which stored ranks and checkpoints rest. It must print the
 * same with every later release.
 */
public class ReleasedCensus020 extends Program020 {
  public static void main(String[] args) {
    smallFamilies();
    sharedPolynomialStates();
    largeCoefficients();
    hugeFamilies();
  }

  static void smallFamilies() {
    for (TreeFamily trees :
        List.of(
            Trees.free(0),
            Trees.free(1),
            Trees.free(2),
            Trees.free(11),
            Trees.free(12),
            Trees.rooted(9),
            Trees.ordered(7),
            Trees.free(1, 10),
            Trees.rooted(3, 8),
            Trees.ordered(1, 6),
            Trees.freeShapes(8),
            Trees.rootedShapes(6),
            Trees.orderedShapes(5),
            Trees.freeShapes(10).withMaxDegree(3),
            Trees.rootedShapes(8).withMaxChildren(2),
            Trees.free(12).withMaxDegree(4).withLeaves(4, 6),
            Trees.free(9, 11).withDiameter(4, 5),
            Trees.free(14).seriesReduced(),
            Trees.rooted(9).withHeight(2, 4).withMaxChildren(3),
            Trees.rooted(6, 10).seriesReduced().withLeaves(4, 7),
            Trees.ordered(8).withHeight(2, 3).withLeaves(3, 4),
            Trees.ordered(5, 9).withMaxChildren(3).seriesReduced())) {
      suiting(trees).forEach(invariant -> whole(trees, invariant));
    }
  }

  /**
   * The order depends on which trees share a state. Different rooted trees share their polynomials
   * only from some size on, so these families are larger.
   */
  static void sharedPolynomialStates() {
    for (Invariant<?> invariant : polynomials()) {
      whole(Trees.free(15), invariant);
      whole(Trees.rooted(12), invariant);
      whole(Trees.ordered(9), invariant);
      ranks(Census.of(Trees.free(18), invariant).members(value -> true), 2000);
    }
    // The first two rooted trees with one Laplacian state have 16 nodes, and are among these.
    whole(
        Trees.rooted(16, 17).withMaxChildren(2).withLeaves(5).withHeight(6, 7),
        Invariants.laplacianPolynomial());
    whole(Trees.free(14), randic());
    whole(Trees.free(14), Invariants.degreeSequence());
  }

  /** Paths and stars, whose coefficients pass the range of a {@code long}. */
  static void largeCoefficients() {
    for (Invariant<?> invariant : polynomials()) {
      whole(Trees.free(108, 110).withMaxDegree(2), invariant);
      whole(Trees.rooted(60, 75).withHeight(1), invariant);
    }
  }

  static void hugeFamilies() {
    huge(Trees.free(70), Invariants.independenceNumber());
    huge(Trees.free(61), Invariants.matchingNumber());
    huge(Trees.free(56), Invariants.dominationNumber());
    huge(Trees.free(40), Invariants.diameter());
    huge(Trees.free(30), Invariants.degreeSum(d -> (long) d * d));
    huge(Trees.free(24), Invariants.degreeSequence());
    huge(Trees.free(20), Invariants.wienerIndex());
    huge(Trees.free(17), randic());
    huge(Trees.free(60), independentSets(3));
    huge(Trees.free(28), Invariants.diameter().with(Invariants.matchingNumber(), List::of));
    huge(Trees.free(50, 56), Invariants.matchingNumber().andThen(m -> List.of(m % 4)));
    huge(Trees.free(40).withMaxDegree(4), Invariants.independenceNumber());
    huge(Trees.free(26).withLeaves(8, 12).withDiameter(6, 9), Invariants.matchingNumber());
    huge(Trees.freeShapes(18), Invariants.matchingNumber());
    huge(Trees.rooted(50), Invariants.height());
    huge(Trees.rooted(18), Invariants.sackinIndex());
    huge(Trees.rooted(14), Invariants.density());
    huge(Trees.rooted(45, 50), independentSets(3));
    huge(Trees.rooted(36).withHeight(3, 6).withMaxChildren(3), Invariants.matchingNumber());
    huge(Trees.rootedShapes(18).withMaxChildren(2), Invariants.collessIndex());
    huge(Trees.ordered(45), Invariants.height());
    huge(Trees.ordered(40, 50), dependingOnOrder());
    huge(Trees.ordered(40).withMaxChildren(3), Invariants.independenceNumber());
    huge(Trees.orderedShapes(16), Invariants.height());
  }

  static <V> void whole(TreeFamily trees, Invariant<V> invariant) {
    Census<V> census = counted(trees, invariant);
    for (Predicate<V> predicate : selections(census)) {
      Family<LevelSequence> members = census.members(predicate);
      print(members, checksum(members), checksum(members.reversed()));
    }
  }

  static <V> void huge(TreeFamily trees, Invariant<V> invariant) {
    Census<V> census = counted(trees, invariant);
    selections(census).forEach(predicate -> ranks(census.members(predicate), 60));
  }

  static void ranks(Family<LevelSequence> members, int steps) {
    BigInteger third = members.count().divide(BigInteger.valueOf(3));
    Family<LevelSequence> rest = members.slice(third, members.count());
    print(
        members,
        members.count(),
        members.get(third),
        checksum(spread(members, steps)),
        checksum(spread(members.reversed(), 7)),
        checksum(rest.stream().limit(30).toList()),
        checksum(members.samples(new Random(1)).limit(5).toList()));
  }

  /** Values that are not comparable, as polynomials and lists, come in an order of the census. */
  static <V> Census<V> counted(TreeFamily trees, Invariant<V> invariant) {
    Census<V> census = Census.of(trees, invariant);
    Set<Map.Entry<V, BigInteger>> counts = census.getCounts().entrySet();
    print(
        census,
        "counts in any order",
        checksum(counts.stream().map(Object::toString).sorted().toList()),
        "in their order",
        checksum(counts));
    return census;
  }

  /** All values, and every third by its text, which does not depend on the order of the counts. */
  static <V> List<Predicate<V>> selections(Census<V> census) {
    TreeMap<String, V> byText = new TreeMap<>();
    census.getCounts().keySet().forEach(value -> byText.put(value.toString(), value));
    List<V> values = new ArrayList<>(byText.values());
    Set<V> chosen = new HashSet<>();
    for (int i = 0; i < values.size(); i += 3) {
      chosen.add(values.get(i));
    }
    return List.of(value -> true, chosen::contains);
  }
}
