package org.treestreams.internal.states;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleBiFunction;
import org.treestreams.internal.math.ExactSum;
import org.treestreams.internal.polynomial.Coefficients;

/**
 * The states of the invariants of degrees. The degree of a root is settled only when it is grafted,
 * which adds one to its children, or when the tree is finished.
 */
public final class Degrees {
  private Degrees() {}

  /** The sum of a function of the degree. */
  public record NodeSum(int children, long belowRoot) {
    public static final NodeSum SINGLE = new NodeSum(0, 0);

    public NodeSum graft(NodeSum child, IntToLongFunction term) {
      long childSum = Math.addExact(child.belowRoot, term.applyAsLong(child.children + 1));
      return new NodeSum(children + 1, Math.addExact(belowRoot, childSum));
    }

    public long sum(IntToLongFunction term) {
      return Math.addExact(belowRoot, term.applyAsLong(children));
    }
  }

  /**
   * The sum of a function of the two degrees of each edge.
   *
   * @param children how many children of the root have each degree, as the coefficients of x^degree
   * @param belowChildren the sum over the edges that do not meet the root
   */
  public record EdgeSum(int childCount, Coefficients children, ExactSum belowChildren) {
    public static final EdgeSum SINGLE = new EdgeSum(0, Coefficients.ZERO, ExactSum.ZERO);

    /**
     * Some thousand units in the last place, of the term or of the numbers near 1 that it is made
     * of.
     */
    private static final double ROUNDING = 1e-12;

    public EdgeSum graft(EdgeSum child, ToDoubleBiFunction<Integer, Integer> term) {
      int degree = child.childCount + 1;
      return new EdgeSum(
          childCount + 1,
          children.plus(Coefficients.power(degree)),
          belowChildren.plus(child.withRootDegree(degree, term)));
    }

    public double sum(ToDoubleBiFunction<Integer, Integer> term) {
      return withRootDegree(childCount, term).rounded();
    }

    private ExactSum withRootDegree(int rootDegree, ToDoubleBiFunction<Integer, Integer> term) {
      ExactSum sum = belowChildren;
      for (int degree = 1; degree < children.length(); degree++) {
        long edges = children.getLong(degree);
        double ofEdge = edges == 0 ? 0 : ofEdge(rootDegree, degree, term);
        for (long edge = 0; edge < edges; edge++) {
          sum = sum.plus(ofEdge);
        }
      }
      return sum;
    }

    /** A term that is symmetric but for rounding is always taken with the lesser degree first. */
    private static double ofEdge(int parent, int child, ToDoubleBiFunction<Integer, Integer> term) {
      double downwards = term.applyAsDouble(parent, child);
      if (parent <= child) {
        return downwards;
      }
      double upwards = term.applyAsDouble(child, parent);
      return Math.abs(upwards - downwards) <= ROUNDING * Math.max(1, Math.abs(upwards))
          ? upwards
          : downwards;
    }
  }

  /**
   * The degrees themselves.
   *
   * @param belowRoot how many of the other nodes have each degree, as the coefficients of x^degree
   */
  public record Sequence(int children, Coefficients belowRoot) {
    public static final Sequence SINGLE = new Sequence(0, Coefficients.ZERO);

    public Sequence graft(Sequence child) {
      return new Sequence(children + 1, belowRoot.plus(child.withRootDegree(child.children + 1)));
    }

    public List<Integer> descending() {
      Coefficients all = withRootDegree(children);
      List<Integer> degrees = new ArrayList<>();
      for (int degree = all.length() - 1; degree >= 0; degree--) {
        degrees.addAll(Collections.nCopies(all.get(degree).intValue(), degree));
      }
      return List.copyOf(degrees);
    }

    private Coefficients withRootDegree(int degree) {
      return belowRoot.plus(Coefficients.power(degree));
    }
  }
}
