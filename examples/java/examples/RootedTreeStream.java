package examples;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;

/**
 * The idea of the library without its tuning: a recursion turned into a persistent stream.
 *
 * <p>The recursion prints a prefix that has n nodes, and otherwise calls itself for each level that
 * the next node may take. What it has yet to do, its <i>continuation</i>, is a stack of calls. Here
 * that stack is an immutable list, so the stream can stop after any tree, and go on from there any
 * number of times.
 */
public final class RootedTreeStream {

  /**
   * A left-heavy prefix. Its next node may copy the node {@code copyDistance} positions back,
   * unless that distance is 0.
   */
  private record Call(Vector<Integer> levels, int copyDistance) {

    /** The next node goes on with the copy, or takes a lower level and copies its elder sibling. */
    List<Call> children() {
      int t = levels.size();
      int highest = copyDistance == 0 ? t : levels.get(t - copyDistance);
      return List.range(1, highest)
          .map(lower -> new Call(levels.append(lower), t - levels.lastIndexOf(lower)))
          .append(new Call(levels.append(highest), copyDistance));
    }
  }

  private RootedTreeStream() {}

  /** The rooted trees of n nodes, in the order of {@code Trees.rooted(n)}. n must be positive. */
  public static Stream<Vector<Integer>> of(int n) {
    return resume(n, List.of(new Call(Vector.of(0), 0)));
  }

  private static Stream<Vector<Integer>> resume(int n, List<Call> continuation) {
    List<Call> calls = continuation;
    while (!calls.isEmpty() && calls.head().levels().size() < n) {
      calls = calls.tail().prependAll(calls.head().children());
    }
    List<Call> after = calls.drop(1);
    return calls.isEmpty()
        ? Stream.empty()
        : Stream.cons(calls.head().levels(), () -> resume(n, after));
  }

  public static void main(String[] args) {
    int n = new Usage("RootedTreeStream NODES", args, 1).number(0, 1, 12);
    of(n).forEach(levels -> System.out.println(levels.mkString(" ")));
  }
}
