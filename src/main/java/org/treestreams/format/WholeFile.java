package org.treestreams.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.function.Consumer;

/** Writes a file whole or not at all, by renaming a finished draft in the same directory. */
final class WholeFile {
  private WholeFile() {}

  static void write(Path file, Consumer<OutputStream> content) {
    try {
      if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content); // through a symbolic link, not over it
      } else if (Files.exists(file)) {
        // A pipe or a device has no content to keep, and must not be replaced.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.accept(out);
        }
      } else {
        replace(file, content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + reason(e), e);
    }
  }

  /** The two commonest failures have no message but the name of the draft, which no user knows. */
  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return e instanceof AccessDeniedException ? "permission denied" : e.toString();
  }

  private static void replace(Path file, Consumer<OutputStream> content) throws IOException {
    Path draft = file.resolveSibling(".trees-" + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        if (Files.exists(file)) {
          keepPermissions(file, draft);
        }
        content.accept(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path file, Path draft) throws IOException {
    if (!Files.isWritable(file)) {
      throw new IOException("the file is read-only");
    }
    if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    }
  }
}
