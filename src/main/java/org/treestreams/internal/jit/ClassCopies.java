package org.treestreams.internal.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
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
  private static final class Tag {}

  private static final Map<Class<?>, Tag> TAGS = new WeakHashMap<>();

  /** The copies, by the class to copy and then those of its collaborators. */
  private static final Map<List<Tag>, ClassCopy> COPIES = new LeastRecentlyUsed<>(MAX_COPIES);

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
    ClassCopy known = COPIES.get(key);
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
    COPIES.put(key, copy);
    return copy;
  }

  private static Tag tag(Class<?> type) {
    Tag tag = TAGS.get(type);
    if (tag == null) {
      tag = new Tag();
      TAGS.put(type, tag);
    }
    return tag;
  }
}
