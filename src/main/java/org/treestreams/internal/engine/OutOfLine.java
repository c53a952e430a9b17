package org.treestreams.internal.engine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls {@link Endings#lookUp} in a way that the JIT compiler cannot inline.
 *
 * <p>Left alone, HotSpot compiles that whole recursion into each method of a walk, several times
 * over. The code is no faster for it, and a stream takes twice as long to reach its full speed.
 */
final class OutOfLine {
  /** Not final, because the compiler sees through a constant handle. */
  private static MethodHandle lookUp = find();

  private OutOfLine() {}

  static Table lookUp(Endings endings, int t, int low, int top) {
    try {
      return (Table) lookUp.invokeExact(endings, t, low, top);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError("lookUp declares no checked exception", e);
    }
  }

  private static MethodHandle find() {
    MethodType type = MethodType.methodType(Table.class, int.class, int.class, int.class);
    try {
      return MethodHandles.lookup().findVirtual(Endings.class, "lookUp", type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Endings.lookUp is missing", e);
    }
  }
}
