package org.treestreams.internal.engine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Calls {@link Endings#lookUp} in a way that the JIT compiler cannot inline.
 *
 * <p>Left alone, HotSpot compiles that whole recursion into each method of a walk, several times
 * over. The code is no faster for it, and a stream takes twice as long to reach its full speed.
 *
 * <p>The handle has just the signature that {@code invokeExact} declares, from {@code Object[]} to
 * {@code Object}. ProGuard reports any other as a missing method, and does not rename the classes
 * in it. So the arguments travel in fields, which needs no allocation.
 */
final class OutOfLine {
  /** Not final, because the compiler sees through a constant handle. */
  static @Nullable MethodHandle call = find("call");

  private final Endings endings;
  private final Object[] self = {this};
  private int t;
  private int low;
  private int top;

  OutOfLine(Endings endings) {
    this.endings = endings;
  }

  EndingTable lookUp(int t, int low, int top) {
    this.t = t;
    this.low = low;
    this.top = top;
    MethodHandle handle = call;
    try {
      Object table = handle == null ? call(self) : (Object) handle.invokeExact(self);
      return (EndingTable) table;
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError("lookUp declares no checked exception", e);
    }
  }

  private static Object call(Object[] self) {
    OutOfLine request = (OutOfLine) self[0];
    return request.endings.lookUp(request.t, request.low, request.top);
  }

  /** Null if a shrinker has renamed the method. The plain call gives the same trees. */
  static @Nullable MethodHandle find(String name) {
    MethodType type = MethodType.methodType(Object.class, Object[].class);
    try {
      return MethodHandles.lookup().findStatic(OutOfLine.class, name, type);
    } catch (ReflectiveOperationException | SecurityException e) {
      return null;
    }
  }
}
