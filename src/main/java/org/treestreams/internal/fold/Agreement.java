package org.treestreams.internal.fold;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How well two values of a fold agree, from the best to the worst. Values that are not equal are
 * compared part by part, so that a real may lie at any depth in a list, a record or another class.
 */
public enum Agreement {
  EQUAL,

  /** Their parts are equal, but for the rounding of reals; or they show no parts to compare. */
  ALIKE,

  /** Some reals differ, but are so small that both may be a rounded 0. */
  NEAR_ZERO,

  /**
   * They differ within a class that has no {@code equals} or hides its parts; or as reals that are
   * small, but too large for a rounded 0.
   */
  DOUBTFUL,

  DIFFERENT;

  /** A double has 16 digits, of which this leaves 7 to rounding and cancellation. */
  private static final double DOUBLE_ROUNDING = 1e-9;

  /** A float has 7 digits, of which this leaves 3. */
  private static final double FLOAT_ROUNDING = 1e-4;

  /** What is left when numbers of about 100 cancel as doubles, or of about 10 as floats. */
  private static final double DOUBLE_NOISE = 1e-13;

  private static final double FLOAT_NOISE = 1e-6;

  /** Up to these sizes a step of 1 is many units in the last place, and so is no rounding. */
  private static final double WHOLE_DOUBLES = 0x1p45;

  private static final double WHOLE_FLOATS = 0x1p18;

  public static Agreement of(Object a, Object b) {
    return Objects.deepEquals(a, b) ? EQUAL : new Comparison().run(a, b);
  }

  public boolean isWorseThan(Agreement other) {
    return compareTo(other) > 0;
  }

  private static Agreement ofReals(Number a, Number b) {
    double x = a.doubleValue();
    double y = b.doubleValue();
    double distance = Math.abs(x - y);
    double size = Math.min(Math.abs(x), Math.abs(y));
    boolean areFloats = x == a.floatValue() && y == b.floatValue();
    boolean areWhole = x == Math.rint(x) && y == Math.rint(y);
    if (areWhole && size < (a instanceof Float ? WHOLE_FLOATS : WHOLE_DOUBLES)) {
      return distance == 0 ? ALIKE : DIFFERENT;
    }
    double rounding = areFloats ? FLOAT_ROUNDING : DOUBLE_ROUNDING;
    if (distance <= rounding * size) {
      return ALIKE;
    }
    if (distance <= (areFloats ? FLOAT_NOISE : DOUBLE_NOISE)) {
      return NEAR_ZERO;
    }
    return distance <= rounding ? DOUBTFUL : DIFFERENT;
  }

  /** One comparison. It has a queue in place of recursion, as a value may be as deep as a tree. */
  private static final class Comparison {
    /** Two parts in the same place, and what it means if they differ. */
    private record Pair(@Nullable Object a, @Nullable Object b, Agreement ifDifferent) {}

    private final Deque<Pair> pending = new ArrayDeque<>();
    private final Set<Object> opened = Collections.newSetFromMap(new IdentityHashMap<>());

    Agreement run(Object a, Object b) {
      Agreement worst = ALIKE;
      pending.add(new Pair(a, b, DIFFERENT));
      while (!pending.isEmpty() && worst != DIFFERENT) {
        Pair pair = pending.remove();
        Agreement own = compare(pair.a, pair.b, pair.ifDifferent);
        Agreement capped = own == DIFFERENT ? pair.ifDifferent : own;
        worst = capped.isWorseThan(worst) ? capped : worst;
      }
      return worst;
    }

    /** Compares two objects as far as their parts, which it queues. */
    private Agreement compare(@Nullable Object a, @Nullable Object b, Agreement ifDifferent) {
      if (Objects.equals(a, b)) {
        return EQUAL;
      }
      if (a == null || b == null) {
        return DIFFERENT;
      }
      if (isReal(a) && a.getClass() == b.getClass()) {
        return ofReals((Number) a, (Number) b);
      }
      List<?> elementsOfA = elements(a);
      List<?> elementsOfB = elements(b);
      Agreement ofParts = a.getClass().isArray() || hasEquals(a) ? ifDifferent : DOUBTFUL;
      if (elementsOfA != null && elementsOfB != null) {
        return queue(a, elementsOfA, elementsOfB, ofParts);
      }
      if (a.getClass() != b.getClass()) {
        return hasEquals(a) ? DIFFERENT : DOUBTFUL;
      }
      List<?> fieldsOfA = fields(a);
      List<?> fieldsOfB = fields(b);
      return fieldsOfA != null && fieldsOfB != null
          ? queue(a, fieldsOfA, fieldsOfB, ofParts)
          : compareClosed(a, b);
    }

    private Agreement queue(Object owner, List<?> parts, List<?> others, Agreement ifDifferent) {
      if (parts.size() != others.size()) {
        return ifDifferent;
      }
      if (opened.add(owner)) { // a value may hold a cycle
        for (int i = 0; i < parts.size(); i++) {
          pending.add(new Pair(parts.get(i), others.get(i), ifDifferent));
        }
      }
      return ALIKE;
    }

    /** For a class of the JDK, or of a module that does not open it. */
    private static Agreement compareClosed(Object a, Object b) {
      if (hasEquals(a)) {
        return a.getClass().getName().startsWith("java.") ? DIFFERENT : DOUBTFUL;
      }
      boolean printsOtherwise = overrides(a, "toString") && !a.toString().equals(b.toString());
      return printsOtherwise ? DOUBTFUL : ALIKE;
    }

    private static boolean isReal(Object value) {
      return value instanceof Double || value instanceof Float || value instanceof BigDecimal;
    }

    /** What a container holds, in an order that rounding seldom changes; null for other objects. */
    private static @Nullable List<?> elements(Object value) {
      if (value.getClass().isArray()) {
        return IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> Array.get(value, i))
            .toList();
      } else if (value instanceof Map<?, ?> map) {
        return elements(map.entrySet());
      } else if (value instanceof Set<?> set) {
        return set.stream().sorted(Comparator.comparing(String::valueOf)).toList();
      } else if (value instanceof Collection<?> collection) {
        return new ArrayList<>(collection);
      } else if (value instanceof io.vavr.collection.Seq<?> sequence) {
        return sequence.toJavaList();
      } else if (value instanceof Map.Entry<?, ?> entry) {
        return Arrays.asList(entry.getKey(), entry.getValue());
      } else if (value instanceof Optional<?> optional) {
        return optional.stream().toList();
      } else if (value instanceof OptionalDouble optional) {
        return optional.stream().boxed().toList();
      }
      return null;
    }

    /** The values of all the fields of an object, or null if one of them cannot be read. */
    private static @Nullable List<?> fields(Object value) {
      List<@Nullable Object> values = new ArrayList<>();
      try {
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
          for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
              if (!field.trySetAccessible()) {
                return null;
              }
              values.add(field.get(value));
            }
          }
        }
      } catch (IllegalAccessException | SecurityException e) {
        return null;
      }
      return values;
    }

    private static boolean hasEquals(Object value) {
      return overrides(value, "equals", Object.class);
    }

    private static boolean overrides(Object value, String method, Class<?>... parameters) {
      try {
        return value.getClass().getMethod(method, parameters).getDeclaringClass() != Object.class;
      } catch (NoSuchMethodException e) {
        throw new LinkageError("every class has " + method, e);
      }
    }
  }
}
