package org.treestreams.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.treestreams.Family;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.internal.search.Collisions;
import org.treestreams.internal.search.Count;
import org.treestreams.internal.search.Extremes;
import org.treestreams.internal.search.Find;
import org.treestreams.internal.search.Histogram;
import org.treestreams.internal.search.Members;
import org.treestreams.internal.search.Settings;
import org.treestreams.internal.search.Sum;
import org.treestreams.internal.search.TreeMembers;
import org.treestreams.internal.support.Checks;
import org.treestreams.internal.support.Tolerance;

/**
 * A long search through a family, on several threads, that can report progress and survive being
 * killed. Immutable: each {@code with} method gives a new search.
 *
 * <pre>{@code
 * Search.over(Trees.free(32))
 *     .withProgress(ProgressListener.console())
 *     .withCheckpoint(Path.of("run.checkpoint"), "seven leaves")
 *     .count(tree -> tree.getLeafCount() == 7);
 * }</pre>
 *
 * <p>A predicate or key must be thread-safe, and give the same answer each time: some members are
 * tested again, above all after a restart. A key may not be null, an array or NaN, and -0.0 counts
 * as 0.0. No answer depends on the threads or on restarts. The operations return only when all
 * their threads have ended, and keep the checkpoint if they throw:
 *
 * <ul>
 *   <li>{@link SearchException}, which names the member, if a function of the user's throws or
 *       gives a key that is refused;
 *   <li>{@link java.util.concurrent.CancellationException} if the calling thread is interrupted;
 *       its interrupt flag stays set;
 *   <li>{@link IllegalStateException} if the checkpoint is damaged, in use, or of another search;
 *   <li>{@link java.io.UncheckedIOException} if the checkpoint cannot be read or cannot be written
 *       at the start, or if 50 saves in a row fail.
 * </ul>
 *
 * @param <T> the type of the members
 */
public final class Search<T> {
  private static final int MAX_THREADS = 4096;

  /** This many trees or keys take some 20 MB. */
  private static final int MATCH_LIMIT = 100_000;

  /** Collisions are common, and this many trees with a polynomial each still fit into 256 MB. */
  private static final int COLLISION_LIMIT = 500_000;

  private final Members<T> members;
  private final Settings settings;

  private Search(Members<T> members, Settings settings) {
    this.members = members;
    this.settings = settings;
  }

  /** As {@link #over(Family)}. */
  public static Search<LevelSequence> over(TreeFamily family) {
    return over((Family<LevelSequence>) family);
  }

  /**
   * A search on all processors, with no progress and no checkpoint.
   *
   * @throws IllegalArgumentException if the family is too large to have ranks
   */
  public static <T> Search<T> over(Family<T> family) {
    Family<T> ranked = requireNonNull(family, "family").slice(BigInteger.ZERO, family.count());
    return new Search<>(Members.of(ranked, SearchException::new), Settings.defaults());
  }

  /**
   * The same search on the values of a {@linkplain TreeFamily#foldUp shared fold}.
   *
   * @throws IllegalStateException unless the search is over a {@link TreeFamily}
   */
  public <R> Search<Folded<R>> foldUp(R single, BinaryOperator<R> graft) {
    if (!(members instanceof TreeMembers<T> trees)) {
      throw new IllegalStateException(
          "foldUp needs a search over a TreeFamily, but this is over "
              + members.family()
              + "; fold its members with transform");
    }
    return new Search<>(
        trees.foldUp(requireNonNull(single, "single"), requireNonNull(graft, "graft")), settings);
  }

  /** Uses {@code threads} threads, from 1 to 4,096. */
  public Search<T> withThreads(int threads) {
    return with(settings.withThreads(Checks.within("threads", threads, 1, MAX_THREADS)));
  }

  /** Reports to the listener, on the calling thread, a few times a second and once at the end. */
  public Search<T> withProgress(ProgressListener listener) {
    requireNonNull(listener, "listener");
    return with(settings.withListener(report -> listener.onProgress(new Progress(report))));
  }

  /** As {@link #withCheckpoint(Path, String, Duration)}, every 2 seconds. */
  public Search<T> withCheckpoint(Path path, String label) {
    return withCheckpoint(path, label, Duration.ofSeconds(2));
  }

  /**
   * Resumes from this file if it exists, and replaces it atomically at each interval and at the
   * end. An empty file with the suffix {@code .lock} stays beside it.
   *
   * <p>A resumed search tests some finished members again, and refuses the file if such a member or
   * its answer has changed. A change that affects few members may escape this check. A failed save
   * is tried again; {@link Progress#getSaveFailure} and the {@link System.Logger} named {@code
   * org.treestreams} report the failure.
   *
   * @param label stands for the predicate or key and for the functions of a composed family; change
   *     the label whenever any of these changes
   */
  public Search<T> withCheckpoint(Path path, String label, Duration interval) {
    if (interval.isNegative() || interval.isZero()) {
      throw new IllegalArgumentException("interval must be positive, but is " + interval);
    }
    return with(
        settings.withSaving(
            new Settings.Saving(
                requireNonNull(path, "path"), requireNonNull(label, "label"), interval)));
  }

  /**
   * Lets an answer hold {@code limit} matches, ties or keys, in place of 100,000; and {@code limit}
   * members of {@link #collisions}, in place of 500,000.
   */
  public Search<T> withMatchLimit(int limit) {
    return with(settings.withMatchLimit(Checks.atLeast("limit", limit, 0)));
  }

  /**
   * Lets {@code Double} keys count as equal if they differ by at most the tolerance. Keys of other
   * types stay exact, as do the reals within them.
   *
   * <p>{@link #minima} and {@link #maxima} give all members within the tolerance of the exact
   * extreme. {@link #histogram} and {@link #collisions} sort the exact keys and group them in
   * chains, where each is within the tolerance of the next; a histogram names a chain by its least
   * key. Neither rule depends on the order of the members.
   *
   * @throws IllegalArgumentException unless the tolerance is finite and at least 0
   */
  public Search<T> withTolerance(double tolerance) {
    return with(settings.withTolerance(new Tolerance(tolerance)));
  }

  /** The number of matches. */
  public long count(Predicate<? super T> predicate) {
    return new Count<T>(requireNonNull(predicate, "predicate")).run(members, settings);
  }

  /**
   * All matches in the order of their ranks, as an unmodifiable list.
   *
   * @throws IllegalStateException if there are more than the {@linkplain #withMatchLimit limit}
   */
  public List<T> findAll(Predicate<? super T> predicate) {
    return find(predicate, /* firstOnly= */ false);
  }

  /** The match of least rank, if there is any. */
  public Optional<T> findFirst(Predicate<? super T> predicate) {
    return find(predicate, /* firstOnly= */ true).stream().findFirst();
  }

  /**
   * How many members have each key, as an unmodifiable map. Keys are told apart by {@code equals}.
   * They ascend if they are comparable, and otherwise come in the order of their first members.
   *
   * @throws IllegalStateException if there are more exact keys than the {@linkplain #withMatchLimit
   *     limit}
   */
  public <K> Map<K, BigInteger> histogram(Function<? super T, ? extends K> key) {
    requireNonNull(key, "key");
    return new Histogram<T, K>(members, key, matchLimit(), settings.tolerance()).run(settings);
  }

  /**
   * All members that tie for the least key by {@code compareTo}, in the order of their ranks, as an
   * unmodifiable list. It is empty only if the family is.
   *
   * @throws IllegalStateException if there are more than the {@linkplain #withMatchLimit limit}
   */
  public <K extends Comparable<? super K>> List<T> minima(Function<? super T, ? extends K> key) {
    return this.<K>extremes(key, /* seeksLeast= */ true);
  }

  /** As {@link #minima}, for the greatest key. */
  public <K extends Comparable<? super K>> List<T> maxima(Function<? super T, ? extends K> key) {
    return this.<K>extremes(key, /* seeksLeast= */ false);
  }

  /** The exact sum of a function over all members, which may exceed a {@code long}. */
  public BigInteger sum(ToLongFunction<? super T> term) {
    return new Sum<T>(requireNonNull(term, "term")).run(members, settings);
  }

  /**
   * The groups of two or more members with equal keys, as unmodifiable lists. Each group is in the
   * order of ranks, and the groups are in the order of their first members.
   *
   * <p>A first pass keeps a fingerprint of each key. A second pass, which has no checkpoint, makes
   * every member again. It computes the keys whose fingerprints agree, and compares them by {@code
   * equals}. Many such keys in a small heap take further passes.
   *
   * @throws IllegalStateException at once, unless the heap has 48 bytes for each member, or 128
   *     with a checkpoint, and there are at most 150 million; or at the end, if the groups have
   *     more members than the {@linkplain #withMatchLimit limit}
   */
  public List<List<T>> collisions(Function<? super T, ?> key) {
    return Collisions.find(
        members,
        requireNonNull(key, "key"),
        settings,
        settings.matchLimit().orElse(COLLISION_LIMIT));
  }

  private <K extends Comparable<? super K>> List<T> extremes(
      Function<? super T, ? extends K> key, boolean seeksLeast) {
    Extremes.Order<K> order = new Extremes.Order<>(seeksLeast, settings.tolerance(), matchLimit());
    return new Extremes<T, K>(members, requireNonNull(key, "key"), order).run(settings);
  }

  private int matchLimit() {
    return settings.matchLimit().orElse(MATCH_LIMIT);
  }

  private List<T> find(Predicate<? super T> predicate, boolean firstOnly) {
    requireNonNull(predicate, "predicate");
    return new Find<T>(members, predicate, firstOnly, matchLimit()).run(settings);
  }

  private Search<T> with(Settings changed) {
    return new Search<>(members, changed);
  }
}
