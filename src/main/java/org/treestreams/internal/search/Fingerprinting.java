package org.treestreams.internal.search;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.jit.Consumers;

/**
 * The {@linkplain Fingerprints fingerprint} of each member's key, by rank: the first pass of {@link
 * Collisions}. They lie in one array for each pass of a worker, so that a merge copies none.
 */
record Fingerprinting<T>(Members<T> members, Function<? super T, ?> key)
    implements Question.Savable<T, Vector<long[]>> {
  private static final String LINES = "lines";
  private static final String FINGERPRINTS = "fingerprints";

  /** This many make a line of some 4,000 characters, beside which its name costs nothing. */
  private static final int PER_LINE = 384;

  /**
   * Beside the spot check, a resumption checks one stored fingerprint in this many, since perhaps
   * only a few keys hash otherwise.
   */
  private static final int STRIDE = 100;

  /** And at most this many, as each may cost a look-up. */
  private static final int MAX_CHECKS = 1000;

  /** The fingerprints in one array. */
  static long[] joined(Vector<long[]> parts) {
    LongBuffer all = LongBuffer.allocate(parts.foldLeft(0, (sum, part) -> sum + part.length));
    parts.forEach(all::put);
    return all.array();
  }

  @Override
  public String operation() {
    return "collisions";
  }

  @Override
  public Object answer(T member) {
    return Keys.checked(key.apply(member));
  }

  @Override
  public Gatherer<T, Vector<long[]>> gatherer(BigInteger from, long length) {
    return new Recorder<>(key, Math.toIntExact(length));
  }

  @Override
  public Vector<long[]> merge(Vector<long[]> earlier, Vector<long[]> later) {
    return earlier.appendAll(later);
  }

  @Override
  public long matches(Vector<long[]> result) {
    return 0;
  }

  @Override
  public List<String> write(Vector<long[]> result) {
    long[] all = joined(result);
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < all.length; from += PER_LINE) {
      int length = Math.min(PER_LINE, all.length - from);
      ByteBuffer bytes = ByteBuffer.allocate(length * Long.BYTES);
      bytes.asLongBuffer().put(all, from, length);
      lines.add(
          CheckpointText.line(FINGERPRINTS, Base64.getEncoder().encodeToString(bytes.array())));
    }
    lines.add(0, CheckpointText.line(LINES, lines.size()));
    return lines;
  }

  /** Begins afresh if the same keys hash otherwise in this JVM, as do records with an enum. */
  @Override
  public Findings<Vector<long[]>> read(List<String> lines, BigInteger done, SpotCheck<T> check) {
    Vector<long[]> parts =
        Vector.ofAll(CheckpointText.counted(LINES, lines)).map(Fingerprinting::parse);
    long[] all = joined(parts);
    CheckpointText.require(BigInteger.valueOf(all.length).equals(done));
    Comparison comparison = new Comparison(all);
    check.requireOfSample((member, rank) -> comparison.allows(answer(member), rank));
    MemberLookup<T> lookup = new MemberLookup<>(members);
    for (BigInteger rank :
        check.sample(Math.min(MAX_CHECKS, all.length / STRIDE + done.signum()))) {
      SpotCheck.require(
          lookup.valueAt(rank, member -> comparison.allows(answer(member), rank)), rank);
    }
    return comparison.hasDiffered ? nothing() : new Findings<>(BigInteger.ZERO, done, parts);
  }

  private static long[] parse(String line) {
    byte[] bytes = Base64.getDecoder().decode(CheckpointText.value(FINGERPRINTS, line));
    CheckpointText.require(bytes.length % Long.BYTES == 0);
    long[] fingerprints = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).asLongBuffer().get(fingerprints);
    return fingerprints;
  }

  /** Compares the keys of this JVM with the stored fingerprints. */
  private static final class Comparison {
    private final long[] stored;
    private final Map<Object, Long> storedByKey = new HashMap<>();
    private boolean hasDiffered;

    Comparison(long[] stored) {
      this.stored = stored;
    }

    /** Whether some JVM could have stored the fingerprint at this rank for this key. */
    boolean allows(Object key, BigInteger rank) {
      long old = stored[rank.intValueExact()];
      boolean differs = Fingerprints.of(key) != old;
      hasDiffered |= differs;
      if (key instanceof Double || Fingerprints.isReal(old)) {
        return Fingerprints.isReal(old)
            && Digest.of(key).agreesWith(Digest.of(Fingerprints.real(old)));
      }
      if (Digest.isPlain(key)) {
        return !differs;
      }
      // Equal keys had equal fingerprints, however they hashed.
      return Digest.of(key).mayBeRounded() || storedByKey.computeIfAbsent(key, first -> old) == old;
    }
  }

  private static final class Recorder<T> extends Gatherer<T, Vector<long[]>>
      implements Consumer<Object> {
    private final Function<? super T, ?> function;
    private final long[] fingerprints;
    private @Nullable Object first;

    Recorder(Function<? super T, ?> function, int capacity) {
      this.function = function;
      this.fingerprints = new long[capacity];
    }

    @Override
    Consumer<T> consumer(long length) {
      return Consumers.<T, Object>mapping(function, this, length);
    }

    @Override
    public void accept(Object key) {
      Object checked = Keys.checked(key);
      fingerprints[(int) taken()] = Fingerprints.of(checked);
      if (taken() == 0) {
        first = checked;
      }
      advance();
    }

    @Override
    Vector<long[]> result() {
      boolean isFull = taken() == fingerprints.length;
      return Vector.<long[]>empty()
          .append(isFull ? fingerprints : Arrays.copyOf(fingerprints, (int) taken()));
    }

    @Override
    Map<Long, Object> answers(Vector<long[]> result) {
      return Map.of(0L, requireNonNull(first));
    }
  }
}
