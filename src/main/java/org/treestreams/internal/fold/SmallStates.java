package org.treestreams.internal.fold;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The states of small trees under one fold, shared by all threads. Each is computed when it is
 * first needed, so a fold sees only parts of the trees that it is asked about.
 */
final class SmallStates<S> {
  /** There are 23,714 ordered trees up to this size. */
  private static final int MAX_ORDERED = 11;

  /** There are 20,299 left-heavy trees, whose polynomials take 7 MB. More are no faster. */
  private static final int MAX_LEFT_HEAVY = 13;

  /** There are 376,464, so states of three numbers take 14 MB. It halves the cuts at n = 26. */
  private static final int MAX_LEFT_HEAVY_IF_FLAT = 16;

  private static final int MAX_FLAT_FIELDS = 3;

  private final SmallTrees.Order order;
  private final int maxNodes;

  /** For each size that has been needed, the states by the numbers of their trees. */
  private final Map<Integer, AtomicReferenceArray<@Nullable S>> bySize = new HashMap<>();

  /** For a fold that has this state among others. */
  SmallStates(SmallTrees.Order order, Object state) {
    this.order = order;
    if (order == SmallTrees.Order.ANY) {
      this.maxNodes = MAX_ORDERED;
    } else {
      this.maxNodes = isFlat(state) ? MAX_LEFT_HEAVY_IF_FLAT : MAX_LEFT_HEAVY;
    }
  }

  /** Whether a state is a few primitives, so that it cannot grow with its tree. */
  private static boolean isFlat(Object state) {
    Class<?> type = state.getClass();
    Class<?> parent = type.getSuperclass();
    List<Field> fields =
        Stream.of(type.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .toList();
    return Modifier.isFinal(type.getModifiers())
        && (parent == Object.class || parent == Record.class || parent == Number.class)
        && !fields.isEmpty()
        && fields.size() <= MAX_FLAT_FIELDS
        && fields.stream().allMatch(field -> field.getType().isPrimitive());
  }

  /** The size of the largest small tree. */
  int maxNodes() {
    return maxNodes;
  }

  SmallTrees.Order order() {
    return order;
  }

  /** A new view of the states of one size. */
  synchronized StatesOfSize<S> ofSize(int nodes) {
    SmallTrees trees = SmallTrees.of(order, nodes);
    return new StatesOfSize<>(
        trees, bySize.computeIfAbsent(nodes, size -> new AtomicReferenceArray<>(trees.count())));
  }
}
