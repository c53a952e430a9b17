package org.treestreams.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.support.Checksums;

/**
 * A hidden file beside a target, which takes the target's place once it is whole.
 *
 * <p>The drafts of a target have a few fixed names, and a writer holds a {@link Claim} on its own.
 * So the next writer finds one that a killed process left without listing the folder, and never
 * takes one that is being written. Where there are no locks, a draft gets a name of its own.
 */
final class Draft implements AutoCloseable {
  /** This many writers of one target at a time have drafts that can be cleared away. */
  private static final int NAMES = 4;

  /** A virus scanner or a backup holds a file for some tenths of a second. */
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Path path;
  private final @Nullable Claim claim;
  private final OutputStream out;
  private boolean isMoved;

  private Draft(Path path, @Nullable Claim claim) throws IOException {
    this.path = path;
    this.claim = claim;
    this.out =
        claim != null
            ? Files.newOutputStream(path)
            : Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
  }

  static Draft beside(Path target) throws IOException {
    boolean mayLock = target.getFileSystem() == FileSystems.getDefault();
    for (int number = 0; mayLock && number < NAMES; number++) {
      clearIfLeftBehind(name(target, number));
    }
    for (int number = 0; mayLock && number < NAMES; number++) {
      Path path = name(target, number);
      try {
        Claim claim = Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? null : Claim.tryOn(path);
        if (claim != null) {
          return open(path, claim);
        }
      } catch (Claim.Unsupported e) {
        Files.deleteIfExists(path);
        mayLock = false;
      }
    }
    return new Draft(name(target, UUID.randomUUID()), null);
  }

  Path path() {
    return path;
  }

  OutputStream out() {
    return out;
  }

  /**
   * After a crash at any moment, the target has its old content or the new. A failed sync is not
   * tried again, as the system may have dropped the data and would then report success.
   *
   * @param renames how often the rename is tried
   */
  void moveTo(Path target, int renames) throws IOException {
    if (claim != null) {
      claim.sync(); // the stream stays open, as closing it would end the claim
    } else {
      out.close();
      sync(path, StandardOpenOption.WRITE);
    }
    rename(target, renames);
    isMoved = true;
    try {
      sync(requireNonNull(target.getParent()), StandardOpenOption.READ);
    } catch (IOException e) {
      // Not every system can sync a folder. The target is whole, whichever name survives a crash.
    }
  }

  private void rename(Path target, int attempts) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(
            path, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        return;
      } catch (IOException e) {
        if (attempt == attempts) {
          throw e;
        }
        if (attempt == 1) {
          WholeFile.warn("cannot replace " + target + ", and will try again: " + e);
        }
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (claim;
        out) {
      if (!isMoved && claim != null) {
        Files.deleteIfExists(path);
      }
    } finally {
      if (!isMoved && claim == null) {
        Files.deleteIfExists(path); // in a zip file it exists only now
      }
    }
  }

  private static Draft open(Path path, Claim claim) throws IOException {
    try {
      return new Draft(path, claim);
    } catch (IOException e) {
      claim.close();
      throw e;
    }
  }

  /** The target's own name may be too long to extend. */
  private static Path name(Path target, Object number) {
    return target.resolveSibling(
        ".treestreams-"
            + Checksums.of(String.valueOf(target.getFileName()))
            + "-"
            + number
            + ".tmp");
  }

  private static void clearIfLeftBehind(Path draft) {
    try (Claim claim = Files.exists(draft, LinkOption.NOFOLLOW_LINKS) ? Claim.tryOn(draft) : null) {
      if (claim != null) {
        Files.delete(draft);
      }
    } catch (IOException e) {
      // It may be another user's. Another name serves as well.
    }
  }

  private static void sync(Path path, StandardOpenOption mode) throws IOException {
    try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(path, mode)) {
      channel.force(true);
    } catch (UnsupportedOperationException e) {
      // A file in an archive has no device of its own.
    }
  }
}
