package org.treestreams.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file whole or not at all, by moving a finished {@link Draft} into its place. */
public final class WholeFile {
  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  /** With the pauses of a {@link Draft}, these take about a second. */
  private static final int RENAMES = 10;

  /** Where the open files of a process appear, and where {@code /dev/stdout} leads. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/(?:dev|proc/(\\d+)(?:/task/\\d+)?)/fd/(\\d+)");

  /** Writes all of a file, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Links are followed, and permissions kept if they can be. A failed rename is tried again. A
   * pipe, a device or an open descriptor has no content of its own to replace, so the text is added
   * to it.
   *
   * @throws UncheckedIOException with the name of the file and the cause
   */
  public static void write(Path file, Content content) {
    write(file, content, RENAMES);
  }

  /** As {@link #write(Path, Content)}, for a caller that tries again by itself. */
  public static void writeOnce(Path file, Content content) {
    write(file, content, 1);
  }

  /** Tells the user of a failure that ends nothing. By default it goes to the standard error. */
  public static void warn(String message) {
    System.getLogger("org.treestreams").log(System.Logger.Level.WARNING, message);
  }

  private static void write(Path file, Content content, int renames) {
    Content named = out -> content.writeTo(new Naming(out, file));
    try {
      Path target = target(file);
      Matcher descriptor = DESCRIPTOR.matcher(target.toString());
      if (descriptor.matches() && target.getFileSystem() == FileSystems.getDefault()) {
        writeToDescriptor(descriptor, target, named);
      } else if (Files.exists(target) && !Files.isRegularFile(target)) {
        append(target, named);
      } else {
        replace(target, named, renames);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** The real path that a name leads to, which need not exist yet. */
  public static Path target(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links <= MAX_LINKS; links++) {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a directory");
      }
      path = requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
      if (!Files.isSymbolicLink(path) || DESCRIPTOR.matcher(path.toString()).matches()) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("its links form a loop");
  }

  /** Opened anew, a redirected standard stream would lose its place in the file behind it. */
  private static void writeToDescriptor(Matcher descriptor, Path path, Content content)
      throws IOException {
    String process = descriptor.group(1);
    boolean isOwn = process == null || process.equals(Long.toString(ProcessHandle.current().pid()));
    if (isOwn && descriptor.group(2).equals("1")) {
      System.out.flush();
      content.writeTo(new FileOutputStream(FileDescriptor.out));
    } else if (isOwn && descriptor.group(2).equals("2")) {
      System.err.flush();
      content.writeTo(new FileOutputStream(FileDescriptor.err));
    } else {
      append(path, content);
    }
  }

  private static void append(Path path, Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
      content.writeTo(out);
    }
  }

  private static void replace(Path target, Content content, int renames) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new IOException("the file is read-only");
    }
    try (Draft draft = Draft.beside(target)) {
      if (exists) {
        keepAccessIfPossible(target, draft.path());
      }
      content.writeTo(draft.out());
      draft.moveTo(target, renames);
    }
  }

  /** Some mounts refuse every change of mode, and only some users may give a file away. */
  private static void keepAccessIfPossible(Path old, Path draft) {
    try {
      PosixFileAttributes access = Files.readAttributes(old, PosixFileAttributes.class);
      PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (view != null) {
        view.setPermissions(access.permissions());
        view.setGroup(access.group());
        view.setOwner(access.owner());
      }
    } catch (IOException | UnsupportedOperationException e) {
      // The draft keeps what the file system gave it.
    }
  }

  /** The two commonest failures have no message but the name of the draft, which no user knows. */
  private static UncheckedIOException failure(Path file, IOException e) {
    String reason =
        e instanceof NoSuchFileException
            ? "its folder does not exist"
            : e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof FileSystemException system && system.getReason() != null
                    ? system.getReason()
                    : String.valueOf(e.getMessage());
    return new UncheckedIOException("cannot write " + file + ": " + reason, e);
  }

  /** Names the file in its own failures. Those of the source of the content pass unchanged. */
  private static final class Naming extends FilterOutputStream {
    private final Path file;

    Naming(OutputStream out, Path file) {
      super(out);
      this.file = file;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw failure(file, e);
      }
    }
  }
}
