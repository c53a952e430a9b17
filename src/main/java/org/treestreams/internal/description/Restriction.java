package org.treestreams.internal.description;

import java.util.Set;
import org.treestreams.internal.engine.Constraints;
import org.treestreams.internal.math.Range;

/** The methods that restrict a family, in the order in which a description names them. */
public enum Restriction {
  LEAVES("withLeaves", Form.RANGE, "leaves", Kind.ORDERED, Kind.ROOTED, Kind.FREE),
  HEIGHT("withHeight", Form.RANGE, "height", Kind.ORDERED, Kind.ROOTED),
  DIAMETER("withDiameter", Form.RANGE, "diameter", Kind.FREE),
  MAX_CHILDREN("withMaxChildren", Form.MAXIMUM, "children", Kind.ORDERED, Kind.ROOTED),
  MAX_DEGREE("withMaxDegree", Form.MAXIMUM, "degree", Kind.FREE),
  SERIES_REDUCED("seriesReduced", Form.FLAG, "", Kind.ORDERED, Kind.ROOTED, Kind.FREE),
  UNICENTROIDAL("unicentroidal", Form.FLAG, "", Kind.FREE_PLANE),
  BICENTROIDAL("bicentroidal", Form.FLAG, "", Kind.FREE_PLANE);

  /** What a method takes: a value or two bounds, an upper bound, or nothing. */
  enum Form {
    RANGE,
    MAXIMUM,
    FLAG
  }

  final String method;
  final Form form;

  /** The name of the method's one parameter. */
  final String parameter;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
  private final Set<Kind> kinds;

  Restriction(String method, Form form, String parameter, Kind... kinds) {
    this.method = method;
    this.form = form;
    this.parameter = parameter;
    this.kinds = Set.of(kinds);
  }

  boolean appliesTo(Kind kind) {
    return kinds.contains(kind.byNodes());
  }

  /** What the engine is asked for, with these bounds too. A flag ignores them. */
  Constraints narrow(Constraints constraints, Range bounds) {
    return switch (this) {
      case LEAVES -> constraints.withLeaves(bounds);
      case HEIGHT, DIAMETER -> constraints.withHeightOrDiameter(bounds);
      case MAX_CHILDREN, MAX_DEGREE -> constraints.withMaxBranching(bounds.max());
      case SERIES_REDUCED -> constraints.asSeriesReduced();
      case UNICENTROIDAL -> constraints.withCentroids(new Range(1, 1));
      case BICENTROIDAL -> constraints.withCentroids(new Range(2, 2));
    };
  }

  /** The bounds that a call with this one argument sets. */
  Range bounds(int value) {
    return switch (form) {
      case RANGE -> new Range(value, value);
      case MAXIMUM -> new Range(0, value);
      case FLAG -> throw new AssertionError(method + " takes no argument");
    };
  }

  /** The call that sets these bounds, with its dot. Bounds that cross take two calls. */
  String call(Range bounds) {
    if (form != Form.FLAG && bounds.isAll()) {
      return "";
    }
    if (bounds.min() > bounds.max()) {
      return call(bounds(bounds.max())) + call(bounds(bounds.min()));
    }
    String arguments =
        switch (form) {
          case RANGE -> arguments(bounds);
          case MAXIMUM -> String.valueOf(bounds.max());
          case FLAG -> "";
        };
    return "." + method + "(" + arguments + ")";
  }

  /** A range as the arguments of a call: one value, or two bounds. */
  static String arguments(Range range) {
    return range.min() + (range.max() == range.min() ? "" : "," + range.max());
  }
}
