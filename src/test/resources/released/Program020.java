import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.zip.CRC32;
import org.treestreams.*;

/** What the programs written against 0.2.0 share. */
abstract class Program020 {
  static List<Invariant<?>> polynomials() {
    return List.of(
        Invariants.independencePolynomial(),
        Invariants.subtreePolynomial(),
        Invariants.characteristicPolynomial(),
        Invariants.laplacianPolynomial());
  }

  /** Each ready invariant that suits free trees, and some that are made of them or by a user. */
  static List<Invariant<?>> ofFreeTrees() {
    List<Invariant<?>> all = new ArrayList<>(polynomials());
    all.addAll(
        List.of(
            Invariants.diameter(),
            Invariants.independenceNumber(),
            Invariants.matchingNumber(),
            Invariants.dominationNumber(),
            Invariants.wienerIndex(),
            Invariants.degreeSum(d -> (long) d * d),
            randic(),
            Invariants.edgeSum((a, b) -> a * b),
            Invariants.degreeSequence(),
            Invariants.independencePolynomial().andThen(p -> p.get(3)),
            Invariants.wienerIndex().andThen(w -> List.of(w % 7)),
            Invariants.diameter().with(Invariants.matchingNumber(), List::of),
            Invariants.characteristicPolynomial().with(Invariants.degreeSequence(), List::of),
            independentSets(0)));
    return all;
  }

  static List<Invariant<?>> ofRootedTrees() {
    List<Invariant<?>> all = ofFreeTrees();
    all.addAll(
        List.of(
            Invariants.height(),
            Invariants.sackinIndex(),
            Invariants.collessIndex(),
            Invariants.density()));
    return all;
  }

  static List<Invariant<?>> ofOrderedTrees() {
    List<Invariant<?>> all = ofRootedTrees();
    all.add(dependingOnOrder());
    return all;
  }

  static List<Invariant<?>> suiting(TreeFamily trees) {
    String name = trees.toString();
    return name.startsWith("free")
        ? ofFreeTrees()
        : name.startsWith("rooted") ? ofRootedTrees() : ofOrderedTrees();
  }

  static Invariant<Double> randic() {
    return Invariants.edgeSum((a, b) -> 1 / Math.sqrt(a * b));
  }

  /** A user's own: the number of independent sets, by a modulus unless that is 0. */
  static Invariant<List<Long>> independentSets(long modulus) {
    long m = modulus == 0 ? Long.MAX_VALUE : modulus;
    return Invariant.of(
        new Sets(1, 1),
        (a, b) -> new Sets(a.with() * b.without() % m, a.without() * (b.with() + b.without()) % m),
        sets -> List.of((sets.with() + sets.without()) % m));
  }

  static Invariant<List<Integer>> dependingOnOrder() {
    return Invariant.<Integer, List<Integer>>of(1, (a, b) -> (2 * a + b * b) % 5, List::of);
  }

  private record Sets(long with, long without) {}

  /** The number of items, and a checksum of their texts in order. */
  static String checksum(Iterable<?> items) {
    CRC32 crc = new CRC32();
    long count = 0;
    for (Object item : items) {
      crc.update((item + "\n").getBytes(StandardCharsets.UTF_8));
      count++;
    }
    return count + "#" + Long.toHexString(crc.getValue());
  }

  /** The members at evenly spread ranks, with the first and the last. */
  static <T> List<T> spread(Family<T> family, int steps) {
    List<T> members = new ArrayList<>();
    BigInteger last = family.count().subtract(BigInteger.ONE);
    for (int i = 0; i <= steps && last.signum() >= 0; i++) {
      members.add(
          family.get(last.multiply(BigInteger.valueOf(i)).divide(BigInteger.valueOf(steps))));
    }
    return members;
  }

  static String failure(Callable<?> call) {
    try {
      return "no failure, but " + call.call();
    } catch (Exception e) {
      return e.getClass().getName();
    }
  }

  static void print(Object... values) {
    System.out.println(Arrays.asList(values));
  }
}
