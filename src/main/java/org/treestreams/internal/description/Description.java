package org.treestreams.internal.description;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.engine.JoinedListing;
import org.treestreams.internal.engine.Listing;
import org.treestreams.internal.math.Range;
import org.treestreams.internal.shape.Sameness;
import org.treestreams.internal.support.Checks;

/**
 * The identity of a whole family of trees: a factory, its arguments, and restrictions. It is the
 * same in whatever order the restrictions were made. {@link DescriptionParser} reads what it
 * prints.
 *
 * <p>Each way to make one checks its arguments, and throws {@link IllegalArgumentException}.
 */
public final class Description {
  private final Kind kind;
  private final Range values;

  /** The tightest bounds given for each restriction. They cross if they contradict each other. */
  private final Map<Restriction, Range> bounds;

  private final Constraints constraints;
  private final Listing listing;

  private Description(
      Kind kind, Range values, Map<Restriction, Range> bounds, Constraints constraints) {
    this.kind = kind;
    this.values = values;
    this.bounds = bounds;
    this.constraints = constraints;
    List<Listing> listings = new ArrayList<>();
    for (int value = sizes().min(); value <= sizes().max(); value++) {
      listings.add(kind.listing(value, constraints));
    }
    int maxChildren = constraints.maxChildren(kind.sameness() == Sameness.FREE);
    boolean hasShapeCount =
        isOfShapes()
            && values.min() >= 3
            && maxChildren >= 2
            && ShapeCounts.canCount(constraints)
            && constraints.leaves().contains(values.min());
    this.listing =
        hasShapeCount
            ? JoinedListing.of(
                listings, new ShapeCounts(kind.sameness(), values.min(), maxChildren))
            : JoinedListing.of(listings);
  }

  /** The family of one value of the kind's parameter. */
  public static Description of(Kind kind, int value) {
    Checks.within(kind.parameter().label, value, 0, kind.parameter().max);
    Range values = new Range(value, value);
    Constraints constraints =
        kind.parameter() == Kind.Parameter.LEAVES
            ? Constraints.NONE.withLeaves(values).asSeriesReduced()
            : Constraints.NONE;
    return new Description(kind, values, Map.of(), constraints);
  }

  /** The family of all sizes from min to max, smallest first. */
  public static Description of(Kind kind, int min, int max) {
    Checks.within("min", min, 0, kind.parameter().max);
    Checks.within("max", max, 0, kind.parameter().max);
    return new Description(kind, between(min, max), Map.of(), Constraints.NONE);
  }

  /** With a restriction that takes no argument. */
  public Description with(Restriction restriction) {
    return with(restriction, Range.ALL);
  }

  /** With a restriction to a value, or to at most that value if it is a maximum. */
  public Description with(Restriction restriction, int value) {
    Checks.atLeast(restriction.parameter, value, 0);
    return with(restriction, restriction.bounds(value));
  }

  /** With a restriction to an inclusive range. */
  public Description with(Restriction restriction, int min, int max) {
    return with(restriction, between(Checks.atLeast("min", min, 0), max));
  }

  private Description with(Restriction restriction, Range range) {
    Constraints narrower = restriction.narrow(constraints, range);
    if (!isOfShapes()) {
      String name = values.min() == values.max() ? "n" : "max";
      Checks.within(name + ", with a restriction,", values.max(), 0, narrower.maxSize());
    } else if (!ShapeCounts.canCount(narrower)) { // they must then be counted size by size
      String name = "leaves, with a bound on the " + restriction.parameter + ",";
      Checks.within(name, values.max(), 0, narrower.maxSize() / 2);
    }
    Range old = bounds.getOrDefault(restriction, Range.ALL);
    Map<Restriction, Range> tighter = new EnumMap<>(Restriction.class);
    tighter.putAll(bounds);
    tighter.put(restriction, old.tightened(range));
    return new Description(kind, values, tighter, narrower);
  }

  private static Range between(int min, int max) {
    if (max < min) {
      throw new IllegalArgumentException(
          "max must be at least min, which is " + min + ", but is " + max);
    }
    return new Range(min, max);
  }

  public Kind kind() {
    return kind;
  }

  /**
   * The numbers of nodes that the members may have; for a kind by height, that height. A shape of k
   * leaves has fewer than k inner nodes, as each has two children or more.
   */
  public Range sizes() {
    int k = values.min();
    return isOfShapes() ? new Range(k, Math.max(0, 2 * k - 1)) : values;
  }

  private boolean isOfShapes() {
    return kind.parameter() == Kind.Parameter.LEAVES;
  }

  public Constraints constraints() {
    return constraints;
  }

  /** The members. They keep their count and their tables for as long as the description lives. */
  public Listing listing() {
    return listing;
  }

  /** The calls that make the family, such as {@code free(1,20).withMaxDegree(4)}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(kind.method + "(" + Restriction.arguments(values) + ")");
    bounds.forEach((restriction, range) -> text.append(restriction.call(range)));
    return text.toString();
  }

  /** By the constraints, in which all bounds that contradict each other are alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Description that
        && kind == that.kind
        && values.equals(that.values)
        && constraints.equals(that.constraints);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.method, values, constraints);
  }
}
