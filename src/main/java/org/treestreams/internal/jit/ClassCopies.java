package org.treestreams.internal.jit;

import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.LeastRecentlyUsed;

/**
 * Gives each combination of collaborators its own copy of a small class on a hot path.
 *
 * <p>HotSpot inlines a call only while that line of code has seen at most two classes. A shared
 * loop would therefore slow down for good once a program had run three kinds of pipeline. A {@link
 * ClassCopy} is the same class file loaded again, and so has a profile of its own.
 *
 * <p>Only the most recently used copies are kept, and the JVM may unload the others. Nothing here
 * keeps a user's class loader alive.
 */
public final class ClassCopies {
  /** Less work is over before a copy would be compiled. */
  static final long MIN_MEMBERS = 1 << 20;

  /** Enough for a hundred pipelines of ten steps, at a few kilobytes for each copy. */
  static final int MAX_COPIES = 1_000;

  /** Counts are kept apart from copies, so that short listings never evict a copy. */
  private static final int MAX_COUNTS = 4_000;

  /** A shorter first round would cost more to set up than to list. */
  private static final int FIRST_ROUND = 256;

  /** Stands for a class in a key, without keeping it loaded. */
  private static final class Tag {
    /** Whether the class keeps alive a class loader that this library might outlive. */
    final boolean holdsOtherLoader;

    Tag(boolean holdsOtherLoader) {
      this.holdsOtherLoader = holdsOtherLoader;
    }
  }

  private static final Map<Class<?>, Tag> TAGS = new WeakHashMap<>();

  /**
   * The copies, by the class to copy and then those of its collaborators. A supplier gives null if
   * its copy has been unloaded.
   */
  private static final Map<List<Tag>, Supplier<@Nullable ClassCopy>> COPIES =
      new LeastRecentlyUsed<>(MAX_COPIES);

  /** How many members have been announced for each combination that has no copy. */
  private static final Map<List<Tag>, Long> ANNOUNCED = new LeastRecentlyUsed<>(MAX_COUNTS);

  private ClassCopies() {}

  /**
   * An object that behaves as the original does: that itself until enough members have come its
   * way, or if its class {@linkplain ClassCopy cannot be copied}.
   *
   * @param members how many members it is about to handle. A listing that may end early announces
   *     one {@linkplain #nextRound round} at a time.
   * @param arguments what the original's constructor was given. Their classes choose the copy.
   */
  public static <T> T specialised(T original, long members, Object... arguments) {
    ClassCopy copy = members == 0 ? null : copy(original.getClass(), members, arguments);
    return copy == null ? original : copy.instanceLike(original, arguments);
  }

  /**
   * How many more members to announce for a listing that may end at any member, as in {@code
   * findFirst}. Each round is three times what has been taken, until that is worth a copy; the next
   * then has no end, and is {@code Long.MAX_VALUE}.
   */
  public static long nextRound(long taken) {
    return taken >= MIN_MEMBERS / 4 ? Long.MAX_VALUE : Math.max(FIRST_ROUND, 3 * taken);
  }

  private static synchronized @Nullable ClassCopy copy(
      Class<?> original, long members, Object[] arguments) {
    List<Tag> key = new ArrayList<>(1 + arguments.length);
    key.add(tag(original));
    for (Object argument : arguments) {
      key.add(tag(argument.getClass()));
    }
    Supplier<@Nullable ClassCopy> kept = COPIES.get(key);
    ClassCopy known = kept == null ? null : kept.get();
    if (known != null) {
      return known;
    }
    long announced = ANNOUNCED.getOrDefault(key, 0L) + Math.min(members, MIN_MEMBERS);
    if (announced < MIN_MEMBERS) {
      ANNOUNCED.put(key, announced);
      return null;
    }
    ANNOUNCED.remove(key);
    ClassCopy copy = new ClassCopy(original, arguments);
    COPIES.put(key, keep(copy));
    return copy;
  }

  /**
   * A copy that has a user's class in a constant is held weakly, if that class can be unloaded. It
   * then lasts while it has instances, and otherwise until the JVM next unloads classes.
   */
  private static Supplier<@Nullable ClassCopy> keep(ClassCopy copy) {
    Class<?> type = copy.type();
    if (type == null || copy.constants().stream().noneMatch(c -> tag(c).holdsOtherLoader)) {
      return () -> copy;
    }
    TAGS.put(type, new Tag(/* holdsOtherLoader= */ true));
    return new WeakReference<>(copy)::get;
  }

  private static Tag tag(Class<?> type) {
    Tag tag = TAGS.get(type);
    if (tag == null) {
      tag = new Tag(!outlivesThisLibrary(type));
      TAGS.put(type, tag);
    }
    return tag;
  }

  /** Whether its loader is ours, or an ancestor of ours. */
  private static boolean outlivesThisLibrary(Class<?> type) {
    try {
      ClassLoader loader = type.getClassLoader();
      ClassLoader ours = ClassCopies.class.getClassLoader();
      while (ours != loader && ours != null) {
        ours = ours.getParent();
      }
      return ours == loader;
    } catch (SecurityException e) {
      return false;
    }
  }

  /**
   * The class of an argument for which a copy was made; {@code Object} for the original. A copy
   * asks in its static initialiser, and keeps the answer in a constant, for {@link #as}.
   */
  public static Class<?> argumentClass(MethodHandles.Lookup copy, int index) {
    return ClassCopy.argumentClass(copy, index);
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
