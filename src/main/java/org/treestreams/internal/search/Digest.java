package org.treestreams.internal.search;

import io.vavr.Tuple;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treestreams.Folded;
import org.treestreams.Inertia;
import org.treestreams.LevelSequence;
import org.treestreams.Polynomial;
import org.treestreams.internal.math.Hashes;

/**
 * What a checkpoint keeps of a value, to know it again in another JVM. It calls no {@code hashCode}
 * or {@code toString} of a user's class, as those may go by identity: all objects of a kind that it
 * does not know have one digest. A change to it needs a new version of the checkpoint.
 *
 * @param hash stands for all parts but the finite reals
 * @param reals a weighted sum of their logarithms, as another JVM may round them otherwise; NaN if
 *     nothing is known of the value
 */
record Digest(long hash, double reals) {
  /** Agrees with every digest. */
  static final Digest UNKNOWN = new Digest(0, Double.NaN);

  private static final Digest OPAQUE = new Digest(0, 0);

  /** Far above the rounding of a {@code double}. It is relative for large reals, else absolute. */
  private static final double TOLERANCE = 1e-9;

  /** Widens the tolerance to some hundred units in the last place of a {@code float}. */
  private static final double FLOAT_WEIGHT = 1e-4;

  /** A value may be huge, or hold itself. */
  private static final int MAX_PARTS = 100_000;

  /** The {@code hashCode} of these is the same in every JVM, and in every release. */
  private static final Set<Class<?>> PLAIN =
      Set.of(
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          BigDecimal.class,
          String.class,
          LevelSequence.class,
          Inertia.class,
          Polynomial.class);

  static Digest of(@Nullable Object value) {
    try {
      return of(value, MAX_PARTS);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return UNKNOWN; // such as a record in a closed module, which another JVM may open
    }
  }

  /** Whether a key has the same {@linkplain Fingerprints fingerprint} in every JVM. */
  static boolean isPlain(@Nullable Object key) {
    return key instanceof List<?> list
        ? list.stream().allMatch(Digest::isPlain)
        : key == null || key instanceof Enum<?> || PLAIN.contains(key.getClass());
  }

  static Digest parse(String text) {
    String[] fields = text.split("/", -1);
    CheckpointText.require(fields.length <= 2);
    return new Digest(
        Long.parseUnsignedLong(fields[0], 16),
        fields.length == 1 ? 0 : Double.parseDouble(fields[1]));
  }

  boolean isKnown() {
    return !Double.isNaN(reals);
  }

  /** Whether another JVM may have made a value that is not equal, by its rounding alone. */
  boolean mayBeRounded() {
    return reals != 0;
  }

  boolean agreesWith(Digest other) {
    return !isKnown()
        || !other.isKnown()
        || (hash == other.hash && Math.abs(reals - other.reals) <= TOLERANCE);
  }

  @Override
  public String toString() {
    return Long.toHexString(hash) + (reals == 0 ? "" : "/" + reals);
  }

  private static Digest of(@Nullable Object value, int room) throws ReflectiveOperationException {
    if (value == null || room == 0) {
      return OPAQUE;
    }
    if (!(value instanceof List<?>) && isPlain(value)) {
      // A number keeps its digest if its type is widened.
      return new Digest(Fingerprints.hash(value instanceof Number ? value.toString() : value), 0);
    }
    if (value instanceof Double || value instanceof Float) {
      double real = ((Number) value).doubleValue();
      double weight = value instanceof Float ? FLOAT_WEIGHT : 1;
      // The 1 that is added keeps the real 0 from looking like a value with no reals.
      return Double.isFinite(real)
          ? new Digest(1, weight * (1 + Math.copySign(Math.log1p(Math.abs(real)), real)))
          : new Digest(Double.doubleToLongBits(real), 0);
    }
    Collection<?> parts = parts(value);
    return parts == null ? OPAQUE : ofParts(parts, room);
  }

  /** Only the order of a list counts, as that of a set may go by identity hashes. */
  private static Digest ofParts(Collection<?> parts, int room) throws ReflectiveOperationException {
    long hash = Hashes.mix(0, parts.size());
    double reals = 0;
    int index = 0;
    for (Object part : parts) {
      Digest digest = of(part, room / (parts.size() + 1));
      int position = parts instanceof List<?> ? ++index : 1;
      hash += Hashes.mix(Hashes.mix(digest.hash, position), 0);
      reals += digest.reals / position;
    }
    return new Digest(hash, reals);
  }

  private static @Nullable Collection<?> parts(Object value) throws ReflectiveOperationException {
    if (value instanceof Folded<?> folded) {
      return List.of(folded.getTree(), folded.getValue());
    } else if (value instanceof Collection<?> collection) {
      return collection;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (value instanceof Tuple tuple) {
      return tuple.toSeq().asJava();
    } else if (value instanceof io.vavr.collection.Traversable<?> all && all.hasDefiniteSize()) {
      return all.isSequential() && !all.isDistinct() ? all.toJavaList() : all.toJavaSet();
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    List<Method> accessors = accessors(value.getClass());
    List<@Nullable Object> components = new ArrayList<>();
    for (Method accessor : accessors) {
      accessor.setAccessible(true);
      components.add(accessor.invoke(value));
    }
    return accessors.isEmpty() ? null : components;
  }

  /** Those of a record, or of a Kotlin data class. */
  private static List<Method> accessors(Class<?> type) {
    if (type.isRecord()) {
      return Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
    }
    List<Method> accessors = new ArrayList<>();
    try {
      while (true) {
        accessors.add(type.getMethod("component" + (accessors.size() + 1)));
      }
    } catch (NoSuchMethodException e) {
      return accessors;
    }
  }
}
