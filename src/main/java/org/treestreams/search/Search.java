package org.treestreams.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.treestreams.Folded;
import org.treestreams.LevelSequence;
import org.treestreams.TreeFamily;
import org.treestreams.internal.support.Checks;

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
 * <p>The predicate must be thread-safe, and give the same answer each time: some trees are tested
 * again after a restart. {@link #count}, {@link #findAll} and {@link #findFirst} return only when
 * all their threads have ended, and keep the checkpoint if they throw:
 *
 * <ul>
 *   <li>{@link SearchException}, which names the tree, if the predicate or a graft throws;
 *   <li>{@link java.util.concurrent.CancellationException} if the calling thread is interrupted,
 *       which it stays;
 *   <li>{@link IllegalStateException} if the checkpoint is damaged, in use, or of another search;
 *   <li>{@link java.io.UncheckedIOException} if it cannot be read or written.
 * </ul>
 *
 * @param <T> what the predicate sees: a tree, or a tree with its fold
 */
public final class Search<T> {
  private static final int MAX_THREADS = 4096;

  private final TreeFamily family;
  private final View<T> view;
  private final Settings settings;

  private Search(TreeFamily family, View<T> view, Settings settings) {
    this.family = family;
    this.view = view;
    this.settings = settings;
  }

  /**
   * A search on all processors, with no progress and no checkpoint.
   *
   * @throws IllegalArgumentException if the family is too large to have ranks
   */
  public static Search<LevelSequence> over(TreeFamily family) {
    return new Search<>(
        family.slice(BigInteger.ZERO, family.count()), View.trees(), Settings.defaults());
  }

  /** The same search on the values of a {@linkplain TreeFamily#foldUp shared fold}. */
  public <R> Search<Folded<R>> foldUp(R single, BinaryOperator<R> graft) {
    return new Search<>(
        family,
        View.folds(requireNonNull(single, "single"), requireNonNull(graft, "graft")),
        settings);
  }

  /** Uses so many threads, from 1 to 4,096. */
  public Search<T> withThreads(int threads) {
    return with(settings.withThreads(Checks.within("threads", threads, 1, MAX_THREADS)));
  }

  /** Reports to the listener, on the calling thread, a few times a second and once at the end. */
  public Search<T> withProgress(ProgressListener listener) {
    return with(settings.withListener(requireNonNull(listener, "listener")));
  }

  /** As {@link #withCheckpoint(Path, String, Duration)}, every 2 seconds. */
  public Search<T> withCheckpoint(Path path, String label) {
    return withCheckpoint(path, label, Duration.ofSeconds(2));
  }

  /**
   * Resumes from this file if it exists, and replaces it atomically at each interval and at the
   * end. An empty file with the suffix {@code .lock} stays beside it.
   *
   * @param label names the predicate; change it whenever the predicate changes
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

  /** Lets {@link #findAll} hold so many matches, in place of 100,000. */
  public Search<T> withMatchLimit(int limit) {
    return with(settings.withMatchLimit(Checks.atLeast("limit", limit, 0)));
  }

  /** The number of matches. */
  public long count(Predicate<? super T> predicate) {
    return run(Operation.COUNT, predicate).matches();
  }

  /**
   * All matches in the order of their ranks, as an unmodifiable list.
   *
   * @throws IllegalStateException if there are more than the {@linkplain #withMatchLimit limit}
   */
  public List<T> findAll(Predicate<? super T> predicate) {
    return run(Operation.FIND_ALL, predicate).trees().stream().map(view.ofTree()).toList();
  }

  /** The match of least rank, if there is any. */
  public Optional<T> findFirst(Predicate<? super T> predicate) {
    return run(Operation.FIND_FIRST, predicate).trees().stream().findFirst().map(view.ofTree());
  }

  private Search<T> with(Settings changed) {
    return new Search<>(family, view, changed);
  }

  private Findings run(Operation operation, Predicate<? super T> predicate) {
    return Coordinator.run(
        new Task<>(family, view, operation, requireNonNull(predicate, "predicate")), settings);
  }
}
