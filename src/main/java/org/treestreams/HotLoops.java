package org.treestreams;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/**
 * Gives each class of consumer a copy of the {@link HotLoop}.
 *
 * <p>HotSpot inlines a call only while that line of code has seen at most two classes. One shared
 * loop would therefore slow down for good once a program had run three kinds of pipeline. A copy is
 * the same class file loaded again, as a hidden class, and so has a profile of its own.
 */
final class HotLoops {
  /** A shorter listing is over before a copy would be compiled. */
  static final long MIN_TREES = 1 << 20;

  private static final Emitter SHARED = new HotLoop();
  private static final Map<Class<?>, Emitter> COPIES = new WeakHashMap<>();

  private HotLoops() {}

  /** The loop with which to hand so many trees to this consumer. */
  static Emitter serving(Consumer<?> action, long trees) {
    if (trees < MIN_TREES) {
      return SHARED;
    }
    synchronized (COPIES) {
      return COPIES.computeIfAbsent(action.getClass(), type -> copy());
    }
  }

  private static Emitter copy() {
    try (InputStream file = HotLoop.class.getResourceAsStream("HotLoop.class")) {
      if (file == null) {
        return SHARED;
      }
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClass(file.readAllBytes(), true).lookupClass();
      return (Emitter) copy.getDeclaredConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return SHARED; // a platform that defines no classes at run time gives the same trees, slower
    }
  }
}
