package org.treestreams.internal.jit;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class file loaded again as a hidden class, or the note that this failed.
 *
 * <p>The class must be top-level and have one constructor. Its copy is not a subtype of it, so it
 * must be used through an interface, and no signature in it may name it. It may have no lambda. An
 * optimiser can break these rules after the compiler, so they are checked here.
 */
final class ClassCopy {
  private final @Nullable Constructor<?> constructor;

  ClassCopy(Class<?> original, Object[] arguments) {
    this.constructor = define(original, arguments);
  }

  /** A new instance of the copy; or else the original, which gives the same results, slower. */
  @SuppressWarnings("unchecked") // T is an interface, which the copy implements too
  <T> T instanceLike(T original, Object[] arguments) {
    try {
      return constructor == null ? original : (T) constructor.newInstance(arguments);
    } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
      return original;
    }
  }

  private static @Nullable Constructor<?> define(Class<?> original, Object[] arguments) {
    String name = "/" + original.getName().replace('.', '/') + ".class";
    try (InputStream in = original.getResourceAsStream(name)) {
      byte[] file = in == null ? null : in.readAllBytes();
      if (file == null || !takes(original, arguments) || namesItself(original) || hasLambda(file)) {
        return null;
      }
      Constructor<?> copied =
          MethodHandles.privateLookupIn(original, MethodHandles.lookup())
              .defineHiddenClass(file, /* initialize= */ true)
              .lookupClass()
              .getDeclaredConstructors()[0];
      copied.setAccessible(true);
      return copied;
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  /** An optimiser may drop a parameter, or merge two classes with their constructors. */
  private static boolean takes(Class<?> original, Object[] arguments) {
    Constructor<?>[] constructors = original.getDeclaredConstructors();
    return constructors.length == 1 && constructors[0].getParameterCount() == arguments.length;
  }

  /** In the copy that name would mean the original, which may fail only at the first use. */
  private static boolean namesItself(Class<?> original) {
    List<Class<?>> named = new ArrayList<>();
    for (Field field : original.getDeclaredFields()) {
      named.add(field.getType());
    }
    for (Method method : original.getDeclaredMethods()) {
      named.add(method.getReturnType());
      named.addAll(List.of(method.getParameterTypes()));
    }
    return named.contains(original);
  }

  /** JDK 17 cannot link a lambda in a hidden class, and says so only when it is first reached. */
  private static boolean hasLambda(byte[] classFile) {
    return new String(classFile, StandardCharsets.ISO_8859_1)
        .contains("java/lang/invoke/LambdaMetafactory");
  }
}
