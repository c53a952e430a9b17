package org.treestreams.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each combination of collaborators its own copy of a small class on a hot path.
 *
 * <p>HotSpot inlines a call only while that line of code has seen at most two classes. A shared
 * loop would therefore slow down for good once a program had run three kinds of pipeline. A copy is
 * the same class file loaded again, as a hidden class, and so has a profile of its own.
 *
 * <p>The class must be top-level and have one constructor. Its copy is not a subtype of it, so it
 * must be used through an interface, and no signature in it may name it: that rules out a record,
 * and a lambda that uses {@code this}.
 */
public final class ClassCopies {
  /** Less work is over before a copy would be compiled. */
  static final long MIN_MEMBERS = 1 << 20;

  /** The root of a trie of classes: first the class to copy, then those of its collaborators. */
  private static final ClassCopies ROOT = new ClassCopies();

  private final Map<Class<?>, ClassCopies> branches = new WeakHashMap<>(2);

  /** How many members have been announced for this combination, until they reach the minimum. */
  private long announced;

  private @Nullable Constructor<?> copy;

  private ClassCopies() {}

  /**
   * An object that behaves as the original does: that itself until enough members have come its
   * way, or on a platform that defines no classes at run time.
   *
   * @param members how many members it is about to handle
   * @param arguments what the original's constructor was given. Their classes choose the copy.
   */
  public static <T> T specialised(T original, long members, Object... arguments) {
    Constructor<?> constructor = constructor(original.getClass(), members, arguments);
    if (constructor == null) {
      return original;
    }
    try {
      @SuppressWarnings("unchecked") // T is an interface, which the copy implements too
      T copy = (T) constructor.newInstance(arguments);
      return copy;
    } catch (ReflectiveOperationException e) {
      return original;
    }
  }

  private static synchronized @Nullable Constructor<?> constructor(
      Class<?> original, long members, Object[] arguments) {
    ClassCopies node = ROOT.branch(original);
    for (Object argument : arguments) {
      node = node.branch(argument.getClass());
    }
    if (node.announced < MIN_MEMBERS) {
      node.announced += Math.min(members, MIN_MEMBERS);
      node.copy = node.announced < MIN_MEMBERS ? null : define(original, arguments);
    }
    return node.copy;
  }

  private ClassCopies branch(Class<?> type) {
    ClassCopies branch = branches.get(type);
    if (branch == null) {
      branch = new ClassCopies();
      branches.put(type, branch);
    }
    return branch;
  }

  private static @Nullable Constructor<?> define(Class<?> original, Object[] arguments) {
    List<Class<?>> classes = Arrays.stream(arguments).<Class<?>>map(Object::getClass).toList();
    String name = "/" + original.getName().replace('.', '/') + ".class";
    try (InputStream file = original.getResourceAsStream(name)) {
      if (file == null) {
        return null;
      }
      Constructor<?> constructor =
          MethodHandles.privateLookupIn(original, MethodHandles.lookup())
              .defineHiddenClassWithClassData(file.readAllBytes(), classes, true)
              .lookupClass()
              .getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor;
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null; // the original gives the same results, slower
    }
  }

  /**
   * The class of an argument for which a copy was made; {@code Object} for the original. A copy
   * keeps it in a constant, for {@link #as}.
   */
  public static Class<?> argumentClass(MethodHandles.Lookup copy, int index) {
    try {
      Class<?> type =
          MethodHandles.classDataAt(copy, ConstantDescs.DEFAULT_NAME, Class.class, index);
      return type == null ? Object.class : type;
    } catch (IllegalAccessException e) {
      return Object.class;
    }
  }

  /**
   * The argument, cast to its constant class, so that a call on it is inlined even with no profile.
   * A busy compiler collects none, as in a search on all cores, which then takes twice as long.
   */
  @SuppressWarnings("unchecked") // the cast returns its argument
  public static <T> T as(Class<?> type, T argument) {
    return (T) type.cast(argument);
  }
}
