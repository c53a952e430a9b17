package org.treestreams.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.file.Claim;
import org.treestreams.internal.file.WholeFile;

/**
 * A checkpoint that this search alone may use until it is closed.
 *
 * <p>Each save replaces the checkpoint, so the lock is on a file beside it. That can be deleted, so
 * the checkpoint is locked too between saves, and each save restores what was deleted.
 */
final class CheckpointFile<R> implements AutoCloseable {
  /** The first save and the last have no later one to make up for them, so each gets these. */
  private static final int ATTEMPTS = 5;

  /** The least time from a failed save to the next. */
  static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** Saving keeps failing if so many saves fail in a row: by default, for 100 seconds. */
  private static final int MAX_FAILURES = 50;

  private final Path path;
  private final CheckpointText<?, R> text;
  private @Nullable Claim onLockFile;
  private @Nullable Claim onCheckpoint;
  private final long start = System.nanoTime();

  /** Why the latest save failed, or null if it did not. */
  private @Nullable UncheckedIOException failure;

  private int failuresInARow;

  private CheckpointFile(Path path, CheckpointText<?, R> text) {
    this.path = path;
    this.text = text;
  }

  static <R> CheckpointFile<R> lock(Path given, CheckpointText<?, R> text) {
    try {
      Path path = WholeFile.target(given);
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new IOException("it is no regular file");
      }
      CheckpointFile<R> file = new CheckpointFile<>(path, text);
      file.onLockFile = file.claim(file.lockFile());
      return file;
    } catch (IOException | UnsupportedOperationException e) {
      throw failed(
          "use",
          given,
          e instanceof IOException io
              ? io
              : new IOException("the file system cannot lock files", e));
    }
  }

  /** What the file holds, or nothing yet if there is no file. */
  Findings<R> read() {
    if (Files.notExists(path)) {
      return text.question().nothing();
    }
    try {
      if (Files.isWritable(path)) {
        claim(path).close(); // another search may have lost its lock file
      }
      return text.parse(content());
    } catch (IllegalArgumentException e) {
      throw refused(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw failed("read", path, e);
    }
  }

  /** Saves before any work, so that a path that cannot be written fails at once. */
  void saveFirst(Findings<R> findings) {
    saveInsistently(findings);
    if (failure != null) {
      throw failure;
    }
  }

  /** Saves after all work. An answer is worth more than its checkpoint, so a failure only warns. */
  void saveLast(Findings<R> findings) {
    saveInsistently(findings);
    if (failure != null) {
      WholeFile.warn("the checkpoint lacks the last work of this run: " + failure.getMessage());
    }
  }

  /** Tries once. Of several failures in a row, the first gives a warning. */
  void save(Findings<R> findings) {
    try {
      write(findings);
      failure = null;
      failuresInARow = 0;
    } catch (UncheckedIOException e) {
      failure = e;
      if (failuresInARow++ == 0) {
        WholeFile.warn("a checkpoint was not saved, and will be tried again: " + e.getMessage());
      }
    }
  }

  @Nullable UncheckedIOException failure() {
    return failure;
  }

  boolean keepsFailing() {
    return failuresInARow >= MAX_FAILURES;
  }

  private void saveInsistently(Findings<R> findings) {
    save(findings);
    for (int attempt = 1; failure != null && attempt < ATTEMPTS; attempt++) {
      LockSupport.parkNanos(RETRY_NANOS);
      save(findings);
    }
  }

  /** Replaces the file, so that a crash at any moment leaves the old content or the new. */
  private void write(Findings<R> findings) {
    long runMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    byte[] content = text.format(findings, runMillis).getBytes(UTF_8);
    try {
      if (onLockFile == null || !onLockFile.isStillAtItsPath()) {
        release(onLockFile);
        onLockFile = null;
        onLockFile = claim(lockFile());
      }
      release(onCheckpoint);
      onCheckpoint = null;
      WholeFile.writeOnce(path, out -> out.write(content));
      onCheckpoint = claim(path);
    } catch (IOException e) {
      throw failed("write", path, e);
    }
  }

  @Override
  public void close() {
    release(onCheckpoint);
    release(onLockFile);
  }

  private String content() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      String start = new String(in.readNBytes(CheckpointText.MAGIC.length()), UTF_8);
      if (!start.equals(CheckpointText.MAGIC)) {
        throw refused("it is damaged, cut off, or no checkpoint at all");
      }
      return start + new String(in.readAllBytes(), UTF_8);
    }
  }

  private Path lockFile() {
    return path.resolveSibling(path.getFileName() + ".lock");
  }

  private Claim claim(Path file) throws IOException {
    boolean isUsedHere = Claim.isHeldInThisProcess(file);
    Claim claim = Claim.tryOn(file);
    if (claim == null) {
      throw refused(isUsedHere ? "another search is using it" : "another process is using it");
    }
    return claim;
  }

  private void release(@Nullable Claim claim) {
    try {
      if (claim != null) {
        claim.close();
      }
    } catch (IOException e) {
      WholeFile.warn("the checkpoint " + path + " may stay locked until this process ends: " + e);
    }
  }

  private IllegalStateException refused(String reason) {
    return new IllegalStateException(
        "the checkpoint " + path + " was left untouched, as " + reason);
  }

  private static UncheckedIOException failed(String verb, Path path, IOException cause) {
    return new UncheckedIOException(
        "cannot " + verb + " the checkpoint " + path + ": " + cause, cause);
  }
}
