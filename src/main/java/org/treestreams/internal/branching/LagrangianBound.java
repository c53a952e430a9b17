package org.treestreams.internal.branching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.math.Range;

/**
 * Tells that a prefix is a dead end, long before a search would run out of nodes.
 *
 * <p>A member has a known number of nodes, and bounded leaves. So it has a known least weight on
 * any {@link Scale}, and a prefix whose {@link Capacity} is less begins no member. The scales that
 * matter count the nodes, and charge a price for each leaf if leaves must be few, or for each inner
 * node if they must be many. This is Lagrange's relaxation: the surplus of capacity is convex in
 * the price, so a descent finds the price at which it is least.
 */
final class LagrangianBound {

  private final int size;
  private final Function<Scale, Capacity> newCapacity;
  private final List<Prices> all = new ArrayList<>();
  private final List<Capacity> capacities = new ArrayList<>();

  LagrangianBound(
      int size,
      Constraints constraints,
      int maxChildren,
      DepthRule depthRule,
      ChildNumbers numbers) {
    this.size = size;
    this.newCapacity = scale -> depthRule.capacity(scale, numbers);
    Range possible = constraints.possibleLeaves(size, depthRule.isFree());
    Range wanted = possible.tightened(constraints.leaves());
    boolean reduced = constraints.seriesReduced();
    // A new leaf brings at most a path from the root, so a higher price tells no more.
    int forLeaf = wanted.max() < possible.max() ? depthRule.maxLevel() : 0;
    all.add(
        new Prices(forLeaf, wanted.max(), price -> new Scale(1, 1 - price, maxChildren, reduced)));
    if (wanted.min() > possible.min() && maxChildren < size) {
      // A new inner node makes room for at most maxChildren nodes.
      all.add(
          new Prices(
              maxChildren, wanted.min(), price -> new Scale(1 - price, 1, maxChildren, reduced)));
    }
  }

  /** Whether the prefix that ends at node t begins no member. A false may be wrong. */
  boolean isDeadEnd(int t, int firstChanged) {
    for (Capacity capacity : capacities) {
      capacity.forgetFrom(firstChanged);
    }
    for (Prices prices : all) {
      if (prices.leastSurplus(t) < 0) {
        return true;
      }
    }
    return false;
  }

  /** The scales with the prices from 0 to a highest one. */
  private final class Prices {
    private final int leaves;
    private final IntFunction<Scale> scaleAt;
    private final @Nullable Capacity[] byPrice;
    private final int[] leastWeight;

    /** Where the last descent ended. A neighbouring prefix has much the same best price. */
    private int price;

    /** The lightest member has this many leaves. */
    Prices(int highest, int leaves, IntFunction<Scale> scaleAt) {
      this.leaves = leaves;
      this.scaleAt = scaleAt;
      this.byPrice = new Capacity[highest + 1];
      this.leastWeight = new int[highest + 1];
      this.price = highest; // at low prices the capacity may be infinite, which shows no slope
    }

    double leastSurplus(int t) {
      double least = surplus(price, t);
      for (int direction = -1, start = price; direction <= 1 && price == start; direction += 2) {
        while (least >= 0 && price + direction >= 0 && price + direction < byPrice.length) {
          double next = surplus(price + direction, t);
          if (!(next < least)) {
            break;
          }
          least = next;
          price += direction;
        }
      }
      return least;
    }

    private double surplus(int at, int t) {
      Capacity capacity = byPrice[at];
      if (capacity == null) {
        Scale scale = scaleAt.apply(at);
        capacity = newCapacity.apply(scale);
        capacities.add(capacity);
        byPrice[at] = capacity;
        leastWeight[at] = scale.inner() * (size - leaves) + scale.leaf() * leaves;
      }
      return capacity.heaviest(t) - leastWeight[at];
    }
  }
}
