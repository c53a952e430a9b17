package org.treestreams.internal.compose;

import io.vavr.Lazy;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.Checksums;
import org.treestreams.internal.support.Excerpts;

/**
 * The identity of a composed family: the call that made it. Two are equal if their parts and their
 * arguments are.
 */
public final class Composition {
  /** The calls. Their names are part of the serial form. */
  public enum Call {
    OF,
    TRANSFORM,
    EVALUATE,
    CONCAT,
    PRODUCT,
    SUBSETS,
    MULTISETS,
    MEMBERS,
    EVALUATE_IN_BULK,
    EVALUATE_MEMBERS,
    NODE_COLOURINGS,
    EDGE_COLOURINGS,
    ORIENTATIONS
  }

  private final Call call;
  private final List<?> parts;
  private final Object argument;
  private final Lazy<String> text;

  /**
   * Names a call.
   *
   * @param parts the families that it was given, and the second invariant of a census
   * @param argument its function, its invariant, its k, its elements or a list of its arguments
   */
  public Composition(Call call, List<?> parts, Object argument) {
    this.call = call;
    this.parts = parts;
    this.argument = argument;
    this.text = Lazy.of(() -> shortened(fullText()));
  }

  public Call call() {
    return call;
  }

  public List<?> parts() {
    return parts;
  }

  public Object argument() {
    return argument;
  }

  /** The call, with {@code f} for a function. It is the same in every JVM, as checkpoints need. */
  @Override
  public String toString() {
    return text.get();
  }

  private String fullText() {
    return switch (call) {
      case OF -> "of(" + arguments() + ")";
      case TRANSFORM -> parts.get(0) + ".transform(f)";
      case EVALUATE -> parts.get(0) + ".evaluate(" + argument + ")";
      case EVALUATE_IN_BULK -> parts.get(0) + ".evaluateInBulk(" + argument + ")";
      case MEMBERS -> census() + ".members(f)";
      case EVALUATE_MEMBERS -> census() + ".evaluateMembers(f," + parts.get(1) + ")";
      case CONCAT -> "concat(" + joined(parts, Object::toString) + ")";
      case PRODUCT -> "product(" + joined(parts, Object::toString) + ",f)";
      case SUBSETS -> "subsets(" + parts.get(0) + "," + argument + ")";
      case MULTISETS -> "multisets(" + parts.get(0) + "," + argument + ")";
      case NODE_COLOURINGS -> "nodeColourings(" + arguments() + ")";
      case EDGE_COLOURINGS -> "edgeColourings(" + arguments() + ")";
      case ORIENTATIONS -> "orientations(" + arguments() + ")";
    };
  }

  private String arguments() {
    return joined((List<?>) argument, Composition::element);
  }

  private String census() {
    List<?> arguments = (List<?>) argument;
    // Unlike the decimal form, the hexadecimal one is the same on every JDK.
    String tolerance =
        arguments.size() > 3
            ? ".withTolerance(" + Double.toHexString((Double) arguments.get(3)) + ")"
            : "";
    return "census(" + parts.get(0) + "," + arguments.get(0) + ")" + tolerance;
  }

  private static String joined(List<?> items, Function<Object, String> text) {
    return items.stream().map(text).collect(Collectors.joining(","));
  }

  /** The text of a user's own class may hold an address, which differs from one JVM to the next. */
  private static String element(Object element) {
    boolean isStable =
        element instanceof Number
            || element instanceof String
            || element instanceof Character
            || element instanceof Boolean
            || element instanceof Enum<?>
            || (element instanceof Comparable<?>
                && element.getClass().getName().startsWith("org.treestreams."));
    return isStable ? element.toString() : "?";
  }

  /** Shared parts would make the text grow exponentially, so a checksum stands for a long one. */
  private static String shortened(String text) {
    String excerpt = Excerpts.of(text);
    return excerpt.equals(text) ? text : excerpt + "#" + Checksums.of(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Composition that
            && call == that.call
            && argument.equals(that.argument)
            && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return Objects.hash(call.name(), parts.size(), argument);
  }
}
